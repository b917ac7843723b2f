package checkpane

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
)

// side is the panel of findings beside the text.
type side struct {
	pane     *pane
	content  *fyne.Container
	findings *fyne.Container
	count    *kit.Text
	list     *list
	notice   *fyne.Container
	noticed  string // the words of the notice on show
}

// sideWidth is the panel's least width: half of a small screen, or more for large text.
func sideWidth() float32 { return max(330, 20*theme.Size(kit.Body)) }

func newSide(p *pane) *side {
	s := &side{pane: p, count: kit.NewRichText(kit.Span{Bold: true}), list: newList(p), notice: container.NewStack()}
	s.count.OneLine = true
	header := container.NewBorder(nil, nil, nil, container.NewHBox(
		kit.QuietButton(p.host.Say("前へ", "Previous"), theme.MoveUpIcon(), func() { p.step(-1) }),
		kit.QuietButton(p.host.Say("次へ", "Next"), theme.MoveDownIcon(), func() { p.step(1) }),
	), kit.Inset(6, kit.Gap/2, s.count))
	s.findings = container.NewBorder(header, nil, nil, nil, s.list.scroll)
	strut := canvas.NewRectangle(nil) // so that the text is not wrapped anew when the first finding comes
	strut.SetMinSize(fyne.NewSize(sideWidth(), 0))
	s.content = container.NewStack(strut, s.findings, s.notice)
	return s
}

func (s *side) refresh() {
	p, findings := s.pane, s.findings
	if count := len(p.review.items); count > 0 && p.summary.err == nil {
		s.count.SetText(p.host.Sayf("指摘 %s / %s", "Finding %s of %s", kit.Count(p.review.index()+1), kit.Count(count)))
		if !findings.Visible() {
			findings.Show()
			findings.Resize(s.content.Size())
		}
		s.notice.Objects, s.noticed = nil, ""
		s.list.refresh()
		return
	}
	findings.Hide()
	icon, title, detail, actions := s.noticeParts()
	if title+detail != s.noticed {
		s.notice.Objects, s.noticed = []fyne.CanvasObject{kit.Hint(icon, title, detail, actions...)}, title+detail
		s.notice.Refresh()
	}
}

func (s *side) noticeParts() (icon fyne.Resource, title, detail string, actions []fyne.CanvasObject) {
	p, say := s.pane, s.pane.host.Say
	switch {
	case p.summary.err != nil:
		return theme.ErrorIcon(), say("チェックできませんでした", "The check failed"), p.host.Lang().Explain(p.summary.err),
			[]fyne.CanvasObject{widget.NewButton(say("もう一度チェック", "Try again"), p.checkAfresh)}
	case p.editor.Len() == 0:
		return theme.DocumentCreateIcon(), say("英文を書いてみましょう", "Write some English"),
			say("直すとよいところに下線が付き、ここに理由が出ます。英語にできないところは、日本語のままでかまいません。ファイルをドロップして開くこともできます。",
				"Likely errors are underlined, and their reasons appear here. If you cannot say something in English, write it in Japanese. You can also drop a file on the window."),
			[]fyne.CanvasObject{widget.NewButton(say("例文で試す", "Try a sample"), func() { p.startNew(sample) })}
	case !p.summary.started || p.checking.Running() && p.summary.words == 0 || p.summary.pending:
		return theme.SearchIcon(), say("チェックしています…", "Checking…"), say("入力はそのまま続けられます。", "You can go on typing."), nil
	}
	detail = say("すべての誤りを見つけられるわけではありません。最後に自分でも読み返しましょう。",
		"Eisaku cannot find every error, so read it through once more yourself.")
	if len(p.review.aside) > 0 {
		return theme.ConfirmIcon(), say("ほかに指摘はありません", "Nothing else found"), detail,
			[]fyne.CanvasObject{widget.NewButton(say("無視した指摘を戻す", "Restore ignored findings"), p.restoreIgnored)}
	}
	return theme.ConfirmIcon(), say("指摘はありません", "Nothing found"), detail, nil
}
