package librarypane

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/corpus"
)

const shownSkipped = 20

// shelf is the list of the user's corpora.
type shelf struct {
	host               *shell.Host
	listing, importing shell.Job
	corpora            []corpus.Corpus
	loaded             bool
	skipped            []error // by the latest import

	area      *container.Scroll
	addButton *widget.Button
}

func (s *shelf) content() fyne.CanvasObject {
	s.area = container.NewVScroll(kit.Column())
	s.addButton = kit.PrimaryButton(s.host.Say("ファイルを追加…", "Add a file…"), theme.ContentAddIcon(), s.chooseFile)
	s.show()
	return under(kit.Flow(
		container.NewCenter(kit.NewLabel(kit.Span{Text: s.host.Say("マイコーパス", "Your corpora"), Bold: true}, kit.Large)),
		s.addButton,
		widget.NewButtonWithIcon(s.host.Say("フォルダーを追加…", "Add a folder…"), theme.FolderOpenIcon(), s.chooseFolder),
	), s.area)
}

func (s *shelf) show() {
	var cards []fyne.CanvasObject
	if len(s.skipped) > 0 {
		cards = append(cards, s.skippedCard())
	}
	for _, c := range slices.Backward(s.corpora) {
		cards = append(cards, s.card(c))
	}
	s.area.Content = kit.Column(cards...)
	if s.loaded && len(cards) == 0 {
		s.area.Content = container.NewStack(kit.NewSheet(), kit.Hint(theme.StorageIcon(),
			s.host.Say("ここにファイルやフォルダーをドロップ", "Drop files or a folder here"),
			s.host.Say(
				"教科書や論文の英文、日本語の文章、対訳（TSV、CSV、TMX、Tatoeba）を追加すると、その分野の言い方がチェックや検索に反映されます。",
				"Add English textbooks or papers, Japanese texts, or sentence pairs (TSV, CSV, TMX, Tatoeba), and checking and lookup learn the usage of that field.")))
	}
	s.area.Refresh()
}

func (s *shelf) card(c corpus.Corpus) fyne.CanvasObject {
	name := kit.NewRichText(kit.Span{Text: c.Name, Bold: true})
	remove := kit.QuietButton(s.host.Say("削除", "Remove"), theme.DeleteIcon(), func() { s.remove(c) })
	if c.Problem != nil {
		problem := kit.NewRichText(kit.Span{Text: s.host.Lang().Explain(c.Problem), Color: kit.Red})
		return kit.Card(name, problem, kit.Row(layout.NewSpacer(), remove))
	}
	use := &widget.Check{Text: s.host.Say("使う", "Use"), Checked: c.Enabled, OnChanged: func(on bool) { s.setEnabled(c.Name, on) }}
	actions := kit.Row(use, layout.NewSpacer())
	if c.MinedPhrases > 0 {
		actions.Add(kit.QuietButton(s.host.Say("書き出す…", "Export…"), theme.DocumentSaveIcon(), func() { s.export(c) }))
	}
	actions.Add(remove)
	added := c.Added.Local().Format(s.host.Say("2006年1月2日に追加", "Added 2 January 2006"))
	return kit.Card(kit.SpacedColumn(2, name, kit.NewNote(c.In(s.host.Lang())), kit.NewNote(added)), actions)
}

func (s *shelf) skippedCard() fyne.CanvasObject {
	title := s.host.Say("読めなかったファイル", "Files that could not be read")
	parts := []fyne.CanvasObject{kit.NewRichText(kit.Span{Text: title, Color: kit.Orange, Bold: true})}
	for _, reason := range s.skipped[:min(len(s.skipped), shownSkipped)] {
		parts = append(parts, kit.NewNote(s.host.Lang().Explain(reason)))
	}
	if more := len(s.skipped) - shownSkipped; more > 0 {
		parts = append(parts, kit.NewNote(s.host.Sayf("ほか %d 件", "And %d more", more)))
	}
	return kit.Card(append(parts, kit.Row(layout.NewSpacer(), kit.QuietButton(s.host.Say("閉じる", "Dismiss"), nil, func() {
		s.skipped = nil
		s.show()
		s.host.Focus(s.addButton)
	})))...)
}

// reload also notices what the command line or another window has changed.
func (s *shelf) reload() {
	type listing struct {
		corpora []corpus.Corpus
		changed bool
	}
	inLibrary(s.host, &s.listing, func(ctx context.Context, library *corpus.Library) (listing, error) {
		before := library.Packs().Version()
		corpora, err := library.List(ctx)
		return listing{corpora, library.Packs().Version() != before}, err
	}, func(l listing, err error) {
		s.host.ShowError(err)
		// New cards would take the keyboard from the switch that has it.
		if !s.loaded || !slices.EqualFunc(s.corpora, l.corpora, looksTheSame) {
			s.corpora, s.loaded = l.corpora, true
			s.show()
		}
		if l.changed {
			s.host.LibraryChanged()
		}
	})
}

func looksTheSame(a, b corpus.Corpus) bool {
	return a.Name == b.Name && a.Added.Equal(b.Added) && a.Enabled == b.Enabled && (a.Problem == nil) == (b.Problem == nil)
}
