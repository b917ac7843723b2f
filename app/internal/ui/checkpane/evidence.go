package checkpane

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/check"
	"eisaku/resources/wording"
)

// noWord is the checker's label for the version that leaves the place empty.
const noWord = "–"

// evidence is what the corpus says about the open card, the only one that it is fetched for.
type evidence struct {
	context string // of the finding
	found   *check.Evidence
	err     error
	job     shell.Job
}

func (p *pane) fetchEvidence() {
	e := &p.evidence
	it, ok := p.review.current()
	if ok && it.context == e.context {
		return
	}
	e.job.Cancel()
	*e = evidence{}
	if !ok || it.Type == japanese {
		return
	}
	e.context = it.context
	analysis := p.engine
	shell.Run(p.host, &e.job, func(context.Context) (check.Evidence, error) { return analysis.Evidence(it.paragraph, it.Finding) },
		func(found check.Evidence, err error) {
			e.found, e.err = &found, err
			p.side.refresh()
		})
}

func (p *pane) evidenceParts(f *found) []fyne.CanvasObject {
	lang, e := p.host.Lang(), p.evidence.found
	if p.evidence.err != nil {
		return []fyne.CanvasObject{widget.NewSeparator(), kit.NewNote(lang.Explain(p.evidence.err))}
	}
	if e == nil || len(e.Counts) == 0 {
		return nil
	}
	parts := []fyne.CanvasObject{widget.NewSeparator(), countsChart(e.Phrase, e.Counts, f.color(), lang)}
	for _, note := range evidenceNotes(e, lang) {
		parts = append(parts, kit.NewNote(note))
	}
	return parts
}

func countsChart(phrase string, counts []check.PhraseCount, color fyne.ThemeColorName, lang wording.Lang) fyne.CanvasObject {
	bars := make([]kit.Bar, len(counts))
	for i, count := range counts {
		bars[i] = kit.Bar{Label: count.Label, Value: float64(count.Count)}
		if count.Label == noWord {
			bars[i].Label = lang.Say("（なし）", "(none)")
		}
		if count.Fixed {
			bars[i].Color, bars[i].Note = color, lang.Say("修正案", "suggested")
		} else if count.Written {
			bars[i].Note = lang.Say("いまの形", "yours")
		}
	}
	caption := lang.Sayf("コーパスで「%s」の形が使われた回数", "Corpus counts for “%s”", phrase)
	if phrase == "" || phrase == "_" {
		caption = lang.Say("コーパスで使われた回数", "Corpus counts")
	}
	return kit.SpacedColumn(2, kit.NewNote(caption), kit.BarChart(bars))
}

func evidenceNotes(e *check.Evidence, lang wording.Lang) (notes []string) {
	if favoursWritten(e.Counts) {
		notes = append(notes, lang.Say("回数では、いまの形のほうが多く使われています。ただし近くの数語を数えただけなので、文全体を読んで判断してください。",
			"Your form is the commoner one here. But only the nearest words were counted, so judge by the whole sentence."))
	}
	switch e.Countability {
	case check.Countable:
		notes = append(notes, lang.Say("おもに、数えられる名詞（可算名詞）として使われています。", "This noun is mostly used as countable."))
	case check.Uncountable:
		notes = append(notes, lang.Say("おもに、数えられない名詞（不可算名詞）として使われています。", "This noun is mostly used as uncountable."))
	}
	for i, example := range e.Examples {
		notes = append(notes, lang.Sayf("用例：%s［%s］", "In use: %s [%s]", example, e.Sources[i]))
	}
	return notes
}

func favoursWritten(counts []check.PhraseCount) bool {
	var written, fixed int
	for _, count := range counts {
		if count.Written {
			written = count.Count
		} else if count.Fixed {
			fixed = count.Count
		}
	}
	return written > fixed
}
