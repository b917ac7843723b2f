package main

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/mine"
	"eisaku/engine/internal/phrasetable"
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
