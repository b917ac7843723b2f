package checkpane

import (
	"path/filepath"
	"time"
	"unicode"

	"eisaku/app/internal/ui/editor"
	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
)

const (
	typingPause = 350 * time.Millisecond
	wordPause   = 1200 * time.Millisecond // a slow typist's half-typed word is not yet an error
	passBudget  = 400 * time.Millisecond  // of checking, before a long text's findings so far are shown
)

func pauseAfter(change editor.Change) time.Duration {
	if len(change.Text) == 1 && unicode.IsLetter(rune(change.Text[0])) {
		return wordPause
	}
	return typingPause
}

func (p *pane) edited(change editor.Change) {
	p.host.After(&p.checking, pauseAfter(change), p.check)
	if p.review.follow(change) {
		p.showReview()
	}
	p.host.Edited(p)
}

func (p *pane) caretMoved(offset int) {
	if i := p.review.under(offset); i >= 0 && i != p.review.index() {
		p.review.goTo(i)
		p.showReview()
	}
}

// check brings the findings up to date. An edit cancels it, so its result always fits the text.
func (p *pane) check() {
	next := pass{
		engine: p.engine, options: p.options(), paragraphs: p.editor.Paragraphs(),
		memory: p.memory, earlier: p.review.all(), budget: passBudget,
	}
	shell.Run(p.host, &p.checking, next.run, func(out outcome, err error) {
		if err != nil {
			// Beside the text, not in a dialog, which would come back at every pause in typing.
			p.summary.err, p.summary.pending = err, false
		} else {
			p.memory, p.summary = out.memory, out.summary
			p.review.set(out.items)
		}
		if p.summary.pending {
			p.check()
		}
		p.showReview()
	})
}

// checkAfresh is for when the same text may give other findings.
func (p *pane) checkAfresh() {
	p.memory, p.evidence.context = memory{}, ""
	p.check()
}

func (p *pane) showReview() {
	p.editor.SetMarks(p.review.marks())
	if p.side == nil { // the tab has not been shown yet
		return
	}
	p.fetchEvidence()
	p.side.refresh()
	p.showFooter()
}

func (p *pane) showFooter() {
	text := p.host.Say("無題", "Untitled")
	if p.file.path != "" {
		text = filepath.Base(p.file.path)
	} else if p.showsSample() {
		text = p.host.Say("例文（自分で書くには「新規」を押します）", "A sample (press New to write your own)")
	}
	switch {
	case p.summary.pending:
		text += p.host.Sayf("　・　チェック中… %d%%", "  ·  Checking… %d%%", int(p.summary.done*100))
	case p.summary.words == 1:
		text += p.host.Say("　・　1 語", "  ·  1 word")
	case p.summary.started:
		text += p.host.Sayf("　・　%s 語", "  ·  %s words", kit.Count(p.summary.words))
	}
	if p.on(paperKey) {
		text += p.host.Say("　・　論文の手法（冠詞と単数・複数のみ）", "  ·  The paper's method (articles and number only)")
	}
	p.footer.SetText(text)
}
