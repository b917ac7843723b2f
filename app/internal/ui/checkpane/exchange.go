package checkpane

import (
	"slices"
	"strings"
	"unicode"

	"fyne.io/fyne/v2"

	"eisaku/app/internal/ui/shell"
	"eisaku/resources/wording"
)

func (p *pane) copyAll() {
	defer p.Shown()
	if p.editor.Len() == 0 {
		p.host.SetStatus(wording.Text{JA: "コピーする文章がありません。", EN: "There is no text to copy."})
		return
	}
	fyne.CurrentApp().Clipboard().SetContent(p.editor.Text())
	p.host.SetStatus(wording.Text{JA: "全文をコピーしました。", EN: "The whole text was copied."})
}

func (p *pane) TextToSend() string { return p.editor.SelectedOrAll() }

// lookUp sends the sentence of a Japanese phrase to the lookup pane.
func (p *pane) lookUp(f *found) {
	before, after := f.around()
	p.lookedUp = f.context
	p.host.Send(shell.LookupPane, before+f.written()+after)
}

// Receive adds the text below the user's own, or takes the place of an
// untouched sample, or of the sentence that it is the answer to.
func (p *pane) Receive(text string) {
	own := p.editor.Text()
	if !p.editor.Fits(own+"\n"+text) || p.takeBack(text) {
		return
	}
	if own == "" || p.showsSample() {
		p.editor.Replace(0, len(own), text)
		return
	}
	p.editor.Replace(len(own), len(own), "\n\n"+text)
}

// takeBack puts text in place of the sentence last looked up, if it is that
// sentence with other words for the Japanese, and reports whether it did.
func (p *pane) takeBack(text string) bool {
	i := slices.IndexFunc(p.review.items, func(it item) bool { return it.context == p.lookedUp })
	if i < 0 {
		return false
	}
	it := p.review.items[i]
	before, after := it.around()
	if !strings.ContainsFunc(before+after, unicode.IsLetter) || !strings.HasPrefix(text, before) || !strings.HasSuffix(text, after) {
		return false
	}
	phrase := it.at(it.reach())
	p.editor.Replace(phrase.Start-len(before), phrase.End+len(after), text)
	return true
}
