package ui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"eisaku/app/internal/ui/shell"
)

func (t *tab) endings() []string {
	if opener, ok := t.pane.(shell.Opener); ok {
		return opener.Endings()
	}
	return nil
}

// takerOf returns the tab that opens a path. An unknown kind goes to one that
// reads text, whose reader can say what the file is and what to do about it.
func (w *window) takerOf(path string) *tab {
	ending := strings.ToLower(filepath.Ext(path))
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		ending = shell.Folder
	}
	for _, wanted := range []string{ending, ".txt"} {
		takes := func(t *tab) bool { return slices.Contains(t.endings(), wanted) }
		if takes(w.front) {
			return w.front
		}
		if t := w.tabOf(takes); t != nil {
			return t
		}
	}
	return nil
}

// open hands paths to the pane that takes the first of them.
func (w *window) open(paths []string) {
	if len(paths) == 0 {
		return
	}
	t := w.takerOf(paths[0])
	if t == nil {
		return
	}
	taken := slices.DeleteFunc(slices.Clone(paths), func(path string) bool { return w.takerOf(path) != t })
	w.show(t)
	if len(taken) < len(paths) {
		w.SetStatus(say("種類の違うファイルは、別々に開いてください。", "Files of different kinds must be opened separately."))
	}
	t.pane.(shell.Opener).Open(taken)
}

func (w *window) dropped(_ fyne.Position, items []fyne.URI) {
	if !w.mayAct() {
		return
	}
	paths := make([]string, len(items))
	for i, item := range items {
		paths[i] = filepath.FromSlash(item.Path())
	}
	w.open(paths)
}

func (w *window) chooseAndOpen() {
	var endings []string
	for _, t := range w.tabs {
		for _, ending := range t.endings() {
			if ending != shell.Folder && !slices.Contains(endings, ending) {
				endings = append(endings, ending)
			}
		}
	}
	w.ChooseFile(say("ファイルを開く", "Open a file"), endings, func(path string) { w.open([]string{path}) })
}
