package check

import (
	"context"
	"strings"

	"eisaku/engine/internal/corrector"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
	"eisaku/engine/internal/reason"
)

// learned asks the neural model, which reads the text with its spelling mended.
func (p *passage) learned(ctx context.Context, misspelt []finding.Proposal, least float64) ([]suggestion, error) {
	model, err := corrector.Shipped()
	if err != nil {
		return nil, err
	}
	for _, m := range misspelt {
		i := p.sentenceAt(m.End)
		if first, end := tokensIn(p.sentences[i].Tokens, Span{m.Start, m.End}); end == first+1 && !strings.ContainsAny(m.Replacement, " '’") {
			p.words(i)[first].Text = m.Replacement
		}
	}
	fixes, err := model.Correct(ctx, p.read, least)
	if err != nil {
		return nil, err
	}
	var found []suggestion
	for i, ofSentence := range fixes[len(fixes)-len(p.sentences):] {
		for _, fix := range ofSentence {
			found = append(found, p.explained(i, fix))
		}
	}
	return found, nil
}

func (p *passage) explained(i int, fix corrector.Fix) suggestion {
	ways := append([][]finding.Edit{fix.Edits}, fix.Rivals...)
	if fix.Phrase != nil {
		return p.nounSuggestion(i, *fix.Phrase, ways, fix.Confidence)
	}
	proposal := finding.Propose(p.text, p.sentences[i], ways)
	proposal.Type, proposal.Confidence = fix.Type, fix.Confidence
	proposal.Explanation = reason.Word(reason.WordCase{Sentence: p.parsed(i), Token: fix.Lead.Token, Insert: fix.Lead.Insert, New: fix.Lead.Word, Type: fix.Type})
	return suggest(proposal, p.markFor(Span{proposal.Start, proposal.End}), byModel)
}

// nounSuggestion words a change of article or number; the first way is the fix.
func (p *passage) nounSuggestion(i int, phrase english.NounPhrase, ways [][]finding.Edit, confidence float64) suggestion {
	sentence := p.parsed(i)
	form := func(edits []finding.Edit) reason.Form {
		article, plural := finding.NounForm(sentence.Tokens, phrase, edits)
		return reason.Form{Article: article, Plural: plural}
	}
	noun := reason.NounCase{Sentence: sentence, Phrase: phrase, From: form(nil), To: form(ways[0]), Mentioned: p.words(i)[phrase.Head].Mention >= corrector.Distant}
	for _, way := range ways[1:] {
		noun.Also = append(noun.Also, form(way))
	}
	explanation := reason.Noun(noun)
	if reason.IsDecisive(explanation) {
		ways = ways[:1]
	}
	proposal := finding.Propose(p.text, sentence, ways)
	proposal.Type, proposal.Confidence, proposal.Explanation = finding.Article, confidence, explanation
	if noun.From.Plural != noun.To.Plural {
		proposal.Type = finding.Number
	}
	from := byModel
	if len(ways[0]) > 1 {
		from = byWholePhrase
	}
	return suggest(proposal, Span{sentence.Tokens[phrase.Start].Start, sentence.Tokens[phrase.Head].End}, from)
}
