package lookuppane

import (
	"cmp"
	"io"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/safefile"
	"eisaku/japanese"
	"eisaku/resources/wording"
)

func (p *pane) entry(choice int) entry {
	span := &p.answer.Spans[p.span]
	c := &span.Candidates[choice]
	e := entry{Japanese: cmp.Or(c.Spelling, span.Japanese), English: c.English}
	if sentence := c.Sentence(p.asked); sentence != c.English && !span.Piece && !japanese.Contains(sentence) {
		e.Sentence = sentence
	}
	return e
}

func (p *pane) star(choice int) {
	if choice >= len(p.candidates()) {
		p.host.SetStatus(wording.Text{JA: "フレーズ帳に入れられるのは、日本語の部分に出た候補です。", EN: "Only a phrase offered for some Japanese can be starred."})
		return
	}
	e := p.entry(choice)
	p.setStar(e, !p.book.has(e))
}

func (p *pane) setStar(e entry, starred bool) {
	switch err := p.book.set(e, starred); {
	case err != nil:
		p.host.ShowError(err)
	case starred:
		p.host.SetStatus(wording.Textf("「%s」をフレーズ帳に入れました。", "“%s” is now in the phrasebook.", e.English))
	default:
		p.host.SetStatus(wording.Textf("「%s」をフレーズ帳から外しました。", "“%s” was taken out of the phrasebook.", e.English))
	}
	p.refresh()
	if !p.showBook || !p.split.Compact() {
		p.host.Focus(p.input)
	}
}

func (p *pane) toggleBook() {
	p.showBook = !p.showBook
	p.book.reload()
	p.host.CommandsChanged()
	p.refreshSide()
	if p.showBook {
		p.split.ShowSide()
	} else {
		p.edit()
	}
}

func (p *pane) bookView() fyne.CanvasObject {
	say, entries := p.host.Say, p.book.entries
	closer := kit.QuietButton(say("閉じる", "Close"), theme.CancelIcon(), p.toggleBook)
	switch {
	case p.book.unread != nil:
		return kit.Hint(theme.WarningIcon(), say("フレーズ帳を開けません", "The phrasebook cannot be opened"), p.host.Lang().Explain(p.book.unread), closer)
	case len(entries) == 0:
		return kit.Hint(theme.ListIcon(), say("フレーズ帳はまだ空です", "The phrasebook is empty"), say("候補の ☆ を押すと、ここに残ります。", "Press ☆ beside a phrase to keep it here."), closer)
	}
	list := widget.NewList(func() int { return len(entries) }, func() fyne.CanvasObject {
		english, meaning := kit.NewRichText(kit.Span{Text: "A", Bold: true}), kit.NewNote("あ")
		english.OneLine, meaning.OneLine = true, true
		return container.NewBorder(nil, nil, nil, kit.QuietButton(say("外す", "Remove"), nil, nil), container.NewVBox(english, meaning))
	}, func(i widget.ListItemID, item fyne.CanvasObject) {
		parts := item.(*fyne.Container).Objects
		lines := parts[0].(*fyne.Container).Objects
		lines[0].(*kit.Text).SetText(entries[i].English)
		lines[1].(*kit.Text).SetText(entries[i].Japanese)
		parts[1].(*widget.Button).OnTapped = func() { p.setStar(entries[i], false) }
	})
	list.OnSelected = func(i widget.ListItemID) {
		list.UnselectAll()
		p.copy(entries[i].English)
	}
	heading := kit.Column(
		kit.NewHeading(p.host.Sayf("フレーズ帳（%d 件）", "Phrasebook (%d)", len(entries))),
		kit.Flow(kit.QuietButton(say("Anki 用に書き出す…", "Export for Anki…"), theme.DocumentSaveIcon(), p.exportBook), closer))
	return container.NewStack(kit.NewSheet(), kit.Inset(1.5*kit.Gap, 2*kit.Gap, container.NewBorder(heading, nil, nil, nil, list)))
}

func (p *pane) exportBook() {
	if p.book.reload(); p.book.unread != nil || len(p.book.entries) == 0 {
		p.showBook = false
		p.toggleBook() // says why there is nothing to export
		return
	}
	entries := p.book.entries
	p.host.ChooseSaveFile(wording.Text{JA: "Anki 用に書き出す", EN: "Export for Anki"}, p.host.Say("フレーズ帳.txt", "phrasebook.txt"), func(path string) {
		if err := safefile.WriteFrom(path, func(out io.Writer) error { return writeAnki(out, entries) }); err != nil {
			p.host.ShowError(err)
			return
		}
		p.host.SetStatus(wording.Textf("%s に書き出しました。Anki の「ファイル」→「インポート」で読み込めます。", "Saved %s. In Anki, choose File → Import.", filepath.Base(path)))
	})
}
