package main

import (
	"path/filepath"
	"regexp"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/vocabulary"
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

func readUsage(record *provenance.Record, wordnet string) (usages, error) {
	analyzer, err := english.Shipped()
	if err != nil {
		return nil, err
	}
	all := usages{}
	for part, name := range [...]string{"noun", "verb", "adj", "adv"} {
		err := record.Lines(filepath.Join(wordnet, "index."+name), func(line string) {
			if base, _, _ := strings.Cut(line, " "); plainWord.MatchString(base) {
				all.of(base).inWordNet[part] = true
			}
		})
		if err != nil {
			return nil, err
		}
	}
	for _, from := range []struct {
		name         string
		genre, every int
	}{
		{"parallel/tatoeba.tsv.xz", 0, 1}, {"parallel/jec.tsv.xz", 0, 1}, {"parallel/copa.tsv.xz", 0, 1}, {"parallel/tufs.tsv.xz", 0, 1},
		{"english/storybooks.txt.xz", 1, 1}, {"english/fiction.txt.xz", 2, 12}, {"english/openstax.txt.xz", 3, 9},
		{"english/interviews.txt.xz", 4, 2}, {"english/blogs.txt.xz", 4, 2}, {"english/speeches.txt.xz", 5, 4}, {"english/wikinews.txt.xz", 5, 1},
	} {
		lines := 0
		err := record.Lines(from.name, func(line string) {
			if lines++; lines%from.every == 0 {
				all.count(analyzer, line, from.genre)
			}
		})
		if err != nil {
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

func (all usages) count(analyzer *english.Analyzer, line string, genre int) {
	const enough = 400
	japanese, text, paired := strings.Cut(line, "\t")
	if !paired {
		text = line
	}
	for _, sentence := range english.Split(text) {
		analyzer.Tag(sentence)
		for _, token := range sentence.Tokens {
			if token.Kind != english.Word || token.UPOS == "PROPN" {
				continue
			}
			use, part := all.of(token.Lemma), vocabulary.PartOf(token.UPOS)
			use.counts[genre]++
			use.parts[part]++
			if paired && len(use.translations[part]) < enough {
				use.translations[part] = append(use.translations[part], japanese)
			}
		}
	}
}
