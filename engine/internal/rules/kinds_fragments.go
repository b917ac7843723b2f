package rules

import (
	"slices"

	"eisaku/engine/internal/english"
)

// longMainClause is the length in tokens past which a reason added to it reads better after a comma.
const longMainClause = 8

// joinablePeriod returns the full stop of the sentence before, if this statement could be joined to it.
func (p *passage) joinablePeriod() *english.Token {
	before := p.neighbour(-1)
	if len(before) < 3 || before[len(before)-1].Text != "." || before[len(before)-2].Kind == english.Punct ||
		!oneOf(p.Tokens[len(p.Tokens)-1].Text, ".", "!") {
		return nil
	}
	return &before[len(before)-1]
}

func becauseFragment(p *passage) []found {
	if p.Tokens[0].Lower != "because" || len(p.Tokens) < 4 {
		return nil
	}
	period, body := p.joinablePeriod(), 1
	if p.Tokens[1].Text == "," {
		body = 2
	}
	if period == nil || hasMainClause(p.Tokens[body:]) {
		return nil
	}
	joint := " because "
	if len(p.neighbour(-1)) > longMainClause {
		joint = "," + joint
	}
	return []found{{fix: replace(period.Start, p.Tokens[body].Start, joint)}}
}

// hasMainClause reports whether what follows "because" may hold a second, independent clause.
func hasMainClause(tokens []english.Token) bool {
	// The first finite verb belongs to "because", and each later one needs a linking word of its own.
	allowed, commas := 1, 0
	if tokens[0].Lower == "of" {
		allowed = 0
	} else if tokens[0].Is("if", "when") {
		commas = 1
	}
	for i, token := range tokens[:len(tokens)-1] {
		next := tokens[i+1]
		switch {
		case token.Text == "," || token.Text == ";":
			if commas--; commas < 0 && !next.Is("and", "but", "which", "such", "especially") {
				return true
			}
		case token.IsFinite():
			if allowed--; allowed < 0 {
				return true
			}
			if oneOf(token.Lemma, "think", "know", "believe", "hope", "feel") && next.Tag == "PRP" {
				allowed++
			}
		case token.Tagged("WDT", "WP", "WRB"), token.Tag == "IN" && token.Is("if", "that", "while", "because"),
			token.Tag == "CC" && (next.IsFinite() || next.Tagged("PRP", "EX")):
			allowed++
		}
	}
	return false
}

func exampleFragment(p *passage) []found {
	if len(p.Tokens) < 5 || p.Tokens[0].Lower != "for" || !p.Tokens[1].Is("example", "instance") {
		return nil
	}
	period := p.joinablePeriod()
	mayBeVerb := func(t english.Token) bool { return t.IsFinite() || t.Tagged("VB", "VBN", "PRP") }
	listed := slices.ContainsFunc(p.Tokens, func(t english.Token) bool { return t.Tag == "CC" || t.Lower == "etc." })
	if period == nil || !listed || slices.ContainsFunc(p.Tokens, mayBeVerb) {
		return nil
	}
	return []found{{fix: replace(period.Start, p.Tokens[0].End, ", for")}}
}

// whenFragment joins "When I was small." to the sentence after it.
func whenFragment(p *passage) []found {
	last, next := p.Tokens[len(p.Tokens)-1], p.neighbour(1)
	if !p.Tokens[0].Is("when", "if", "although") || len(p.Tokens) < 5 || last.Text != "." || next == nil ||
		!next[0].Is("i", "we", "you", "he", "she", "they", "it", "my", "please") {
		return nil
	}
	// A second pronoun or "please" may open a main clause whose verb the tagger has missed.
	subject := func(t english.Token) bool {
		return t.Is("i", "we", "he", "she", "they", "please") || t.Tag == "VB" && t.Lower != "be"
	}
	if !slices.ContainsFunc(p.Tokens, english.Token.IsFinite) || p.Tokens[1].IsFinite() || hasMainClause(p.Tokens[1:]) || slices.ContainsFunc(p.Tokens[2:], subject) {
		return nil
	}
	opener := next[0].Lower
	if opener == "i" {
		opener = "I"
	}
	return []found{{fix: replace(last.Start, next[0].End, ", "+opener), focus: p.Tokens[0].Text}}
}
