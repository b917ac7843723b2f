package main

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"eisaku/engine/internal/vocabulary"
)

// candidate is a Japanese word with the support of each dictionary.
type candidate struct {
	japanese string
	votes    [3]float64
	score    float64
}

// meaning picks one or two Japanese words. Each must be borne out by two of the
// dictionaries and the sentence pairs, or be a common word's first gloss in EDICT or mGSL.
func (d *dictionaries) meaning(base string, part vocabulary.Part, use *usage) string {
	const sureAlone, closeSecond, inUse = 1.75, 0.6, 4
	var kept []candidate
	for _, c := range d.candidates(base, part, use) {
		pairs := share(use.translations[part], stem(c.japanese, part))
		witnesses := one(pairs > 0)
		for _, weight := range c.votes {
			witnesses += one(weight > 0)
			c.score += weight
		}
		c.score += 3.5 * math.Sqrt(pairs)
		if isKatakana(c.japanese) {
			c.score *= 0.7 // the word's own sound teaches little
		}
		if utf8.RuneCountInString(c.japanese) == 1 && c.votes[1] == 0 {
			c.score *= 0.6 // a lone kanji is often only part of a word
		}
		if witnesses >= 2 || c.votes[0] > sureAlone || c.votes[1] > sureAlone && use.total() >= inUse && part == use.usualPart() {
			kept = append(kept, c)
		}
	}
	if len(kept) == 0 {
		return ""
	}
	slices.SortStableFunc(kept, func(a, b candidate) int { return cmp.Compare(b.score, a.score) })
	best := stem(kept[0].japanese, part)
	for _, c := range kept[1:] {
		other := stem(c.japanese, part)
		if c.score >= max(closeSecond*kept[0].score, 2.4) && !strings.Contains(other, best) && !strings.Contains(best, other) {
			return shown(kept[0].japanese, part) + "、" + shown(c.japanese, part)
		}
	}
	return shown(kept[0].japanese, part)
}

var leadingParticle = regexp.MustCompile(`^(([にをとのへで]|から)\p{Han}|に(も|つい|よ|わた|かか|おい)|の(よう|ため|せい|そば)|でない)`)

// shown marks the place of the object that a meaning such as に挑む follows.
func shown(word string, part vocabulary.Part) string {
	if part != vocabulary.Noun && leadingParticle.MatchString(word) {
		return "〜" + word
	}
	return word
}

func (d *dictionaries) candidates(base string, part vocabulary.Part, use *usage) (all []candidate) {
	for book, votes := range [...][]vote{d.edict[partKey{base, part}], d.mgsl[base], d.ejdict[base]} {
		for _, v := range votes {
			if book > 0 && !d.canBe(v.japanese, part, use) {
				continue
			}
			i := slices.IndexFunc(all, func(c candidate) bool { return bare(c.japanese, part) == bare(v.japanese, part) })
			if i < 0 {
				i, all = len(all), append(all, candidate{japanese: v.japanese})
			}
			if book > 0 && all[i].votes[1] == 0 {
				all[i].japanese = v.japanese // these know better whether な or の follows
			}
			all[i].votes[book] = max(all[i].votes[book], v.weight)
		}
	}
	return all
}

// canBe judges from its ending whether a Japanese word translates a part of speech.
func (d *dictionaries) canBe(word string, part vocabulary.Part, use *usage) bool {
	known, last, can := d.headwords[word], lastRune(word), use.possibleParts()
	if known[part] && (part == vocabulary.Noun || !isKanji(last)) {
		return part != vocabulary.Noun || !can[vocabulary.Adjective] || !strings.HasSuffix(word, "的")
	}
	if known[vocabulary.Noun] || known[vocabulary.Verb] && part != vocabulary.Adjective {
		return false
	}
	switch part {
	case vocabulary.Noun:
		return !unicode.Is(unicode.Hiragana, last)
	case vocabulary.Verb:
		return strings.ContainsRune("うくぐすつぬぶむる", last) && !known[vocabulary.Adverb]
	case vocabulary.Adjective:
		return strings.ContainsRune("いなのただき", last) || last == 'る' && (!can[vocabulary.Verb] || strings.HasSuffix(word, "ある"))
	case vocabulary.Adverb:
		return strings.ContainsRune("にくてとりもはでず", last)
	}
	return use.usualPart() == vocabulary.Other
}

// bare drops the ending in which dictionaries differ.
func bare(word string, part vocabulary.Part) string {
	if part == vocabulary.Adjective {
		return strings.TrimRight(word, "なの")
	}
	return word
}

// stem is what all the inflected forms of a word share.
func stem(word string, part vocabulary.Part) string {
	short := word
	switch last := lastRune(word); {
	case part == vocabulary.Verb && strings.HasSuffix(word, "する"):
		short = strings.TrimSuffix(word, "する")
	case part != vocabulary.Noun && part != vocabulary.Other && unicode.Is(unicode.Hiragana, last):
		short = strings.TrimSuffix(word, string(last))
	}
	if utf8.RuneCountInString(short) < 3 && !strings.ContainsFunc(short, isKanji) {
		return word
	}
	return short
}

// share is the smoothed share of the sentences that hold the stem, or zero if that could be chance.
func share(sentences []string, stem string) float64 {
	letters := utf8.RuneCountInString(stem)
	if letters < 2 && !isKanji(lastRune(stem)) {
		return 0
	}
	found := 0
	for _, sentence := range sentences {
		before, after, holds := strings.Cut(sentence, stem)
		next, _ := utf8.DecodeRuneInString(after)
		if holds && (letters > 1 || !isKanji(lastRune(before)) && !isKanji(next)) {
			found++
		}
	}
	if found == 0 || found*25 < len(sentences) {
		return 0
	}
	return float64(found) / float64(len(sentences)+2)
}

func lastRune(s string) rune {
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}

func isKanji(r rune) bool { return unicode.Is(unicode.Han, r) }

func isKatakana(word string) bool {
	r, _ := utf8.DecodeRuneInString(word)
	return unicode.Is(unicode.Katakana, r) && !strings.ContainsFunc(word, isKanji)
}
