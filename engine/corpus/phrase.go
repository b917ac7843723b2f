package corpus

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"eisaku/engine/internal/examples"
	"eisaku/engine/internal/mine"
	"eisaku/engine/internal/ngram"
	"eisaku/japanese"
	"eisaku/resources/wording"
)

const (
	mostWordings = 100 // that a query's alternatives may make
	mostMatches  = 20  // shown for a query with _
)

// PhraseCount is how often one wording occurs.
type PhraseCount struct {
	Phrase string
	Count  int     // in all the packs, weighted; 0 for a phrase too rare to be kept
	Own    int     // plain occurrences in the user's corpora
	Share  float64 // of the counts of everything that fits the query
}

// Phrase counts the wordings of a query, commonest first. In a query, _ stands
// for any one word, and a/the for either word; an empty choice, as in a/the/,
// means no word.
func (l *Library) Phrase(query string) ([]PhraseCount, error) {
	patterns, err := parseQuery(query)
	if err != nil {
		return nil, err
	}
	counts := ngram.New(l.set)
	var found []PhraseCount
	total, limit := 0, mostWordings
	for _, pattern := range patterns {
		matches, sum := counts.Matches(pattern, mostMatches)
		if slices.Contains(pattern, ngram.Any) {
			limit = mostMatches
			matches = slices.DeleteFunc(matches, func(m ngram.Match) bool { return mine.Obscene(spell(m.Words)) })
		} else if len(matches) == 0 {
			matches = []ngram.Match{{Words: pattern}}
		}
		total += sum
		for _, m := range matches {
			found = append(found, PhraseCount{Phrase: spell(m.Words), Count: m.Count, Own: m.UserCount})
		}
	}
	slices.SortStableFunc(found, func(a, b PhraseCount) int { return cmp.Compare(b.Count, a.Count) })
	found = found[:min(limit, len(found))]
	for i := range found {
		found[i].Share = float64(found[i].Count) / float64(max(total, 1))
	}
	return found, nil
}

// parseQuery returns a pattern for each way to choose among the alternatives.
func parseQuery(query string) ([][]string, error) {
	if japanese.Contains(query) {
		return nil, wording.Errorf(nil, "頻度を調べられるのは英語の語句だけです。", "Only English phrases are counted.")
	}
	patterns := [][]string{nil}
	for field := range strings.FieldsSeq(norm.NFKC.String(query)) {
		var longer [][]string
		for _, pattern := range patterns {
			for _, choice := range choices(field) {
				if p := slices.Concat(pattern, choice); !slices.ContainsFunc(longer, func(q []string) bool { return slices.Equal(p, q) }) {
					longer = append(longer, p)
				}
				if len(longer) > mostWordings {
					return nil, wording.Errorf(nil, "/ の組み合わせが多すぎます（%d 通りまで）。", "The choices make too many phrases (at most %d).", mostWordings)
				}
			}
		}
		if patterns = longer; slices.ContainsFunc(patterns, func(p []string) bool { return len(p) > ngram.MaxWords }) {
			return nil, wording.Errorf(nil,
				"調べられるのは %d 語までです（記号と n't や 's も 1 語と数えます）。",
				"A phrase may have up to %d words (a mark, n't or 's counts as one).", ngram.MaxWords)
		}
	}
	patterns = slices.DeleteFunc(patterns, func(p []string) bool { return !slices.ContainsFunc(p, func(w string) bool { return w != ngram.Any }) })
	if len(patterns) == 0 {
		return nil, wording.Errorf(nil,
			"調べる語句を英語で指定してください（例: depend _ the、play a/the piano）。",
			"Give an English phrase, such as: depend _ the, or: play a/the piano.")
	}
	return patterns, nil
}

func choices(field string) [][]string {
	alternatives := strings.Split(field, "/")
	if !strings.ContainsFunc(field, func(r rune) bool { return r != '/' && !unicode.IsDigit(r) }) {
		alternatives = []string{field} // a fraction or a date
	}
	var words [][]string
	for _, alternative := range alternatives {
		if alternative == "*" || alternative != "" && strings.Trim(alternative, ngram.Any) == "" {
			alternative = ngram.Any
		}
		words = append(words, examples.Words(alternative))
	}
	return words
}

// spell writes tokens as running text.
func spell(words []string) string {
	var text strings.Builder
	for i, word := range words {
		closeUp := word == "n't" || len(word) > 1 && word[0] == '\'' || strings.Contains(",.;:!?)", word)
		if i > 0 && !closeUp {
			text.WriteByte(' ')
		}
		if word == "i" {
			word = "I"
		}
		text.WriteString(word)
	}
	return text.String()
}
