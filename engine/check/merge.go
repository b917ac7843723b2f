package check

import (
	"cmp"
	"slices"
	"strings"

	"eisaku/engine/internal/finding"
)

// source ranks where a suggestion came from. Of two that clash, the lower stays:
// a rule's reason is more exact than the model's, and a misspelt word must be
// mended before its grammar can be judged.
type source int

const (
	bySpeller     source = iota
	byWholePhrase        // a fix of both article and number, of which a rule may see only half
	byRule
	byModel
	byFallback // a rule that the model may know better: the article should go, or the verb be past
	byAdvice
)

type suggestion struct {
	Finding
	source source
}

func suggest(p finding.Proposal, mark Span, from source) suggestion {
	e := p.Explanation
	return suggestion{Finding{
		Span: Span{p.Start, p.End}, Mark: mark, Replacement: p.Replacement, Alternatives: p.Alternatives,
		Type: Type(p.Type), Confidence: p.Confidence, Advice: p.Advice,
		ReasonID: e.ID, Reason: e.Reason, Hint: e.Hint, Example: e.Example,
	}, from}
}

func (p *passage) marked(proposals []finding.Proposal, from source) []suggestion {
	suggestions := make([]suggestion, len(proposals))
	for i, proposal := range proposals {
		s := suggest(proposal, p.markFor(Span{proposal.Start, proposal.End}), from)
		if s.Type == Article && s.Start == s.End {
			s.Mark.End = max(s.Mark.End, p.endOfNounAfter(s.Start))
		}
		switch {
		case s.Advice:
			s.source = byAdvice
		case proposal.Yields:
			s.source = byFallback
		}
		suggestions[i] = s
	}
	return suggestions
}

// merge returns the suggestions in order, keeping the better of any two that clash.
func (p *passage) merge(suggestions []suggestion) []Finding {
	slices.SortStableFunc(suggestions, func(a, b suggestion) int { return cmp.Compare(a.reach().Start, b.reach().Start) })
	var findings []Finding
	for len(suggestions) > 0 {
		count, end := 1, suggestions[0].reach().End
		for ; count < len(suggestions) && suggestions[count].reach().Start <= end+1; count++ {
			end = max(end, suggestions[count].reach().End)
		}
		findings, suggestions = append(findings, settle(suggestions[:count])...), suggestions[count:]
	}
	return findings
}

// settle chooses among suggestions that lie close together.
func settle(near []suggestion) []Finding {
	slices.SortStableFunc(near, func(a, b suggestion) int {
		return cmp.Or(cmp.Compare(a.source, b.source), cmp.Compare(b.Confidence, a.Confidence))
	})
	var kept []suggestion
	var findings []Finding
	for _, s := range near {
		if !slices.ContainsFunc(kept, s.clashes) {
			kept, findings = append(kept, s), append(findings, s.Finding)
		}
	}
	slices.SortFunc(findings, func(a, b Finding) int { return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End)) })
	return findings
}

func (f Finding) reach() Span { return Span{min(f.Start, f.Mark.Start), max(f.End, f.Mark.End)} }

// clashes reports whether two suggestions edit the same text, or are a rule's
// and the model's answers to what is probably one fault ("many homework").
func (s suggestion) clashes(other suggestion) bool {
	if s.Start < other.End && other.Start < s.End || s.Span == other.Span {
		return true
	}
	isGrammar := func(s suggestion) bool { return s.source != bySpeller && s.source != byAdvice && s.Type != Other }
	if s.source == other.source && s.source != byWholePhrase {
		return false
	}
	a, b := s.reach(), other.reach()
	if isGrammar(s) && isGrammar(other) {
		return a.Start <= b.End+1 && b.Start <= a.End+1 && s.Type.concernsNoun() == other.Type.concernsNoun() || a.Start < b.End && b.Start < a.End
	}
	// A rule that rewrites words, not marks, has decided about their phrase.
	return s.source != bySpeller && other.source != bySpeller && s.source != byAdvice && a.Start < b.End && b.Start < a.End && rewritesWords(s) && rewritesWords(other)
}

func rewritesWords(s suggestion) bool { return !strings.HasPrefix(s.Replacement, ",") }

func (t Type) concernsNoun() bool { return t == Article || t == Number }
