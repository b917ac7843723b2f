package rules

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
)

func wrongIndefinite(written, wanted string) func(*passage) []found {
	return func(p *passage) (all []found) {
		for i := range len(p.Tokens) - 1 {
			article, next := &p.Tokens[i], &p.Tokens[i+1]
			if article.Lower != written || article.Text != written && !english.Opens(p.Tokens, i) || p.touches(i+1) ||
				p.touches(i) && !english.Opens(p.Tokens, i) {
				continue
			}
			if canFollowArticle(next) && english.Indefinite(next.Text) == wanted && !hasTwoSounds(next) {
				all = append(all, found{fix: p.rewrite(i, i+1, wanted), focus: next.Text})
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
		(next.IsNoun() || strings.HasPrefix(next.Tag, "JJ") || next.Tagged("RB", "VBN", "VBG", "VB"))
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
	for i := 1; i < len(p.Tokens); i++ {
		first, second := &p.Tokens[i-1], &p.Tokens[i]
		if first.Lower != second.Lower || second.Kind != english.Word || second.Text != second.Lower && second.Text != "I" {
			continue
		}
		cleft := second.Lower == "is" && slices.ContainsFunc(p.Tokens[:i], func(t english.Token) bool { return t.Tag == "WP" || t.Lower == "all" })
		if !cleft && second.Is("is", "the", "a", "an", "to", "of", "and", "with", "at", "from", "i", "we", "they", "she",
			"my", "our", "their", "your", "are", "be", "will", "would", "should", "because", "but", "or", "if", "when") &&
			(first.Text == first.Lower || english.Opens(p.Tokens, i-1) || first.Text == "I") {
			all = append(all, found{fix: replace(first.End, second.End, ""), focus: second.Text})
		}
	}
	return all
}

func splitCannot(p *passage) (all []found) {
	for i := 1; i < len(p.Tokens)-1; i++ {
		if p.Tokens[i].Lower == "not" && p.Tokens[i-1].Lower == "can" && !p.touches(i) && !p.Tokens[i+1].Is("only", "just") {
			all = append(all, found{fix: p.rewrite(i-1, i+1, "cannot")})
		}
	}
	return all
}

func lowerCaseStart(p *passage) []found {
	first := &p.Tokens[0]
	if first.Kind != english.Word || first.Text != first.Lower || len(p.Tokens) < 3 || strings.ContainsAny(first.Text, "._0123456789") ||
		len(first.Text) == 1 && !oneOf(first.Text, "a", "i") || p.Tokens[1].Text == ")" || english.Capitalised(first.Text) == first.Text {
		return nil
	}
	// After a line that does not end in a stop, this may be the rest of a wrapped sentence.
	before := p.lineBefore
	if p.index > 0 {
		before = p.sentences[p.index-1].Tokens
	}
	if before != nil {
		stop := before[len(before)-1]
		if !oneOf(stop.Text, ".", "!", "?") || p.index > 0 && stop.End == first.Start ||
			len(before) > 1 && len(before[len(before)-2].Text) == 1 && before[len(before)-2].Kind == english.Word || // Ph. D.
			stop.Text == "!" && len(before) > 1 && strings.HasPrefix(before[len(before)-2].Tag, "NNP") { // a name such as K-On!
			return nil
		}
	}
	if p.neighbour(-1) == nil && !slices.ContainsFunc(p.Tokens, func(t english.Token) bool { return oneOf(t.Text, ".", "!", "?") }) {
		return nil
	}
	return []found{{fix: replace(first.Start, first.End, english.Capitalised(first.Text))}}
}
