package main

import (
	"cmp"
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/mine"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
	"eisaku/resources/provenance"
)

const (
	mostGlosses  = 9
	longestGloss = 6
	longestIdiom = 9
)

// dictionary gathers weighted votes for each translation from EDICT and from
// two English–Japanese dictionaries read backwards. Share holds the votes until rank.
type dictionary struct {
	entries   map[string][]phrasetable.Entry
	common    map[string]bool
	readings  map[[2]string]float64 // kana and spelling, with a guess at the frequency
	english   *wordNet
	wordRanks map[string]int
}

func buildDictionary(record *provenance.Record) (*dictionary, error) {
	words, err := readWordNet(record)
	if err != nil {
		return nil, err
	}
	d := &dictionary{
		entries: map[string][]phrasetable.Entry{}, common: map[string]bool{}, readings: map[[2]string]float64{},
		english: words, wordRanks: map[string]int{},
	}
	var frequent []string
	err = record.Lines("lexicon/mgsl.tsv.xz", func(line string) {
		word, _, _ := strings.Cut(line, "\t")
		d.wordRanks[word], frequent = len(frequent)+1, append(frequent, line)
	})
	if err = cmp.Or(err, readEDICT(record, d.addHeadword)); err != nil {
		return nil, err
	}
	for _, line := range frequent {
		word, glosses, _ := strings.Cut(line, "\t")
		for i, gloss := range strings.Split(glosses, "|") {
			d.voteBackwards(gloss, word, 0.5/(1+0.4*float64(i)))
		}
	}
	if err := record.Lines("lexicon/ejdict.tsv.xz", d.addEJDict); err != nil {
		return nil, err
	}
	d.rank()
	return d, nil
}

func (d *dictionary) lookUp(word string) []phrasetable.Entry { return d.entries[word] }

func (d *dictionary) vote(key string, class phrasetable.Class, tokens []string, weight float64) {
	text := strings.Join(tokens, " ")
	weight *= d.plainness(tokens)
	entries := d.entries[key]
	if at := slices.IndexFunc(entries, func(e phrasetable.Entry) bool { return e.Text == text && e.Class == class }); at >= 0 {
		entries[at].Share += weight
		return
	}
	d.entries[key] = append(entries, phrasetable.Entry{Text: text, Class: class, Head: d.head(class, tokens), Share: weight})
}

// plainness favours short glosses of everyday words.
func (d *dictionary) plainness(tokens []string) float64 {
	rarest := 1
	for _, token := range tokens {
		token = strings.ToLower(token)
		rank := cmp.Or(d.wordRanks[token], d.wordRanks[english.Singular(token)], 40000)
		if strings.HasSuffix(token, "ed") || strings.HasSuffix(token, "ing") || strings.ContainsAny(token, "'-") {
			rank = min(rank, 8000)
		}
		rarest = max(rarest, rank)
	}
	return math.Pow(0.65, float64(len(tokens)-1)) / (1 + float64(rarest)/8000)
}

func isPreposition(word string) bool {
	return strings.Contains(" of in on at for with to by from between without into as about after before under over against during through like ", " "+word+" ")
}

// nounHead is the place of the last word before any preposition or relative clause.
func nounHead(tokens []string) int {
	for i, token := range tokens[1:] {
		if isPreposition(token) || token == "who" || token == "that" || token == "which" {
			return i
		}
	}
	return len(tokens) - 1
}

func (d *dictionary) head(class phrasetable.Class, tokens []string) int {
	if class == phrasetable.Verb {
		if len(tokens) > 1 && strings.HasSuffix(tokens[0], "ly") && d.english.uses[tokens[0]].verb == 0 {
			return 1
		}
		return 0
	}
	at := nounHead(tokens)
	word := tokens[at]
	if class != phrasetable.Noun || word != strings.ToLower(word) || english.Singular(word) != word || word == "people" || slices.Contains(tokens, "and") {
		return phrasetable.Fixed
	}
	return at
}

func (d *dictionary) addHeadword(h headword) {
	key := japanese.Normalize(h.word)
	if len(h.senses) == 0 || mine.Obscene(key) || strings.Contains(key, "・") || isPotential(&h) {
		return
	}
	weight, frequency, used := 0.35, 1e-8, 0
	if h.common {
		weight, frequency, d.common[key] = 1, 3e-7, true
	}
	for _, s := range h.senses {
		unfit := s.has("arch", "obsc", "obs", "vulg", "X", "derog", "sens", "ok", "ik", "prt", "hanaf", "mahj", "net-sl", "m-sl", "cop") ||
			s.has("ctr") && !s.has("n") ||
			s.hasPrefix("aux") && !s.has("v1", "v5r", "v5s", "v5u", "v5k", "v5m")
		if unfit || mine.Obscene(strings.Join(s.glosses, " ")) {
			continue
		}
		senseWeight := weight / (1 + 0.8*float64(used))
		if s.has("sl", "col", "Buddh", "sumo", "shogi", "dated", "hist", "chn", "poet", "litf", "abbr", "baseb") {
			senseWeight *= 0.4
		}
		d.addSense(key, &s, senseWeight)
		if s.has("uk") && h.reading != "" && (h.common || !s.has("oK", "iK", "io", "ateji")) {
			d.addSense(h.reading, &s, senseWeight)
		}
		if used++; used == 1 && s.has("oK", "iK", "io") {
			frequency /= 20
		}
	}
	if reading := japanese.Hiragana(cmp.Or(h.reading, key)); used > 0 && jaform.IsHiragana(reading) && (h.common || len(reading) <= 3*8) && frequency >= 1e-8 {
		d.readings[[2]string{reading, key}] = frequency
	}
}

// isPotential reports a verb such as 話せる, which lookup reads as 話す + "can".
func isPotential(h *headword) bool {
	first := &h.senses[0]
	return first.has("v1") && strings.HasPrefix(first.glosses[0], "to be able to ") && !strings.HasSuffix(cmp.Or(h.reading, h.word), "できる")
}

func (d *dictionary) addSense(key string, s *sense, weight float64) {
	for i, gloss := range s.glosses {
		tokens := cleanGloss(gloss)
		if len(tokens) == 0 || len(tokens) > longestIdiom || len(tokens) > longestGloss && !s.has("exp") {
			continue
		}
		share := weight / (1 + 0.4*float64(i))
		if tokens[0] == "to" && len(tokens) > 1 && (s.hasPrefix("v") || s.has("exp") && d.english.uses[tokens[1]].verb > 0 && !s.has("adv")) {
			if s.has("vs") {
				d.vote(key+"する", phrasetable.Verb, tokens[1:], share)
			} else {
				d.vote(key, phrasetable.Verb, tokens[1:], share)
			}
			continue
		}
		class := d.classify(s, tokens)
		if class == phrasetable.Noun && len(tokens) > 1 && (tokens[0] == "a" || tokens[0] == "an" || tokens[0] == "the") {
			tokens = tokens[1:]
		}
		d.vote(key, class, tokens, share)
		d.derive(key, s, class, strings.Join(tokens, " "), share)
	}
}

// derive adds the verb of a noun that takes する, and the adjective of a place.
func (d *dictionary) derive(key string, s *sense, class phrasetable.Class, gloss string, weight float64) {
	if s.has("vs") && class == phrasetable.Adjective && !strings.HasSuffix(gloss, "ing") {
		d.vote(key+"する", phrasetable.Verb, strings.Fields("be "+gloss), weight/2)
	} else if s.has("vs") {
		for _, verb := range d.english.verbsFor(gloss) {
			d.vote(key+"する", phrasetable.Verb, strings.Fields(verb), weight)
		}
	}
	if adjectives := d.english.adjectives[gloss]; class == phrasetable.Noun && len(adjectives) > 0 && gloss != strings.ToLower(gloss) {
		d.vote(key+"の", phrasetable.Modifier, strings.Fields(adjectives[0]), weight)
	}
}

// classify decides between the parts of speech that a sense lists, by the gloss itself.
func (d *dictionary) classify(s *sense, tokens []string) phrasetable.Class {
	last := tokens[nounHead(tokens)]
	uses := d.english.uses[strings.ToLower(last)]
	noun, adverb := s.has("n", "n-adv", "n-t", "n-suf", "n-pref", "pn", "num", "suf", "ctr"), s.has("adv", "adv-to", "n-adv", "n-t", "conj")
	adjective := s.hasPrefix("adj-") || s.has("pref")
	likeAdverb := isPreposition(tokens[0]) || uses.adverb > uses.noun+uses.adjective || strings.HasSuffix(last, "ly") && uses.noun+uses.adjective == 0
	likeAdjective := uses.adjective > uses.noun || strings.HasSuffix(last, "ed") && uses.noun == 0
	switch {
	case s.has("adj-pn"):
		return phrasetable.Modifier
	case likeAdverb && (adverb || !adjective && isPreposition(tokens[0])):
		return phrasetable.Adverbial
	case adjective && (likeAdjective || isPreposition(tokens[0]) || !noun && !adverb && (uses.adjective > 0 || uses.noun == 0)):
		return phrasetable.Adjective
	case noun, adjective && !adverb, s.has("exp") && uses.noun > uses.verb+uses.adjective && len(tokens) <= 3 && !s.has("int") && tokens[0] != "I":
		return phrasetable.Noun
	}
	return phrasetable.Adverbial
}

var (
	aside     = regexp.MustCompile(`《[^》]*》|〈[^〉]*〉|\([^)]*\)|（[^）]*）|\[[^\]]*\]`)
	objectGap = regexp.MustCompile(`^[…'‘]*[をにとの]?['’]?`)
)

func (d *dictionary) addEJDict(line string) {
	words, senses, _ := strings.Cut(line, "\t")
	word, _, _ := strings.Cut(words, ",")
	for i, sense := range strings.Split(aside.ReplaceAllString(senses, ""), " / ") {
		for j, gloss := range strings.FieldsFunc(sense, func(r rune) bool { return r == ',' || r == ';' }) {
			weight := 0.25 / (1 + 0.3*float64(i) + 0.3*float64(j))
			if strings.Contains(gloss, "『") {
				weight *= 2
			}
			gloss = strings.TrimSpace(strings.ReplaceAll(strings.ReplaceAll(gloss, "『", ""), "』", ""))
			if strings.HasPrefix(gloss, "…") || strings.HasPrefix(gloss, "を") {
				gloss = objectGap.ReplaceAllString(gloss, "")
			}
			d.voteBackwards(gloss, word, weight)
		}
	}
}

// voteBackwards counts an English headword as a translation of one of its
// glosses, if EDICT knows the gloss in a class that the English word can have.
func (d *dictionary) voteBackwards(gloss, word string, weight float64) {
	uses := d.english.uses[strings.ToLower(word)]
	fits := [phrasetable.Classes]float64{
		phrasetable.Noun: uses.noun, phrasetable.Verb: uses.verb, phrasetable.Adjective: uses.adjective, phrasetable.Adverbial: uses.adverb,
	}
	if mine.Obscene(word) || len(word) < 3 || len(gloss) < 3 || jaform.IsHiragana(gloss) && len(gloss) <= 6 {
		return
	}
	stem := strings.TrimSuffix(strings.TrimSuffix(gloss, "な"), "の")
	if stem != gloss && uses.adjective > 0 && d.entries[stem] != nil {
		d.vote(stem, phrasetable.Adjective, strings.Fields(word), weight)
		return
	}
	if noun, ok := strings.CutSuffix(gloss, "する"); ok && uses.verb > 0 && d.entries[noun] != nil {
		d.vote(gloss, phrasetable.Verb, strings.Fields(word), weight)
		return
	}
	if at := slices.IndexFunc(d.entries[gloss], func(e phrasetable.Entry) bool { return fits[e.Class] > 0 }); at >= 0 {
		d.vote(gloss, d.entries[gloss][at].Class, strings.Fields(word), weight)
	}
}

// rank turns votes into chances, and keeps the likeliest glosses.
func (d *dictionary) rank() {
	for _, entries := range d.entries {
		all := 0.01
		for _, e := range entries {
			all += e.Share
		}
		for i := range entries {
			entries[i].Share /= all
		}
	}
	mine.Rank(d.entries, mostGlosses)
	for key, entries := range d.entries {
		d.entries[key] = slices.DeleteFunc(entries, func(e phrasetable.Entry) bool {
			return e.Share < 0.015 || !d.common[key] && e.Share < 0.06*entries[0].Share
		})
	}
}

// addTo puts the dictionary into a mined table, and indexes both by reading and by English.
func (d *dictionary) addTo(draft phrasetable.Draft) {
	draft[phrasetable.Dictionary] = d.entries
	for spelling, frequency := range d.readings {
		known := slices.ContainsFunc(draft[phrasetable.ByReading][spelling[0]], func(e phrasetable.Entry) bool { return e.Text == spelling[1] })
		if !known && len(d.entries[spelling[1]]) > 0 {
			draft.Add(phrasetable.ByReading, spelling[0], phrasetable.Entry{Text: spelling[1], Share: frequency})
		}
	}
	mine.Rank(draft[phrasetable.ByReading], mostGlosses)
	votes := map[[2]string]float64{}
	for _, key := range slices.Sorted(maps.Keys(d.entries)) {
		for _, e := range d.entries[key] {
			if weight := e.Share / 5; d.common[key] {
				votes[[2]string{e.Text, key}] += weight
			} else if e.Share > 0.3 && d.english.uses[strings.ToLower(e.Text)] != (partsOfSpeech{}) {
				votes[[2]string{e.Text, key}] += weight / 20
			}
		}
	}
	for key, entries := range draft[phrasetable.Phrases] {
		for _, e := range entries {
			if e.Count >= 2 && e.Share >= 0.1 && !phrasetable.IsPattern(key) {
				votes[[2]string{e.Text, key}] += e.Back * math.Sqrt(e.Share)
			}
		}
	}
	for pair, weight := range votes {
		draft.Add(phrasetable.ByEnglish, strings.ToLower(phrasetable.Readable(pair[0])), phrasetable.Entry{Text: pair[1], Share: weight})
	}
	mine.Rank(draft[phrasetable.ByEnglish], 5)
}
