package gap

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
)

// tree is a parsed sentence with the extent of each token's phrase.
type tree struct {
	tokens      []english.Token
	first, last []int // of the phrase that each token heads, leaving out punctuation
	wordOf      []int
}

// site is what the parse says about one gap. Tokens are given by index.
type site struct {
	*tree
	left, right int    // the nearest tokens that are not punctuation
	marks       string // the punctuation between them
	closed      int    // the head of the largest phrase that ends at left, or -1
	opened      int    // the head of the largest phrase that starts at right, or -1
}

func isMark(token *english.Token) bool { return token.Kind == english.Punct }

func newTree(s Sentence) *tree {
	n := len(s.Tokens)
	t := &tree{tokens: s.Tokens, first: make([]int, n), last: make([]int, n), wordOf: make([]int, n)}
	for i := range n {
		t.first[i], t.last[i] = i, i
	}
	for word := range s.Len() {
		for i := s.starts[word]; i < s.starts[word+1]; i++ {
			t.wordOf[i] = word
		}
	}
	for i := range n {
		if isMark(&s.Tokens[i]) {
			continue
		}
		for head := s.Tokens[i].Head; head >= 0 && (i < t.first[head] || i > t.last[head]); head = s.Tokens[head].Head {
			t.first[head], t.last[head] = min(t.first[head], i), max(t.last[head], i)
		}
	}
	return t
}

// siteAt describes the gap before a token. There is none unless words stand on both sides.
func (t *tree) siteAt(token int) (site, bool) {
	s := site{tree: t, left: token - 1, right: token}
	for s.left >= 0 && isMark(&t.tokens[s.left]) {
		s.left--
	}
	for s.right < len(t.tokens) && isMark(&t.tokens[s.right]) {
		s.right++
	}
	if s.left < 0 || s.right == len(t.tokens) {
		return s, false
	}
	for i := s.left + 1; i < s.right; i++ {
		s.marks += t.tokens[i].Text
	}
	s.closed, s.opened = t.largest(s.left, t.last), t.largest(s.right, t.first)
	return s, true
}

// largest climbs from a token for as long as the phrase has its edge there.
func (t *tree) largest(token int, edge []int) int {
	found := -1
	for at, steps := token, 0; at >= 0 && edge[at] == token && steps < len(edge); at, steps = t.tokens[at].Head, steps+1 {
		found = at
	}
	return found
}

// at returns a token, or a blank one beyond the sentence.
func (t *tree) at(i int) *english.Token {
	if i < 0 || i >= len(t.tokens) {
		return &english.Token{Head: -1}
	}
	return &t.tokens[i]
}

// size is the number of words in the phrase that a token heads.
func (t *tree) size(head int) int {
	if head < 0 {
		return 0
	}
	return t.wordOf[t.last[head]] - t.wordOf[t.first[head]] + 1
}

// relation is a token's relation without its subtype.
func (t *tree) relation(i int) string {
	relation, _, _ := strings.Cut(t.at(i).Relation, ":")
	return relation
}

// paused reports whether punctuation other than quotation marks stands in the gap.
func (s site) paused() bool { return strings.ContainsAny(s.marks, ",;:.!?—―–-()[]") }

func among(value string, list ...string) bool { return slices.Contains(list, value) }
