package librarypane

import (
	"context"
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/corpus"
	"eisaku/resources/wording"
)

const shownSkipped = 20

// shelf is the list of the user's corpora.
type shelf struct {
	host               *shell.Host
	listing, importing shell.Job
	corpora            []corpus.Corpus
	loaded             bool
	skipped            []error // by the latest import
	area               *fyne.Container
}

func (s *shelf) content() fyne.CanvasObject {
	s.area = container.NewStack()
	s.show()
	top := kit.Column(kit.Flow(
		container.NewCenter(kit.NewLabel(kit.Span{Text: s.host.Say("マイコーパス", "Your corpora"), Bold: true}, kit.Large)),
		kit.PrimaryButton(s.host.Say("ファイルを追加…", "Add a file…"), theme.ContentAddIcon(), func() {
			s.host.ChooseFile(wording.Text{JA: "コーパスにするファイル", EN: "The file to add"}, corpus.Endings(), func(path string) { s.add(path) })
		}),
		widget.NewButtonWithIcon(s.host.Say("フォルダー…", "Folder…"), theme.FolderOpenIcon(), func() {
			s.host.ChooseFolder(wording.Text{JA: "コーパスにするフォルダー", EN: "The folder to add"}, func(path string) { s.add(path) })
		}),
	), kit.Row())
	return container.NewBorder(top, nil, nil, nil, s.area)
}

func (s *shelf) show() {
	var cards []fyne.CanvasObject
	if len(s.skipped) > 0 {
		cards = append(cards, s.skippedCard())
	}
	for _, c := range slices.Backward(s.corpora) {
		cards = append(cards, s.card(c))
	}
	var content fyne.CanvasObject = container.NewVScroll(kit.Column(cards...))
	if s.loaded && len(cards) == 0 {
		content = container.NewStack(kit.NewSheet(), kit.Hint(theme.StorageIcon(),
			s.host.Say("ここにファイルやフォルダーをドロップ", "Drop files or a folder here"),
			s.host.Say(
				"教科書や論文の英文、日本語の文章、対訳（TSV、CSV、TMX、Tatoeba）を追加すると、その分野の言い方がチェックや検索に反映されます。",
				"Add English textbooks or papers, Japanese texts, or sentence pairs (TSV, CSV, TMX, Tatoeba), and checking and lookup learn the usage of that field.")))
	}
	s.area.Objects = []fyne.CanvasObject{content}
	s.area.Refresh()
}

func (s *shelf) card(c corpus.Corpus) fyne.CanvasObject {
	name := kit.NewRichText(kit.Span{Text: c.Name, Bold: true})
	remove := kit.QuietButton(s.host.Say("削除", "Remove"), theme.DeleteIcon(), func() { s.remove(c) })
	if c.Problem != nil {
		problem := kit.NewRichText(kit.Span{Text: s.host.Lang().Explain(c.Problem), Color: kit.Red})
		return kit.Card(name, problem, kit.Row(layout.NewSpacer(), remove))
	}
	use := &widget.Check{Text: s.host.Say("使う", "Use"), Checked: c.Enabled, OnChanged: func(on bool) {
		s.change(func(ctx context.Context, library *corpus.Library) error { return library.SetEnabled(ctx, c.Name, on) })
	}}
	actions := kit.Row(use, layout.NewSpacer())
	if c.MinedPhrases > 0 {
		actions.Add(kit.QuietButton(s.host.Say("書き出す…", "Export…"), theme.DocumentSaveIcon(), func() { s.export(c) }))
	}
	actions.Add(remove)
	added := c.Added.Local().Format(s.host.Say("2006年1月2日に追加", "Added 2 January 2006"))
	return kit.Card(kit.SpacedColumn(2, name, kit.NewNote(c.In(s.host.Lang())), kit.NewNote(added)), actions)
}

func (s *shelf) skippedCard() fyne.CanvasObject {
	title := s.host.Sayf("読めなかったファイル（%d 件）", "Files that could not be read (%d)", len(s.skipped))
	parts := []fyne.CanvasObject{kit.NewRichText(kit.Span{Text: title, Color: kit.Orange, Bold: true})}
	for _, reason := range s.skipped[:min(len(s.skipped), shownSkipped)] {
		parts = append(parts, kit.NewNote(s.host.Lang().Explain(reason)))
	}
	return kit.Card(append(parts, kit.Row(layout.NewSpacer(), kit.QuietButton(s.host.Say("閉じる", "Dismiss"), nil, func() {
		s.skipped = nil
		s.show()
	})))...)
}

// reload also notices what the command line or another window has changed.
func (s *shelf) reload() {
	type listing struct {
		corpora []corpus.Corpus
		changed bool
	}
	shell.Run(s.host, &s.listing, func(ctx context.Context) (listing, error) {
		library, err := s.host.Library()
		if err != nil {
			return listing{}, err
		}
		before := library.Packs().Version()
		corpora, err := library.List(ctx)
		return listing{corpora, library.Packs().Version() != before}, err
	}, func(l listing, err error) {
		s.host.ShowError(err)
		s.corpora, s.loaded = l.corpora, true
		s.show()
		if l.changed {
			s.host.LibraryChanged()
		}
	})
}

func (s *shelf) change(do func(context.Context, *corpus.Library) error) {
	shell.Run(s.host, nil, func(ctx context.Context) (struct{}, error) {
		library, err := s.host.Library()
		if err == nil {
			err = do(ctx, library)
		}
		return struct{}{}, err
	}, func(_ struct{}, err error) {
		s.host.ShowError(err)
		s.host.LibraryChanged()
		s.reload()
	})
}

func (s *shelf) add(paths ...string) {
	if s.importing.Running() {
		s.host.SetStatus(wording.Text{JA: "いまの取り込みが終わってから追加してください。", EN: "Wait until the present import has finished."})
		return
	}
	type outcome struct {
		added   corpus.Corpus
		skipped []error
	}
	title := wording.Text{JA: "コーパスを取り込んでいます", EN: "Importing the corpus"}
	shell.RunWithProgress(s.host, &s.importing, title, func(ctx context.Context, progress func(float64)) (o outcome, err error) {
		library, err := s.host.Library()
		if err == nil {
			o.added, o.skipped, err = library.Add(ctx, corpus.Import{Paths: paths, Progress: progress})
		}
		return o, err
	}, func(o outcome, err error) {
		s.skipped = o.skipped
		switch {
		case err == nil:
			s.host.SetStatus(wording.Textf("「%s」を追加しました。", `Added "%s".`, o.added.Name))
			s.host.LibraryChanged()
		case errors.Is(err, context.Canceled):
			s.host.SetStatus(wording.Text{JA: "取り込みを中止しました。", EN: "The import was cancelled."})
		default:
			s.host.ShowError(err)
		}
		s.reload()
	})
}

func (s *shelf) remove(c corpus.Corpus) {
	question := wording.Textf(
		"「%s」を削除しますか？ 元のファイルは削除されません。",
		`Remove "%s"? The files that it was made from are not deleted.`, c.Name)
	s.host.Confirm(question, wording.Text{JA: "削除", EN: "Remove"}, func() {
		s.change(func(ctx context.Context, library *corpus.Library) error { return library.Remove(ctx, c.Name) })
	})
}

func (s *shelf) export(c corpus.Corpus) {
	suggested := strings.Map(func(r rune) rune {
		if strings.ContainsRune(`\/:*?"<>|`, r) {
			return '_'
		}
		return r
	}, c.Name) + "-phrases.tsv"
	s.host.ChooseSaveFile(wording.Text{JA: "対訳フレーズを書き出す", EN: "Export the mined phrases"}, suggested, func(path string) {
		shell.Run(s.host, nil, func(ctx context.Context) (struct{}, error) {
			library, err := s.host.Library()
			if err == nil {
				err = library.ExportFile(ctx, c.Name, path)
			}
			return struct{}{}, err
		}, func(_ struct{}, err error) {
			if s.host.ShowError(err); err == nil {
				s.host.SetStatus(wording.Textf("%s に書き出しました。", "Exported to %s.", path))
			}
		})
	})
}
