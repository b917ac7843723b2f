package ui

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/native"
	"eisaku/app/internal/ui/shell"
	"eisaku/resources/wording"
)

const folderKey = "folder" // where the last file dialog ended

// ChooseFile implements shell.Screen.
func (w *window) ChooseFile(title wording.Text, endings []string, chosen func(string)) {
	w.choose(native.Request{Purpose: native.OpenFile, Title: title.In(w.Lang()), Endings: endings}, chosen)
}

// ChooseFolder implements shell.Screen.
func (w *window) ChooseFolder(title wording.Text, chosen func(string)) {
	w.choose(native.Request{Purpose: native.OpenFolder, Title: title.In(w.Lang())}, chosen)
}

// ChooseSaveFile implements shell.Screen.
func (w *window) ChooseSaveFile(title wording.Text, name string, chosen func(string)) {
	request, ending := native.Request{Purpose: native.SaveFile, Title: title.In(w.Lang()), Name: name}, filepath.Ext(name)
	if ending != "" {
		request.Endings = []string{ending}
	}
	w.choose(request, func(path string) {
		asked := native.HasDialogs // they ask before replacing the name as typed
		if !strings.HasSuffix(strings.ToLower(path), strings.ToLower(ending)) {
			path, asked = path+ending, false
		}
		if _, err := os.Stat(path); err != nil || asked {
			chosen(path)
			return
		}
		w.Confirm(wording.Textf("%s はすでにあります。上書きしますか？", "%s already exists. Replace it?", filepath.Base(path)),
			say("上書きする", "Replace"), func() { chosen(path) })
	})
}

func (w *window) choose(request native.Request, chosen func(string)) {
	request.AllFiles, request.Folder = w.host.Say("すべてのファイル", "All files"), w.settings[folderKey]
	if filepath.IsAbs(request.Name) {
		request.Folder, request.Name = filepath.Dir(request.Name), filepath.Base(request.Name)
	}
	if info, err := os.Stat(request.Folder); err != nil || !info.IsDir() {
		request.Folder, _ = os.UserHomeDir()
	}
	done := func(path string, err error) {
		w.choosing = false
		w.ShowError(err)
		if err == nil && path != "" {
			w.SetSetting(folderKey, filepath.Dir(path))
			chosen(path)
		}
	}
	switch {
	case w.choosing:
	case native.HasDialogs:
		w.choosing = true
		shell.Run(w.host, nil, func(context.Context) (string, error) { return native.Choose(request) }, done)
	case request.Purpose == native.SaveFile:
		w.askSaveName(request, done)
	default:
		w.browse(request, done)
	}
}

// browse shows Fyne's dialog, for systems where we have no native one.
func (w *window) browse(request native.Request, done func(string, error)) {
	picker := dialog.NewFolderOpen(func(folder fyne.ListableURI, err error) {
		if folder == nil {
			done("", err)
			return
		}
		done(folder.Path(), err)
	}, w.window)
	if request.Purpose == native.OpenFile {
		picker = dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
			if file == nil || err != nil {
				done("", err)
				return
			}
			done(file.URI().Path(), file.Close())
		}, w.window)
		if len(request.Endings) > 0 {
			picker.SetFilter(storage.NewExtensionFileFilter(request.Endings))
		}
	}
	if start, err := storage.ListerForURI(storage.NewFileURI(request.Folder)); err == nil {
		picker.SetLocation(start)
	}
	picker.SetTitleText(request.Title)
	picker.SetView(dialog.ListView)
	picker.Show()
	picker.Resize(w.window.Canvas().Size().SubtractWidthHeight(2*kit.Gap, 2*kit.Gap).Min(fyne.NewSize(820, 540)))
}

// askSaveName stands in for Fyne's save dialog, which empties the chosen file at once.
func (w *window) askSaveName(request native.Request, done func(string, error)) {
	name, folder := widget.NewEntry(), kit.NewText(request.Folder)
	name.SetText(request.Name)
	finish := func() {
		path := strings.TrimSpace(name.Text)
		if path != "" && !filepath.IsAbs(path) {
			path = filepath.Join(request.Folder, path)
		}
		done(path, nil)
	}
	change := widget.NewButton(w.host.Say("場所を変更…", "Change folder…"), func() {
		w.browse(native.Request{Purpose: native.OpenFolder, Title: request.Title, Folder: request.Folder}, func(path string, err error) {
			if w.ShowError(err); path != "" {
				request.Folder = path
				folder.SetText(path)
			}
		})
	})
	folder.OneLine = true
	hide := kit.ShowDialog(w.window, request.Title, kit.Column(name, container.NewBorder(nil, nil, nil, change, kit.Inset(6, 0, folder))),
		w.cancelAnswer(), kit.Answer{Label: w.host.Say("保存", "Save"), Run: finish})
	name.OnSubmitted = func(string) {
		hide()
		finish()
	}
	w.host.Focus(name)
	name.TypedShortcut(&fyne.ShortcutSelectAll{})
}
