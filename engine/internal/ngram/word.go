package ngram

import "eisaku/engine/internal/english"

// WordAt returns token i as the counts know it, or the edge of the sentence beyond either end.
func WordAt(tokens []english.Token, i int) string {
	switch {
	case i < 0:
		return Start
	case i >= len(tokens):
		return End
	}
	return tokens[i].Lower
}
