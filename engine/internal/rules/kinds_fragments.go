package rules

import (
	"slices"

	"eisaku/engine/internal/english"
)

// longMainClause is the length in tokens past which a reason added to it reads better after a comma.
const longMainClause = 8

func isFinite(token english.Token) bool { return oneOf(token.Tag, "VBP", "VBZ", "VBD", "MD") }

// joinablePeriod returns the full stop of the sentence before, if this statement could be joined to it.
func (p *passage) joinablePeriod() *english.Token {
	before := p.neighbour(-1)
	if len(before) < 3 || before[len(before)-1].Text != "." || before[len(before)-2].Kind == english.Punct ||
		!oneOf(p.tokens[len(p.tokens)-1].Text, ".", "!") {
		return nil
	}
	return &before[len(before)-1]
}

func becauseFragment(p *passage) []found {
	if p.tokens[0].Lower != "because" || len(p.tokens) < 4 {
		return nil
	}
	period, body := p.joinablePeriod(), 1
	if p.tokens[1].Text == "," {
		body = 2
	}
	if period == nil || hasMainClause(p.tokens[body:]) {
		return nil
	}
	joint := " because "
	if len(p.neighbour(-1)) > longMainClause {
		joint = "," + joint
	}
	return []found{{edit: edit{period.Start, p.tokens[body].Start, joint}}}
}

// hasMainClause reports whether what follows "because" may hold a second, independent clause.
func hasMainClause(tokens []english.Token) bool {
	// The first finite verb belongs to "because", and each later one needs a linking word of its own.
	allowed, commas := 1, 0
	if tokens[0].Lower == "of" {
		allowed = 0
	} else if oneOf(tokens[0].Lower, "if", "when") {
		commas = 1
	}
	for i, token := range tokens[:len(tokens)-1] {
		next := tokens[i+1]
		switch {
		case token.Text == "," || token.Text == ";":
			if commas--; commas < 0 && !oneOf(next.Lower, "and", "but", "which", "such", "especially") {
				return true
			}
		case isFinite(token):
			if allowed--; allowed < 0 {
				return true
			}
			if oneOf(token.Lemma, "think", "know", "believe", "hope", "feel") && next.Tag == "PRP" {
				allowed++
			}
		case oneOf(token.Tag, "WDT", "WP", "WRB"), token.Tag == "IN" && oneOf(token.Lower, "if", "that", "while", "because"),
			token.Tag == "CC" && (isFinite(next) || oneOf(next.Tag, "PRP", "EX")):
			allowed++
		}
	}
	return false
}

func exampleFragment(p *passage) []found {
	if len(p.tokens) < 5 || p.tokens[0].Lower != "for" || !oneOf(p.tokens[1].Lower, "example", "instance") {
		return nil
	}
	period := p.joinablePeriod()
	mayBeVerb := func(t english.Token) bool { return isFinite(t) || oneOf(t.Tag, "VB", "VBN", "PRP") }
	listed := slices.ContainsFunc(p.tokens, func(t english.Token) bool { return t.Tag == "CC" || t.Lower == "etc." })
	if period == nil || !listed || slices.ContainsFunc(p.tokens, mayBeVerb) {
		return nil
	}
	return []found{{edit: edit{period.Start, p.tokens[0].End, ", for"}}}
}

// whenFragment joins "When I was small." to the sentence after it.
func whenFragment(p *passage) []found {
	last, next := p.tokens[len(p.tokens)-1], p.neighbour(1)
	if !oneOf(p.tokens[0].Lower, "when", "if", "although") || len(p.tokens) < 5 || last.Text != "." || next == nil ||
		!oneOf(next[0].Lower, "i", "we", "you", "he", "she", "they", "it", "my", "please") {
		return nil
	}
	// A second pronoun or "please" may open a main clause whose verb the tagger has missed.
	subject := func(t english.Token) bool {
		return oneOf(t.Lower, "i", "we", "he", "she", "they", "please") || t.Tag == "VB" && t.Lower != "be"
	}
	if !slices.ContainsFunc(p.tokens, isFinite) || isFinite(p.tokens[1]) || hasMainClause(p.tokens[1:]) || slices.ContainsFunc(p.tokens[2:], subject) {
		return nil
	}
	opener := next[0].Lower
	if opener == "i" {
		opener = "I"
	}
	return []found{{edit: edit{last.Start, next[0].End, ", " + opener}, focus: p.tokens[0].Text}}
}
