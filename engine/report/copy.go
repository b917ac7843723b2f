package report

import (
	"cmp"
	"fmt"

	"eisaku/resources/wording"
)

// markedCopy is a pupil's sheet with its wording settled, ready for either
// format. With hints only it holds no answer, so that none can leak.
type markedCopy struct {
	Class, Name, Score string
	Paragraphs         [][]copyPiece
	Remarks            []*remark
	Headings           [4]string // of the remarks' columns, after the number
	Caveat             string
	Hints              bool
}

type copyPiece struct {
	Text   string
	Remark *remark
}

type remark struct {
	Number             int
	Advice             bool
	Kind, Wrong, Right string
	Why, Example       string
}

func copyOf(class string, p Pupil, options Options) markedCopy {
	lang := options.Lang
	c := markedCopy{
		Class: class, Name: p.Name, Score: p.Tally().Score(lang),
		Headings: [4]string{lang.Say("種類", "Kind"), lang.Say("書いた形", "You wrote"), lang.Say("直した形", "Correction"), lang.Say("理由", "Why")},
		Caveat:   caveat(lang), Hints: options.Hints,
	}
	if options.Hints {
		c.Headings[2], c.Headings[3] = lang.Say("自分で直してみよう", "Your correction"), lang.Say("ヒント", "Hint")
	}
	examplesGiven := map[string]bool{}
	for _, paragraph := range p.Paragraphs() {
		var pieces []copyPiece
		for _, piece := range paragraph {
			marked := copyPiece{Text: piece.Text}
			if piece.Note != nil {
				marked.Remark = remarkOf(*piece.Note, options)
				if example := marked.Remark.Example; examplesGiven[example] {
					marked.Remark.Example = ""
				} else {
					examplesGiven[example] = true
				}
				c.Remarks = append(c.Remarks, marked.Remark)
			}
			pieces = append(pieces, marked)
		}
		c.Paragraphs = append(c.Paragraphs, pieces)
	}
	if len(c.Remarks) == 0 {
		c.Caveat = lang.Say("直すところは見つかりませんでした。", "Nothing to correct was found. ") + c.Caveat
	}
	return c
}

func caveat(lang wording.Lang) string {
	return lang.Say("Eisaku による自動チェックのため、見落としや誤った指摘が含まれることがあります。",
		"Checked automatically by Eisaku, which can miss errors and can be wrong.")
}

func remarkOf(n Note, options Options) *remark {
	lang := options.Lang
	r := &remark{Number: n.Number, Advice: n.Advice, Kind: n.Label(lang), Wrong: n.Wrong}
	if options.Hints {
		r.Why = cmp.Or(n.Hint.In(lang), lang.Say("下線部を見直しましょう。", "Look at the underlined words again."))
		return r
	}
	r.Right, r.Why = n.Fix(lang), n.Reason.In(lang)
	if n.Example != "" {
		r.Example = lang.Say("例: ", "Example: ") + n.Example
	}
	return r
}

// headline starts a comment in the margin.
func (r *remark) headline() string {
	if r.Right == "" {
		return fmt.Sprintf("%d. %s", r.Number, r.Kind)
	}
	return fmt.Sprintf("%d. %s: %s → %s", r.Number, r.Kind, r.Wrong, r.Right)
}
