package checkpane

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/check"
)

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
	bars := make([]kit.Bar, len(e.Counts))
	for i, count := range e.Counts {
		bars[i] = kit.Bar{Label: count.Label, Value: float64(count.Count)}
		if count.Fixed {
			bars[i].Color, bars[i].Note = f.color(), lang.Say("修正案", "suggested")
		} else if count.Written {
			bars[i].Note = lang.Say("いまの形", "yours")
		}
	}
	caption := lang.Sayf("コーパスで「%s」を数えた結果", "Corpus counts for “%s”", e.Phrase)
	if e.Phrase == "" || e.Phrase == "_" {
		caption = lang.Say("コーパスで使われている回数", "Corpus counts")
	}
	parts := []fyne.CanvasObject{widget.NewSeparator(), kit.SpacedColumn(2, kit.NewNote(caption), kit.BarChart(bars))}
	switch e.Countability {
	case check.Countable:
		parts = append(parts, kit.NewNote(lang.Say("この名詞は、おもに数えられる名詞（可算）として使われています。", "This noun is mostly used as countable.")))
	case check.Uncountable:
		parts = append(parts, kit.NewNote(lang.Say("この名詞は、おもに数えられない名詞（不可算）として使われています。", "This noun is mostly used as uncountable.")))
	}
	for _, example := range e.Examples[:min(len(e.Examples), 2)] {
		parts = append(parts, kit.NewNote(lang.Say("用例：", "In use: ")+example))
	}
	return parts
}
