// Package check finds errors in a learner's English, with a reason and
// evidence for each fix.
package check

import (
	"strings"

	"eisaku/engine/internal/finding"
	"eisaku/resources/wording"
)

// Type is a kind of error. Its value is its name in the command line's JSON.
type Type string

// The kinds of error.
const (
	Article     = Type(finding.Article)
	Number      = Type(finding.Number)
	Preposition = Type(finding.Preposition)
	Agreement   = Type(finding.Agreement)
	VerbForm    = Type(finding.VerbForm)
	Spelling    = Type(finding.Spelling)
	Other       = Type(finding.Other)
)

// Types lists the kinds of error in the order that reports show them.
func Types() []Type {
	var types []Type
	for _, t := range finding.Types() {
		types = append(types, Type(t))
	}
	return types
}

// Name is what a learner calls this kind of error.
func (t Type) Name(lang wording.Lang) string {
	switch t {
	case Article:
		return lang.Say("冠詞", "Article")
	case Number:
		return lang.Say("単数・複数", "Singular/plural")
	case Preposition:
		return lang.Say("前置詞", "Preposition")
	case Agreement:
		return lang.Say("主語と動詞の一致", "Agreement")
	case VerbForm:
		return lang.Say("動詞の形", "Verb form")
	case Spelling:
		return lang.Say("つづり", "Spelling")
	default:
		return lang.Say("その他", "Other")
	}
}

// Span is a stretch of the checked text, in bytes; End is exclusive.
type Span struct {
	Start, End int
}

// Finding is one suggested fix. Its Span is what Replacement replaces, and is
// empty for an insertion.
type Finding struct {
	Span
	Mark         Span     // the words to underline; never empty, and never smaller than Span but for spaces
	Replacement  string   // carries the spaces it needs
	Alternatives []string // other replacements for Span, best first
	Type         Type
	Confidence   float64
	Advice       bool         // worth a look but maybe right as it is; Apply leaves it alone
	ReasonID     string       // stable name of the reason, for grouping like mistakes
	Reason       wording.Text // may give the answer away
	Hint         wording.Text // points the way without the answer
	Example      string       // a correct English sentence that shows the point; may be empty
}

// Preview returns the marked words of text as written, and with replacement in
// place of the finding's span.
func (f Finding) Preview(text, replacement string) (written, fixed string) {
	start, end := min(f.Start, f.Mark.Start), max(f.End, f.Mark.End)
	return text[start:end], text[start:f.Start] + replacement + text[f.End:end]
}

// Countability is the verdict of the counts on a noun in its phrase.
type Countability string

// The verdicts; the zero value means that the counts do not tell.
const (
	Countable   Countability = "countable"
	Uncountable Countability = "uncountable"
)

// PhraseCount is how often one wording occurs in the corpus.
type PhraseCount struct {
	Label   string // the part that varies, such as "the dogs"
	Count   int
	Written bool // the wording in the checked text
	Fixed   bool // the wording after the fix
}

// Evidence is what the corpus says about a finding. With no Counts it says nothing.
type Evidence struct {
	Phrase       string        // what was counted, with _ for the part that varies
	Counts       []PhraseCount // for a noun, the six classes: a, the, none × singular, plural
	Countability Countability
	Examples     []string // sentences from installed packs that use the fixed wording
	Sources      []string // for each example, its pack and any file
}

// Apply returns text with every finding's fix made, advice excepted. The
// findings must come from one check of that text.
func Apply(text string, findings []Finding) string {
	var fixed strings.Builder
	done := 0
	for _, f := range findings {
		if f.Advice {
			continue
		}
		fixed.WriteString(text[done:f.Start])
		fixed.WriteString(f.Replacement)
		done = f.End
	}
	fixed.WriteString(text[done:])
	return fixed.String()
}
