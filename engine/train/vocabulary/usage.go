package main

import (
	"regexp"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/vocabulary"
	"eisaku/engine/train/internal/prose"
	"eisaku/engine/train/internal/wordnet"
	"eisaku/resources/provenance"
)

const genres = 6

// usage is what the corpora and word lists say about one base form.
type usage struct {
	counts       [genres]float64
	rank         int  // by frequency, in mGSL
	basic        bool // EJDict stresses one of its senses
	parts        [vocabulary.Parts]int
	inWordNet    [vocabulary.Parts]bool
	translations [vocabulary.Parts][]string // the Japanese side of the pairs that use it
}

func (u *usage) total() (total int) {
	for _, count := range u.parts {
		total += count
	}
	return total
}

func (u *usage) possibleParts() (can [vocabulary.Parts]bool) {
	const often = 5
	for part, count := range u.parts {
		can[part] = u.inWordNet[part] || count >= often && 2*count > u.total()
	}
	return can
}

func (u *usage) usualPart() vocabulary.Part {
	can, usual := u.possibleParts(), vocabulary.Noun
	for part := range vocabulary.Parts {
		if can[part] && (!can[usual] || u.parts[part] > u.parts[usual]) {
			usual = part
		}
	}
	return usual
}

type usages map[string]*usage

var plainWord = regexp.MustCompile(`^[a-z]+(-[a-z]+)*$`)

func (all usages) of(base string) *usage {
	if all[base] == nil {
		all[strings.Clone(base)] = &usage{}
	}
	return all[base]
}

func readUsage(record *provenance.Record, wordnetDir string) (usages, error) {
	analyzer, err := english.Shipped()
	if err != nil {
		return nil, err
	}
	all := usages{}
	err = wordnet.Database{Record: record, Dir: wordnetDir}.Words(func(base string, sense wordnet.ID) {
		if plainWord.MatchString(base) {
			all.of(base).inWordNet[sense.Part] = true
		}
	})
	if err != nil {
		return nil, err
	}
	for genre, sources := range [genres][]prose.Source{
		{prose.Pairs("tatoeba", 1), prose.Pairs("jec", 1), prose.Pairs("copa", 1), prose.Pairs("tufs", 1)},
		{prose.Text("storybooks", 1)}, {prose.Text("fiction", 12)}, {prose.Text("openstax", 9)},
		{prose.Text("interviews", 2), prose.Text("blogs", 2)}, {prose.Text("speeches", 4), prose.Text("wikinews", 1)},
	} {
		if err := prose.Each(record, sources, func(japanese, text string) { all.count(analyzer, japanese, text, genre) }); err != nil {
			return nil, err
		}
	}
	for base := range all {
		if !plainWord.MatchString(base) {
			delete(all, base)
		}
	}
	return all, nil
}

func (all usages) count(analyzer *english.Analyzer, japanese, text string, genre int) {
	const enough = 400
	for _, sentence := range english.Split(text) {
		analyzer.Tag(sentence)
		for _, token := range sentence.Tokens {
			if token.Kind != english.Word || token.UPOS == "PROPN" {
				continue
			}
			use, part := all.of(token.Lemma), vocabulary.PartOf(token.UPOS)
			use.counts[genre]++
			use.parts[part]++
			if japanese != "" && len(use.translations[part]) < enough {
				use.translations[part] = append(use.translations[part], japanese)
			}
		}
	}
}
