package checkpane

import (
	"slices"

	"eisaku/engine/check"
	"eisaku/engine/lookup"
	"eisaku/resources/wording"
)

// japanese is the type of a finding that offers English for a Japanese phrase.
const japanese check.Type = "japanese"

const mostChoices = 5

// withJapanese adds a finding for each span, in order. The span wins over a
// finding that would change the same text.
func withJapanese(text string, findings []check.Finding, spans []lookup.Span) []check.Finding {
	for _, span := range spans {
		offer := offerFor(text, span)
		findings = slices.DeleteFunc(findings, func(f check.Finding) bool {
			return f.Type != japanese && f.Start < offer.End && f.End > offer.Start
		})
		findings = append(findings, offer)
	}
	sortFindings(findings)
	return findings
}

func offerFor(text string, span lookup.Span) check.Finding {
	mark := check.Span{Start: span.Start, End: span.End}
	offer := check.Finding{Span: mark, Mark: mark, Type: japanese, Advice: true}
	if len(span.Candidates) == 0 {
		offer.Replacement, offer.Reason = text[span.Start:span.End], span.Problem()
		return offer
	}
	// Some candidates also change the article before them; one span must serve for all.
	candidates := span.Candidates[:min(len(span.Candidates), mostChoices)]
	for _, c := range candidates {
		offer.Span = check.Span{Start: min(offer.Start, c.Edit.Start), End: max(offer.End, c.Edit.End)}
	}
	var choices []string
	for _, c := range candidates {
		choices = append(choices, text[offer.Start:c.Edit.Start]+c.Edit.Text+text[c.Edit.End:offer.End])
	}
	offer.Replacement, offer.Alternatives = choices[0], choices[1:]
	source := candidates[0].Provenance()
	offer.Reason = wording.Text{
		JA: "言いたいことに合っているか、確かめてから置き換えてください。\n根拠：" + source.JA,
		EN: "Make sure that it says what you mean.\nSource: " + source.EN,
	}
	if candidates[0].Source == lookup.Composed {
		offer.Reason = wording.Text{
			JA: "単語の訳をつなげて作った候補なので、誤っていることがあります。意味を確かめてから選んでください。",
			EN: "These were put together word by word and may be wrong. Check the meaning before you choose.",
		}
	}
	return offer
}
