package main

import (
	"errors"
	"math/bits"
	"strconv"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/spelling"
	"eisaku/engine/train/internal/wordnet"
	"eisaku/resources/provenance"
)

// vouching is which dictionaries have a word.
type vouching uint8

const (
	inAmerican vouching = 1 << iota // the everyday lists, in lower case
	inBritish
	inLarge   // the large lists, in lower case
	asName    // any list, with a capital
	asCommons // a place, a language, a day or a month: a name with one right spelling

	inEveryday  = inAmerican | inBritish
	inLowerCase = inEveryday | inLarge
)

func readDictionaries(record *provenance.Record) (map[string]vouching, error) {
	vouched := map[string]vouching{}
	var failures error
	for name, mark := range map[string]vouching{
		"american-english": inAmerican, "british-english": inBritish, "american-english-large": inLarge, "british-english-large": inLarge,
	} {
		failures = errors.Join(failures, record.Lines("/usr/share/dict/"+name, func(word string) {
			if lower := strings.ToLower(word); lower == word {
				vouched[word] |= mark
			} else {
				vouched[lower] |= asName
			}
		}))
	}
	failures = errors.Join(failures, wordnet.Database{Record: record, Dir: wordnet.DebianDir}.Uses(func(use wordnet.Use) {
		const languages, places, times = "10", "15", "28"
		if use.Part == wordnet.Noun && (use.File == languages || use.File == places || use.File == times) || use.Part == wordnet.Adjective && !use.Satellite {
			vouched[use.Word] |= asCommons
		}
	}))
	return vouched, failures
}

func build(data string) error {
	record := provenance.NewRecord(data)
	vouched, err := readDictionaries(record)
	if err != nil {
		return err
	}
	usages, err := countWords(record)
	if err != nil {
		return err
	}
	var words []spelling.Word
	for text, u := range usages {
		if word, keep := judge(text, *u, vouched, usages); keep {
			words = append(words, word)
		}
	}
	for text, marks := range vouched {
		if usages[text] == nil && marks&inLowerCase != 0 && isPlain(text) && !strings.Contains(text, "'") && hasAttestedRelative(text, usages) {
			words = append(words, spelling.Word{Text: text, Traits: dialectOf(marks)})
		}
	}
	model, err := spelling.Encode(words)
	if err != nil {
		return err
	}
	return record.Write("resources/spelling/words.zst", model, map[string]string{"words": strconv.Itoa(len(words))})
}

// judge decides whether a word of the corpus is a word, and of what kind.
func judge(text string, u usage, vouched map[string]vouching, usages map[string]*usage) (spelling.Word, bool) {
	marks := vouched[text]
	word := spelling.Word{Text: text, Frequency: spelling.FrequencyOf(u.total())}
	switch {
	case strings.HasPrefix(text, "i'") && marks&asName != 0:
		word.Traits = spelling.Suggestible | spelling.Capitalized
	case marks&asCommons != 0 && marks&asName != 0 && u.capital >= 150 && u.capital > 20*u.lower:
		word.Traits = spelling.Suggestible | spelling.Capitalized
	case marks&inLowerCase != 0:
		word.Traits, word.Frequency = dialectOf(marks), spelling.FrequencyOf(u.lower+min(u.opening, 5*u.lower))
		if (u.lower >= 5 && marks&inEveryday != 0 || u.lower >= 30) && (len(text) > 1 || text == "a") && !isOffensive(text) {
			word.Traits |= spelling.Suggestible
		}
	case strings.Contains(text, "'"):
		word.Traits = spelling.Unvouched
		return word, marks != 0 || u.capital >= 5
	case u.translated >= 3 && spelling.LooksJapanese(text) && len(text) > 3,
		u.lower >= 5 && bits.OnesCount32(u.sources) >= 2 && !isNearCommonWord(text, u.lower, vouched, usages):
		word.Traits, word.Frequency = spelling.Unvouched, spelling.FrequencyOf(u.lower)
	case marks&asName != 0:
		word.Traits = spelling.Capitalized
	default:
		word.Traits = spelling.Capitalized | spelling.Unvouched
		return word, u.capital >= 4 && u.capital > u.lower && (len(text) < 8 || u.capital >= 20 || !isNearCommonWord(text, u.total(), vouched, usages))
	}
	return word, true
}

func dialectOf(marks vouching) spelling.Traits {
	switch marks & inEveryday {
	case inAmerican:
		return spelling.American
	case inBritish:
		return spelling.British
	}
	return 0
}

// isOffensive keeps words that no pupil should be offered out of the suggestions.
func isOffensive(word string) bool {
	for stem := range strings.FieldsSeq("fuck shit cunt nigg fagg bitch whore slut asshole dickhead wank") {
		if strings.HasPrefix(word, stem) && !strings.HasPrefix(word, "niggl") {
			return true
		}
	}
	return false
}

// isNearCommonWord recognises the corpus's own typos: a letter away from a far commoner dictionary word.
func isNearCommonWord(text string, count int, vouched map[string]vouching, usages map[string]*usage) bool {
	outweighs := func(other string) bool {
		u := usages[other]
		return u != nil && vouched[other] != 0 && u.total() > 15*count
	}
	for i := 0; i <= len(text); i++ {
		before, after := text[:i], text[i:]
		if after != "" && outweighs(before+after[1:]) && after != "s" || len(after) > 1 && outweighs(before+after[1:2]+after[:1]+after[2:]) {
			return true
		}
		for _, letter := range "abcdefghijklmnopqrstuvwxyz'" {
			if outweighs(before+string(letter)+after) || after != "" && outweighs(before+string(letter)+after[1:]) {
				return true
			}
		}
	}
	return false
}

// hasAttestedRelative admits a word that the corpus lacks if it has another form or the American spelling of it.
func hasAttestedRelative(text string, usages map[string]*usage) bool {
	american := strings.NewReplacer("our", "or", "ise", "ize", "isi", "izi", "isa", "iza", "yse", "yze", "tre", "ter", "ae", "e", "oe", "e").Replace(text)
	for _, word := range []string{text, american} {
		relatives := []string{word, word + "s", word + "d", word + "ed"}
		for _, tag := range []string{"NNS", "VBZ", "VBD", "VBG", "JJR"} {
			relatives = append(relatives, english.Lemma(word, tag))
		}
		for _, ending := range []string{"ly", "ness", "er", "ers"} {
			relatives = append(relatives, strings.TrimSuffix(word, ending))
		}
		for _, relative := range relatives {
			if u := usages[relative]; u != nil && u.lower > 0 {
				return true
			}
		}
	}
	return false
}
