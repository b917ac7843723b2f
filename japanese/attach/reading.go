package attach

import (
	"strings"

	"eisaku/japanese/internal/judge"
)

func (h hearing) reading(p Phrase, cases []*judge.Case, modified int, probability float64) Reading {
	head := B
	if modified == 0 {
		head = A
	}
	// The adjective moves, and is bracketed, together with the words that belong to it.
	adjective := p.Lead + p.Adjective.Text
	return Reading{
		Head: head, Probability: probability, Modified: p.Chain[modified],
		Bracketing: bracket(adjective, p.Chain, modified, h.judge.Owners(h.found, modified)),
		Rewording:  reword(adjective, p.Chain, modified, cases[max(modified-1, 0)]),
	}
}

// bracket encloses every part of two or more words but the whole.
func bracket(adjective string, chain []Span, modified int, owners []int) string {
	type part struct {
		text     string
		compound bool
	}
	enclosed := func(p part) string {
		if p.compound {
			return "［" + p.text + "］"
		}
		return p.text
	}
	parts := make([]part, len(chain))
	for head, noun := range chain {
		parts[head] = part{text: noun.Text}
		for owner := head - 1; owner >= 0; owner-- {
			if owners[owner] == head {
				parts[head] = part{enclosed(parts[owner]) + "の" + enclosed(parts[head]), true}
			}
		}
		if head == modified {
			parts[head] = part{adjective + enclosed(parts[head]), true}
		}
	}
	return parts[len(parts)-1].text
}

// reword is given the case of A and B or, for a later noun, of that noun and the one before.
func reword(adjective string, chain []Span, modified int, c *judge.Case) string {
	join := func(nouns []Span) string {
		texts := make([]string, len(nouns))
		for i, noun := range nouns {
			texts[i] = noun.Text
		}
		return strings.Join(texts, "の")
	}
	hasLead := len(c.Adjective.Lead) > 0
	switch {
	case modified == 0 && c.HasAttribute() && c.Adjective.Subject == "":
		return chain[0].Text + "が" + adjective + join(chain[1:])
	case modified == 0:
		return "「" + adjective + chain[0].Text + "」の" + join(chain[1:])
	case modified < len(chain)-1:
		return join(chain[:modified]) + "の「" + adjective + chain[modified].Text + "」の" + join(chain[modified+1:])
	case hasLead || c.MayBeSubject():
		// Without the comma, A would read as the adjective's subject: 髪の長い少女.
		return join(chain[:modified]) + "の、" + adjective + join(chain[modified:])
	}
	return join(chain[:modified]) + "の" + adjective + join(chain[modified:])
}
