package check

import (
	"slices"
	"strings"

	"eisaku/engine/internal/countability"
	"eisaku/engine/internal/finding"
)

// dropUnfitArticle widens a change of number that would leave "an advice" or
// "a dogs", so that it takes the article away too.
func (p *passage) dropUnfitArticle(s *suggestion) {
	if s.Type != Number || s.Advice {
		return
	}
	sentence, phrase, found := p.nounAt(s.Span)
	if !found {
		return
	}
	tokens, noun := sentence.Tokens, strings.ToLower(s.Replacement)
	if s.Span != (Span{tokens[phrase.Head].Start, tokens[phrase.Head].End}) {
		return
	}
	edits := []finding.Edit{{Token: phrase.Head, Word: noun}}
	article, plural := finding.NounForm(tokens, phrase, edits)
	if article != "a" || finding.IsCounted(tokens, phrase) || !plural && countability.Of(noun) != countability.Uncountable {
		return
	}
	wider := finding.Propose(p.text, sentence, [][]finding.Edit{slices.Insert(edits, 0, finding.Edit{Token: phrase.Determiner})})
	s.Span, s.Replacement, s.Alternatives, s.source = Span{wider.Start, wider.End}, wider.Replacement, nil, byWholePhrase
	s.Mark = s.Span
}
