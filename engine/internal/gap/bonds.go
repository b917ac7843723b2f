package gap

import (
	_ "embed"
	"strings"
	"sync"

	"eisaku/engine/internal/english"
)

//go:embed set-phrases.txt
var setPhraseList string

// setPhrases holds the words of each phrase under its first.
var setPhrases = sync.OnceValue(func() map[string][][]string {
	phrases := map[string][][]string{}
	for line := range strings.Lines(setPhraseList) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		for phrase := range strings.SplitSeq(line, ",") {
			if words := strings.Fields(phrase); len(words) > 0 {
				phrases[words[0]] = append(phrases[words[0]], words)
			}
		}
	}
	return phrases
})

// phraseEdges tells for each token where it stands in a set phrase.
type phraseEdges struct {
	opens, inside, closes bool // inside: any word but the first
}

func (t *tree) findSetPhrases() []phraseEdges {
	edges := make([]phraseEdges, len(t.tokens))
	for i := range t.tokens {
		token := &t.tokens[i]
		candidates := setPhrases()[token.Lower]
		if token.UPOS == "VERB" || token.UPOS == "AUX" {
			candidates = append(candidates[:len(candidates):len(candidates)], setPhrases()["~"+token.Lemma]...)
		}
		for _, phrase := range candidates {
			if !t.continues(i, phrase) {
				continue
			}
			edges[i].opens, edges[i+len(phrase)-1].closes = true, true
			for j := 1; j < len(phrase); j++ {
				edges[i+j].inside = true
			}
		}
	}
	return edges
}

func (t *tree) continues(start int, phrase []string) bool {
	for j := 1; j < len(phrase); j++ {
		if token := t.at(start + j); token.Lower != phrase[j] && (phrase[j] != "*" || token.Kind != english.Word) {
			return false
		}
	}
	return true
}

// bonded reports whether a slash here would be plainly wrong.
func (s site) bonded() bool {
	if s.paused() {
		return s.marks == "," && s.isDate(s.left-1, s.left) && len(s.at(s.right).Text) == 4 && s.at(s.right).Kind == english.Number
	}
	return s.inNounPhrase() || s.inNameOrNumber() || s.afterPreposition() || s.inVerbGroup() || s.inPhrasalVerb() || s.afterDegree()
}

func (s site) inNounPhrase() bool {
	left, right := s.at(s.left), s.at(s.right)
	switch {
	case among(left.Text, "a", "an", "the", "The", "An", "my", "My", "your", "Your", "our", "Our", "their", "Their", "its", "Its", "every", "Every"):
		return true
	case left.Head < s.right || right.UPOS == "CCONJ" || right.UPOS == "ADP":
		return false
	}
	return among(left.Relation, "det", "det:predet", "amod", "nummod", "compound", "nmod:poss") && !right.IsFinite()
}

func (s site) inNameOrNumber() bool {
	left, right, next := s.at(s.left), s.at(s.right), s.at(s.right+1)
	isName := func(token *english.Token) bool { return token.UPOS == "PROPN" }
	switch {
	case left.Tag == "POS":
		return s.at(left.Head).Head >= s.right
	case s.isDate(s.left, s.right), s.isDate(s.right, s.left) && s.marks == "":
		return true
	case left.Tag == "CD" && right.Tag == "CD":
		return right.Kind == english.Word
	case isName(left) && right.Lower == "of":
		return isName(next) && next.Head == s.left && opensNameWithOf(left)
	}
	return s.marks == "" && isName(left) && (s.relation(s.right) == "flat" || isName(right) && (right.Head == s.left || left.Head == s.right))
}

func opensNameWithOf(token *english.Token) bool {
	return token.Is("university", "college", "institute", "school", "museum", "bank", "bay", "sea", "gulf", "cape", "isle", "statue", "tower", "wall", "house",
		"ministry", "department", "republic", "kingdom", "states", "declaration", "bill", "tale", "league", "battle", "treaty", "church", "court", "academy")
}

func (s site) isDate(month, day int) bool {
	return s.at(month).UPOS == "PROPN" && s.at(day).Kind == english.Number &&
		s.at(month).Is("january", "february", "march", "april", "may", "june", "july", "august", "september", "october", "november", "december")
}

func (s site) afterPreposition() bool {
	left := s.at(s.left)
	if left.Tag == "TO" && s.at(s.right).Tag == "VB" {
		return true
	}
	return left.Head >= s.right && left.Relation == "case" && left.UPOS == "ADP"
}

func (s site) inVerbGroup() bool {
	left, right := s.at(s.left), s.at(s.right)
	if right.Lower == "to" && s.at(s.right+1).Tag != "NN" && among(s.at(s.right+1).UPOS, "VERB", "AUX") {
		habit := left.Lower == "used" && left.Tag == "VBD"
		return habit || left.Is("going", "ought", "able", "unable", "supposed", "got") || left.Lemma == "have" && s.at(s.right+1).Relation != "advcl"
	}
	// Look past adverbs on both sides: "has never been", "will not".
	before, after := s.left, s.right
	for s.at(before).UPOS == "ADV" || s.at(before).Lemma == "not" {
		before--
	}
	for s.at(after).UPOS == "ADV" || s.at(after).Lemma == "not" {
		after++
	}
	return s.relation(before) == "aux" && s.at(before).Head >= after && among(s.at(after).UPOS, "VERB", "AUX")
}

func (s site) inPhrasalVerb() bool {
	right := s.at(s.right)
	return (right.Tag == "RP" || right.Relation == "compound:prt") && right.Head <= s.left && s.right-right.Head <= 3
}

// afterDegree holds a degree or a measure to its word: "a bit tired", "a lot better", "two meters tall".
func (s site) afterDegree() bool {
	before, left, right := s.at(s.left-1), s.at(s.left), s.at(s.right)
	isComparative := right.Tagged("JJR", "RBR")
	switch {
	case left.Is("bit", "little") && before.Is("a", "little"):
		return right.UPOS == "ADJ" || isComparative || right.Is("too")
	case left.Is("lot") && before.Is("a"), left.Is("much", "far", "even"):
		return isComparative
	case left.Is("very", "too", "quite", "extremely"):
		return left.Head == s.right
	}
	return left.IsNoun() && before.Tag == "CD" && right.Is("tall", "high", "long", "wide", "deep", "thick", "old", "ago") && !s.at(s.right+1).IsNoun()
}
