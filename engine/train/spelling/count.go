package main

import (
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/train/internal/prose"
	"eisaku/resources/provenance"
)

// usage is what the corpus shows of one word.
type usage struct {
	lower, capital int    // uses in lower case; uses with a capital after a sentence's first word
	opening        int    // uses with a capital as a sentence's first word
	sources        uint32 // a bit for each source that has it in lower case
	translated     int    // lower-case uses in translations from Japanese
}

func (u usage) total() int { return u.lower + u.capital + u.opening }

func countWords(record *provenance.Record) (map[string]*usage, error) {
	usages := map[string]*usage{}
	for number, source := range []prose.Source{
		prose.Text("wikipedia-1", 1), prose.Text("wikipedia-2", 1), prose.Text("openstax", 1), prose.Text("fiction", 1),
		prose.Text("un-debates", 1), prose.Text("elife", 1), prose.Text("speeches", 1), prose.Text("tech-writing", 1),
		prose.Text("interviews", 1), prose.Text("health", 1), prose.Text("common-voice", 1), prose.Text("blogs", 1),
		prose.Text("storybooks", 1), prose.Text("wikinews", 1), prose.Pairs("tatoeba", 1), prose.Pairs("kyoto-general", 1),
	} {
		err := prose.Each(record, []prose.Source{source}, func(japanese, line string) {
			eachWord(line, func(text, lower string, opening bool) {
				u := usages[lower]
				if u == nil {
					u = &usage{}
					usages[strings.Clone(lower)] = u
				}
				switch {
				case text == lower:
					if u.lower, u.sources = u.lower+1, u.sources|1<<number; japanese != "" {
						u.translated++
					}
				case opening:
					u.opening++
				default:
					u.capital++
				}
			})
		})
		if err != nil {
			return nil, err
		}
	}
	return usages, nil
}

// eachWord visits the words of plain letters, the parts of hyphenated ones, and contractions whole.
func eachWord(line string, visit func(text, lower string, opening bool)) {
	for _, sentence := range english.Split(line) {
		tokens := sentence.Tokens
		for i := range tokens {
			token := &tokens[i]
			if token.Kind != english.Word || token.Text[0] == '\'' || token.Lower == "n't" {
				continue
			}
			opening := i == 0 || tokens[i-1].Text == `"`
			if i+1 < len(tokens) && tokens[i+1].Start == token.End && tokens[i+1].Kind == english.Word {
				if clitic := &tokens[i+1]; !strings.HasPrefix(clitic.Lower, "'") || strings.Contains(pronouns, " "+token.Lower+" ") {
					if whole := token.Lower + clitic.Lower; isPlain(whole) {
						visit(token.Text+clitic.Text, whole, opening)
					}
					continue
				}
			}
			if isPlain(token.Lower) {
				visit(token.Text, token.Lower, opening)
			} else if strings.Contains(token.Text, "-") {
				for part := range strings.SplitSeq(token.Text, "-") {
					if lower := strings.ToLower(part); isPlain(lower) {
						visit(part, lower, opening)
					}
				}
			}
		}
	}
}

const pronouns = " i you he she it we they that there here what who let "

func isPlain(lower string) bool {
	for i := range len(lower) {
		if (lower[i] < 'a' || lower[i] > 'z') && lower[i] != '\'' {
			return false
		}
	}
	return lower != ""
}
