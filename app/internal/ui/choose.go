package ui

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	"eisaku/app/internal/ui/chooser"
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
	done := func(path string) {
		w.SetSetting(folderKey, filepath.Dir(path))
		chosen(path)
	}
	if !native.HasDialogs {
		chooser.Show(w.host, request, done)
		return
	}
	if w.choosing {
		w.pointToChooser()
		return
	}
	w.choosing = true
	shell.Run(w.host, nil, func(context.Context) (string, error) { return native.Choose(request) }, func(path string, err error) {
		w.choosing = false
		if w.ShowError(err); err == nil && path != "" {
			done(path)
		}
	})
}

// pointToChooser explains why a command does nothing: on Windows, the system's
// dialog can lie hidden behind the window.
func (w *window) pointToChooser() {
	w.SetStatus(say("ファイルを選ぶ画面が開いています。先にそちらを閉じてください。", "A file dialog is open. Close it first."))
}
