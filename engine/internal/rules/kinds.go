package rules

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
)

// kind finds what a pattern cannot: errors of sound, of spacing, or across sentences.
type kind struct {
	find   func(*passage) []found
	blanks []string // what its wording may use
}

// found is one error that a kind found.
type found struct {
	edit
	old   string // as written
	focus string // the word or mark that the reason speaks of
}

func (f found) value(blank string) string {
	if blank == "old" {
		return f.old
	}
	return f.focus
}

func namedKind(name string) (kind, bool) {
	word, mark := []string{"word"}, []string{"mark"}
	switch name {
	case "an-before-vowel":
		return kind{wrongIndefinite("a", "an"), word}, true
	case "a-before-consonant":
		return kind{wrongIndefinite("an", "a"), word}, true
	case "doubled-word":
		return kind{doubledWords, word}, true
	case "can-not":
		return kind{find: splitCannot}, true
	case "sentence-start":
		return kind{find: lowerCaseStart}, true
	case "because-fragment":
		return kind{find: becauseFragment}, true
	case "example-fragment":
		return kind{find: exampleFragment}, true
	case "full-width-mark":
		return kind{fullWidthMarks, []string{"mark", "old"}}, true
	case "full-width-space":
		return kind{find: fullWidthSpaces}, true
	case "space-before-mark":
		return kind{spacesBeforeMarks, mark}, true
	case "space-after-mark":
		return kind{missingSpaces, mark}, true
	case "missing-period":
		return kind{find: missingPeriod}, true
	case "when-fragment":
		return kind{whenFragment, word}, true
	case "doubled-space":
		return kind{find: doubledSpaces}, true
	case "bracket-space":
		return kind{find: bracketSpaces}, true
	case "doubled-mark":
		return kind{doubledMarks, mark}, true
	}
	return kind{}, false
}

func oneOf(word string, list ...string) bool { return slices.Contains(list, word) }

func wrongIndefinite(written, wanted string) func(*passage) []found {
	return func(p *passage) (all []found) {
		for i := range len(p.tokens) - 1 {
			article, next := &p.tokens[i], &p.tokens[i+1]
			if article.Lower != written || article.Text != written && !opens(p.tokens, i) || p.touches(i+1) ||
				p.touches(i) && !opens(p.tokens, i) {
				continue
			}
			if canFollowArticle(next) && english.Indefinite(next.Text) == wanted && !hasTwoSounds(next) {
				all = append(all, found{edit: p.rewrite(i, i+1, wanted), focus: next.Text})
			}
		}
		return all
	}
}

// canFollowArticle rules out the letter a ("a or b") and "an" typed for "and".
func canFollowArticle(next *english.Token) bool {
	if next.Kind == english.Number {
		return next.Text[0] == '8'
	}
	return next.Kind == english.Word && len(next.Text) > 1 && next.Lower != "another" &&
		(strings.HasPrefix(next.Tag, "NN") || strings.HasPrefix(next.Tag, "JJ") || oneOf(next.Tag, "RB", "VBN", "VBG", "VB"))
}

// hasTwoSounds reports whether speakers differ on how a word begins, or it is too rare to tell.
func hasTwoSounds(word *english.Token) bool {
	if word.Kind == english.Number {
		return false
	}
	head, _, _ := strings.Cut(word.Lower, "-")
	return strings.HasPrefix(head, "histor") || strings.HasPrefix(head, "herb") || oneOf(head, "homage", "hotel") ||
		len(word.Text) > 1 && isShouted(word.Text[:2]) || english.FormsOf(head) == 0 && strings.ContainsAny(head[:1], "uhxfmnlrs")
}

func doubledWords(p *passage) (all []found) {
	for i := 1; i < len(p.tokens); i++ {
		first, second := &p.tokens[i-1], &p.tokens[i]
		if first.Lower != second.Lower || second.Kind != english.Word || second.Text != second.Lower && second.Text != "I" {
			continue
		}
		cleft := second.Lower == "is" && slices.ContainsFunc(p.tokens[:i], func(t english.Token) bool { return t.Tag == "WP" || t.Lower == "all" })
		if !cleft && oneOf(second.Lower, "is", "the", "a", "an", "to", "of", "and", "with", "at", "from", "i", "we", "they", "she",
			"my", "our", "their", "your", "are", "be", "will", "would", "should", "because", "but", "or", "if", "when") &&
			(first.Text == first.Lower || opens(p.tokens, i-1) || first.Text == "I") {
			all = append(all, found{edit: edit{first.End, second.End, ""}, focus: second.Text})
		}
	}
	return all
}

func splitCannot(p *passage) (all []found) {
	for i := 1; i < len(p.tokens)-1; i++ {
		if p.tokens[i].Lower == "not" && p.tokens[i-1].Lower == "can" && !p.touches(i) && !oneOf(p.tokens[i+1].Lower, "only", "just") {
			all = append(all, found{edit: p.rewrite(i-1, i+1, "cannot")})
		}
	}
	return all
}

func lowerCaseStart(p *passage) []found {
	first := &p.tokens[0]
	if first.Kind != english.Word || first.Text != first.Lower || len(p.tokens) < 3 || strings.ContainsAny(first.Text, "._0123456789") ||
		len(first.Text) == 1 && !oneOf(first.Text, "a", "i") || p.tokens[1].Text == ")" || capital(first.Text) == first.Text {
		return nil
	}
	// After a line that does not end in a stop, this may be the rest of a wrapped sentence.
	if p.index > 0 {
		before := p.sentences[p.index-1].Tokens
		stop := before[len(before)-1]
		if !oneOf(stop.Text, ".", "!", "?") || stop.End == first.Start ||
			len(before) > 1 && len(before[len(before)-2].Text) == 1 && before[len(before)-2].Kind == english.Word || // Ph. D.
			stop.Text == "!" && len(before) > 1 && strings.HasPrefix(before[len(before)-2].Tag, "NNP") { // a name such as K-On!
			return nil
		}
	}
	if p.neighbour(-1) == nil && !slices.ContainsFunc(p.tokens, func(t english.Token) bool { return oneOf(t.Text, ".", "!", "?") }) {
		return nil
	}
	return []found{{edit: edit{first.Start, first.End, capital(first.Text)}}}
}
