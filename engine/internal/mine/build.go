package mine

import (
	"context"
	"slices"
	"strings"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/pack"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// Build mines a user's sentence pairs or glossary and stores the result among
// a pack's entries. The built-in packs of known lend their dictionary to the
// alignment. It returns the number of pairs and patterns found; progress may be nil.
func Build(ctx context.Context, pairs []Pair, known *pack.Set, into pack.Entries, progress func(done float64)) (int, error) {
	part := func(from, to float64) func(float64) {
		if progress == nil {
			return nil
		}
		return func(done float64) { progress(from + (to-from)*done) }
	}
	dictionary := BuiltInDictionary(known)
	corpus, err := Analyze(ctx, pairs, dictionary, part(0, 0.6))
	if err != nil {
		return 0, err
	}
	draft, err := Mine(ctx, corpus, Options{Dictionary: dictionary, Glossary: true, Progress: part(0.7, 1)})
	if err != nil {
		return 0, err
	}
	found := 0
	for key, entries := range draft[phrasetable.Phrases] {
		found += len(entries)
		for _, entry := range entries {
			if !phrasetable.IsPattern(key) {
				english := strings.ToLower(phrasetable.Readable(entry.Text))
				draft.Add(phrasetable.ByEnglish, english, phrasetable.Entry{Text: key, Class: entry.Class, Share: entry.Back})
			}
		}
	}
	Rank(draft[phrasetable.ByEnglish], mostRenderings)
	draft.Store(into)
	return found, nil
}

// BuiltInDictionary is what the built-in packs know of each word.
func BuiltInDictionary(set *pack.Set) Dictionary {
	tables := slices.DeleteFunc(phrasetable.Tables(set.Packs()), func(t phrasetable.Table) bool { return !t.Pack.BuiltIn })
	return func(word string) (entries []phrasetable.Entry) {
		for _, table := range tables {
			entries = append(entries, table.Get(phrasetable.Dictionary, word)...)
		}
		return entries
	}
}

// Mined is one pair or pattern of a pack.
type Mined struct {
	Japanese, English string // a pattern has X and Y in both
	Pattern           bool
	Count             int
	Share             float64 // of the Japanese's translations
}

// EachMined visits a pack's pairs and patterns until visit returns false.
func EachMined(p *pack.Pack, visit func(Mined) bool) {
	phrasetable.Table{Pack: p}.Each(phrasetable.Phrases, func(key string, e phrasetable.Entry) bool {
		// The shipped table holds some of these. In a user's pack they are lines of a glossary.
		return p.BuiltIn && phrasetable.LostNegation(key, &e) || visit(Mined{phrasetable.Readable(key), phrasetable.Readable(e.Text), phrasetable.IsPattern(key), e.Count, e.Share})
	})
}

// Options steer Mine.
type Options struct {
	Dictionary Dictionary
	Glossary   bool // keep a short pair that is no sentence whole, and phrases that fill a sentence
	Progress   func(done float64)
}

// Mine aligns a corpus and returns its pairs, patterns, habits and readings.
func Mine(ctx context.Context, c *Corpus, options Options) (phrasetable.Draft, error) {
	novelty := c.novelty()
	weights := make([]float32, c.Len())
	for i := range weights {
		weights[i] = novelty[i] * c.Weights[i]
	}
	aligned, err := align(ctx, c, weights, options.Dictionary)
	if err != nil {
		return nil, err
	}
	t := newTally()
	var s sentence
	for i := range c.Len() {
		if err := step(ctx, options.Progress, i, c.Len()); err != nil {
			return nil, err
		}
		aligned.connect(&s, i)
		if options.Glossary && s.isTerm() {
			term := s.term()
			t.add(&term, 1, 1).given = true
			continue
		}
		content := s.contentWords()
		for _, f := range s.findings(s.matches(func(key string) { t.miss(key, weights[i]) })) {
			if f.loose > 2 || f.content >= content && content > 2 && !options.Glossary {
				continue
			}
			// A long phrase from a lesser source is seldom of use, and there are millions.
			if c.Weights[i] < 1 && (f.content > 3 || f.loose > 1) {
				continue
			}
			e := t.add(&f, novelty[i], c.Weights[i])
			e.trusted = e.trusted || c.Weights[i] >= 1
		}
	}
	draft := t.table()
	addReadings(draft, c, weights, options.Glossary)
	return draft, nil
}

func (s *sentence) contentWords() (count int) {
	for _, w := range s.jaWeight {
		if w >= light {
			count++
		}
	}
	return count
}

// isTerm reports whether the pair reads as a line of a glossary, not as a sentence.
func (s *sentence) isTerm() bool {
	return len(s.ja) <= longestMatch && len(s.en) <= longestMatch && s.ja[len(s.ja)-1].POS != japanese.Symbol &&
		!strings.ContainsAny(s.en[len(s.en)-1].Text, ".?!") && s.en[0].Tag != "PRP" &&
		!slices.ContainsFunc(s.ja, func(word japanese.Token) bool { return word.Surface == "は" })
}

// term takes the whole pair as one entry. Tags are unreliable without a
// sentence, so the Japanese decides the class.
func (s *sentence) term() finding {
	f := finding{key: jaform.Literal(s.ja), class: phrasetable.Adverbial, head: phrasetable.Fixed, form: noForm, support: 1, weakest: 1}
	en, last := s.en, &s.ja[len(s.ja)-1]
	switch {
	case last.POS == japanese.Verb && last.Surface == last.Base:
		if f.class, f.head = phrasetable.Verb, 0; len(en) > 1 && en[0].Text == "to" {
			en = en[1:]
		}
	case last.POS == japanese.Adjective, jaform.IsStem(last) && !en[len(en)-1].isNoun():
		f.class = phrasetable.Adjective
	case last.Surface == "な" && len(s.ja) > 1:
		f.class, f.key = phrasetable.Adjective, jaform.Literal(s.ja[:len(s.ja)-1])
	case last.POS == japanese.Noun:
		if len(en) > 1 && en[0].isArticle() {
			en = en[1:]
		}
		head := len(en) - 1
		if at := slices.IndexFunc(en, func(word EnglishWord) bool { return word.isPreposition() }); at > 0 {
			head = at - 1
		}
		if f.class = phrasetable.Noun; en[head].Tag != "NNS" && en[head].Text == strings.ToLower(en[head].Text) && !en[head].isMark() {
			f.head = head
		}
	}
	words := make([]string, len(en))
	for i := range en {
		words[i] = en[i].Text
	}
	f.text = strings.Join(words, " ")
	return f
}
