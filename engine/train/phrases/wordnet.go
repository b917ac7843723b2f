package main

import (
	"slices"
	"strings"

	"eisaku/engine/train/internal/wordnet"
	"eisaku/resources/provenance"
)

// partsOfSpeech is how much a word is used as each of them.
type partsOfSpeech struct{ noun, verb, adjective, adverb float64 }

// wordNet is what the dictionary needs to know of English words.
type wordNet struct {
	uses       map[string]partsOfSpeech
	verbsOf    map[string][]string // participation → participate
	adjectives map[string][]string // Mexico → Mexican
}

func readWordNet(record *provenance.Record) (*wordNet, error) {
	w := &wordNet{uses: map[string]partsOfSpeech{}, verbsOf: map[string][]string{}, adjectives: map[string][]string{}}
	database := wordnet.Database{Record: record, Dir: wordnet.DebianDir}
	var synsets []wordnet.Synset
	words := map[wordnet.ID][]string{}
	err := database.Synsets(func(set wordnet.Synset) {
		synsets, words[set.ID] = append(synsets, set), set.Words
		for _, word := range set.Words {
			w.count(word, set.Part, 0.3)
		}
	})
	if err != nil {
		return nil, err
	}
	for _, set := range synsets {
		w.follow(set, words)
	}
	return w, database.Uses(func(use wordnet.Use) { w.count(use.Word, use.Part, float64(use.Count)) })
}

func (w *wordNet) count(word string, part wordnet.Part, times float64) {
	word = strings.ToLower(word)
	uses := w.uses[word]
	*[]*float64{&uses.noun, &uses.verb, &uses.adjective, &uses.adverb}[part] += times
	w.uses[word] = uses
}

func (w *wordNet) follow(set wordnet.Synset, words map[wordnet.ID][]string) {
	const derived, pertains = "+", `\`
	for _, p := range set.Pointers {
		if p.From == 0 || p.To == 0 || p.To > len(words[p.Target]) {
			continue
		}
		source, other := set.Words[p.From-1], words[p.Target][p.To-1]
		switch {
		case set.Part == wordnet.Noun && p.Kind == derived && p.Target.Part == wordnet.Verb && !slices.Contains(w.verbsOf[source], other):
			w.verbsOf[source] = append(w.verbsOf[source], other)
		case set.Part == wordnet.Adjective && p.Kind == pertains && p.Target.Part == wordnet.Noun && !slices.Contains(w.adjectives[other], source):
			w.adjectives[other] = append(w.adjectives[other], source)
		}
	}
}

// verbsFor returns the verbs that say what a noun gloss such as "dismissal" or "taking part" does.
func (w *wordNet) verbsFor(gloss string) []string {
	first, rest, isPhrase := strings.Cut(gloss, " ")
	if stem, ok := strings.CutSuffix(first, "ing"); ok && len(stem) > 1 {
		best := ""
		for _, verb := range []string{stem, stem + "e", stem[:len(stem)-1]} {
			doubled := verb != stem[:len(stem)-1] || stem[len(stem)-1] == stem[len(stem)-2]
			if doubled && w.uses[verb].verb > w.uses[best].verb {
				best = verb
			}
		}
		if best != "" {
			return []string{strings.TrimSpace(best + " " + rest)}
		}
	}
	if isPhrase {
		return nil
	}
	verbs := slices.Clone(w.verbsOf[gloss])
	if len(verbs) == 0 && w.uses[gloss].verb > 0 {
		return []string{gloss}
	}
	slices.SortStableFunc(verbs, func(a, b string) int { return int(10 * (w.uses[b].verb - w.uses[a].verb)) })
	return verbs[:min(len(verbs), 1)]
}
