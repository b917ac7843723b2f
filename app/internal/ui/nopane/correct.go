package nopane

import (
	"context"

	"eisaku/app/internal/ui/shell"
	"eisaku/engine/nophrase"
	"eisaku/japanese/attach"
	"eisaku/resources/wording"
)

func (p *pane) correct(phrase attach.Phrase, reading int) {
	p.amend(wording.Text{JA: "この読み方を覚えました。次からもこの句に使います。", EN: "This reading is kept, and will be used for the phrase from now on."},
		func(analyzer *nophrase.Analyzer) error { return analyzer.Correct(phrase, reading) })
}

func (p *pane) uncorrect(phrase attach.Phrase) {
	p.amend(wording.Text{JA: "訂正を取り消しました。", EN: "The correction is undone."},
		func(analyzer *nophrase.Analyzer) error { return analyzer.Uncorrect(phrase) })
}

func (p *pane) amend(done wording.Text, change func(*nophrase.Analyzer) error) {
	host := p.host
	host.Focus(p.editor) // the button that has the keyboard is about to go
	shell.Run(host, nil, func(context.Context) (struct{}, error) {
		analyzer, err := sharedAnalyzer(host)
		if err == nil {
			err = change(analyzer)
		}
		return struct{}{}, err
	}, func(_ struct{}, err error) {
		if err != nil {
			host.ShowError(err)
			return
		}
		host.SetStatus(done)
		p.analyse()
	})
}
