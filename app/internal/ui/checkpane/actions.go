package checkpane

import (
	"eisaku/engine/check"
	"eisaku/engine/document"
	"eisaku/resources/wording"
)

// step goes to the next or the previous finding, round the ends.
func (p *pane) step(by int) {
	if count := len(p.review.items); count > 0 {
		p.visit((p.review.index() + by + count) % count)
	}
}

// visit opens a finding's card and puts the caret at its words.
func (p *pane) visit(index int) {
	p.review.goTo(index)
	p.showCurrent()
}

func (p *pane) showCurrent() {
	if it, ok := p.review.current(); ok {
		end := it.at(it.Mark).End
		p.editor.Select(end, end)
	}
	p.showReview()
	p.Shown()
}

// hidden reports whether hint mode still holds back a finding's answer.
func (p *pane) hidden(f *found) bool {
	return p.on(hintsKey) && f.Type != japanese && !p.revealed[f.context]
}

// acceptOrReveal makes the current fix, or in hint mode first shows it.
func (p *pane) acceptOrReveal() {
	switch it, ok := p.review.current(); {
	case !ok:
	case p.hidden(it.found):
		p.revealed[it.context] = true
		p.showCurrent()
	case it.hasFix():
		p.accept(it.Replacement)
	}
}

func (p *pane) accept(replacement string) {
	it, ok := p.review.current()
	if !ok {
		return
	}
	span := it.at(it.Span)
	p.editor.Replace(span.Start, span.End, replacement)
	p.check()
	p.showCurrent()
}

func (p *pane) ignore() {
	if it, ok := p.review.current(); ok {
		p.review.ignore(it.context)
		p.showCurrent()
		p.host.SetStatus(wording.Text{
			JA: "指摘を無視しました。「英文チェック」メニューから戻せます。",
			EN: "The finding is ignored. The Check menu can restore it.",
		})
	}
}

func (p *pane) restoreIgnored() {
	count := p.review.restore()
	if count == 0 {
		p.host.SetStatus(wording.Text{JA: "いまの文章に、無視した指摘はありません。", EN: "The text has no ignored findings now."})
		return
	}
	p.host.SetStatus(wording.Textf("無視した指摘を %d 件戻しました。", "Findings restored: %d.", count))
	p.showCurrent()
}

func (p *pane) undo() {
	before := p.editor.State()
	if p.editor.Undo(); p.editor.State() == before {
		p.host.SetStatus(wording.Text{JA: "元に戻せる操作はありません。", EN: "There is nothing to undo."})
	}
	p.Shown()
}

// acceptAll makes every fix but the advice, as one undo step.
func (p *pane) acceptAll() {
	if p.on(hintsKey) {
		p.host.SetStatus(wording.Text{JA: "ヒントモードでは、まとめて修正できません。", EN: "In hint mode, fixes are made one at a time."})
		return
	}
	var fixes []check.Finding
	for _, it := range p.review.items {
		if !it.Advice {
			fixes = append(fixes, check.Finding{Span: it.at(it.Span), Replacement: it.Replacement})
		}
	}
	if len(fixes) == 0 {
		p.host.SetStatus(wording.Text{JA: "まとめて修正できる指摘はありません。", EN: "There are no fixes to make all at once."})
		return
	}
	first, last := fixes[0].Start, fixes[len(fixes)-1].End
	p.editor.Replace(first, last, check.Apply(p.editor.Slice(0, last), fixes)[first:])
	p.host.SetStatus(wording.Textf("%d か所を修正しました。「元に戻す」で取り消せます。", "Fixes made: %d. Undo takes them back.", len(fixes)))
	p.Shown()
}

// mend joins the hard-wrapped lines of the selection or the whole text.
func (p *pane) mend() {
	start, end := p.editor.Selection()
	if start == end {
		start, end = 0, p.editor.Len()
	}
	text := p.editor.Slice(start, end)
	if mended := document.Mend(text); mended != text {
		p.editor.Replace(start, end, mended)
		return
	}
	p.host.SetStatus(wording.Text{JA: "整える改行はありませんでした。", EN: "No line breaks needed mending."})
}
