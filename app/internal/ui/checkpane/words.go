package checkpane

import (
	"context"
	"slices"
	"strings"

	"eisaku/app/internal/store"
	"eisaku/app/internal/ui/editor"
	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/resources/wording"
)

// changeWords takes effect at once, even if the list cannot be saved.
func (p *pane) changeWords(add, remove []string) {
	p.words = store.MergeWords(p.words, add, remove)
	p.checkAfresh()
	dir := p.host.DataDir()
	shell.Run(p.host, nil, func(context.Context) (struct{}, error) {
		p.wordsFile.Lock()
		defer p.wordsFile.Unlock()
		return struct{}{}, store.ChangeWords(dir, add, remove)
	}, func(_ struct{}, err error) { p.host.ShowError(err) })
}

func (p *pane) addCurrentWord() {
	if it, ok := p.review.current(); ok {
		written := it.paragraph[it.Start:it.End]
		p.changeWords(strings.Fields(written), nil)
		p.host.SetStatus(wording.Textf("%s を単語リストに追加しました。", "%s was added to the word list.", written))
		p.Shown()
	}
}

func (p *pane) editWords() {
	list := editor.New(p.host)
	list.MinRows, list.Verbatim = 6, true
	if kit.Narrow(p.host.Window().Canvas().Size().Width) {
		list.MinRows = 3
	}
	list.Placeholder = wording.Text{JA: "1 行に 1 語ずつ入力します。", EN: "One word on each line."}
	list.SetText(strings.Join(p.words, "\n"))
	kit.ShowDialog(p.host.Window(), p.host.Say("単語リスト", "Word list"), kit.Column(
		kit.NewText(p.host.Say("ここにある単語は、つづりの誤りとして指摘されません。名前や専門用語を登録できます。",
			"These words are never flagged as misspelt. Add names and technical terms.")),
		list,
	), kit.Answer{Label: p.host.Say("キャンセル", "Cancel")}, kit.Answer{Label: p.host.Say("保存", "Save"), Run: func() {
		words := strings.Fields(list.Text())
		p.changeWords(words, slices.DeleteFunc(slices.Clone(p.words), func(word string) bool { return slices.Contains(words, word) }))
	}})
	p.host.Focus(list)
}
