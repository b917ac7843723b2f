package librarypane

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"eisaku/app/internal/ui/shell"
	"eisaku/engine/corpus"
	"eisaku/resources/wording"
)

func (s *shelf) chooseFile() {
	s.host.ChooseFile(wording.Text{JA: "コーパスにするファイル", EN: "The file to add"}, corpus.Endings(), func(path string) { s.add(path) })
}

func (s *shelf) chooseFolder() {
	s.host.ChooseFolder(wording.Text{JA: "コーパスにするフォルダー", EN: "The folder to add"}, func(path string) { s.add(path) })
}

func (s *shelf) add(paths ...string) {
	if s.importing.Running() {
		s.host.SetStatus(wording.Text{JA: "いまの取り込みが終わってから追加してください。", EN: "Wait until the current import has finished."})
		return
	}
	type outcome struct {
		added   corpus.Corpus
		skipped []error
	}
	name := nameForSeveral(s.host.Lang(), paths)
	title := wording.Text{JA: "コーパスを取り込んでいます", EN: "Importing the corpus"}
	shell.RunWithProgress(s.host, &s.importing, title, func(ctx context.Context, progress func(float64)) (o outcome, err error) {
		library, err := s.host.Library()
		if err == nil {
			o.added, o.skipped, err = library.Add(ctx, corpus.Import{Paths: paths, Name: name, Progress: progress})
		}
		return o, err
	}, func(o outcome, err error) {
		s.skipped = o.skipped
		switch {
		case err == nil:
			s.host.SetStatus(wording.Textf("「%s」を追加しました。", `Added "%s".`, o.added.Name))
			s.host.LibraryChanged()
		case errors.Is(err, context.Canceled):
			s.skipped = nil
			s.host.SetStatus(wording.Text{JA: "取り込みを中止しました。", EN: "The import was cancelled."})
		default:
			s.host.ShowError(err)
		}
		s.show()
		s.area.ScrollToTop()
		s.reload()
	})
}

// nameForSeveral keeps a corpus of several files from passing for the first of
// them. It leaves the name of a single file or folder to the library.
func nameForSeveral(lang wording.Lang, paths []string) string {
	if len(paths) < 2 {
		return ""
	}
	return lang.Sayf("%s ほか %d 件", "%s and %d more", filepath.Base(paths[0]), len(paths)-1)
}

func (s *shelf) setEnabled(name string, on bool) {
	if i := slices.IndexFunc(s.corpora, func(c corpus.Corpus) bool { return c.Name == name }); i >= 0 {
		s.corpora[i].Enabled = on
	}
	done := wording.Textf("「%s」を使わないようにしました。", `"%s" is switched off.`, name)
	if on {
		done = wording.Textf("「%s」を使うようにしました。", `"%s" is switched on.`, name)
	}
	s.change(done, func(ctx context.Context, library *corpus.Library) error { return library.SetEnabled(ctx, name, on) })
}

func (s *shelf) remove(c corpus.Corpus) {
	question := wording.Textf(
		"「%s」を削除しますか？ 元のファイルは削除されません。",
		`Remove "%s"? The files that it was made from are not deleted.`, c.Name)
	s.host.Confirm(question, wording.Text{JA: "削除", EN: "Remove"}, func() {
		s.host.Focus(s.addButton)
		s.change(wording.Textf("「%s」を削除しました。", `Removed "%s".`, c.Name),
			func(ctx context.Context, library *corpus.Library) error { return library.Remove(ctx, c.Name) })
	})
}

type libraryAction func(context.Context, *corpus.Library) error

// change is perform for an action after which the packs may differ.
func (s *shelf) change(done wording.Text, action libraryAction) {
	s.perform(done, action, func() {
		s.host.LibraryChanged()
		s.reload()
	})
}

// perform runs an action, reports its success or its error, and then calls after.
func (s *shelf) perform(done wording.Text, action libraryAction, after func()) {
	inLibrary(s.host, nil, func(ctx context.Context, library *corpus.Library) (struct{}, error) {
		return struct{}{}, action(ctx, library)
	}, func(_ struct{}, err error) {
		if s.host.ShowError(err); err == nil {
			s.host.SetStatus(done)
		}
		after()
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
		s.perform(wording.Textf("%s に書き出しました。", "Exported to %s.", path),
			func(ctx context.Context, library *corpus.Library) error { return library.ExportFile(ctx, c.Name, path) }, func() {})
	})
}
