// Package ui is the window: its tabs, menus, dialogs and drafts. Each pane is
// a package below this one.
package ui

import (
	"context"
	"path/filepath"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"eisaku/app/internal/home"
	"eisaku/app/internal/ui/checkpane"
	"eisaku/app/internal/ui/classpane"
	"eisaku/app/internal/ui/librarypane"
	"eisaku/app/internal/ui/lookuppane"
	"eisaku/app/internal/ui/native"
	"eisaku/app/internal/ui/nopane"
	"eisaku/app/internal/ui/shell"
	"eisaku/app/internal/ui/slashpane"
	"eisaku/engine/corpus"
	"eisaku/resources"
)

const (
	appName = "Eisaku"
	appID   = "app.eisaku.desktop"
)

func allPanes() []paneMaker {
	return []paneMaker{
		{shell.CheckPane, checkpane.New},
		{shell.SlashPane, slashpane.New},
		{shell.NoPane, nopane.New},
		{shell.LookupPane, lookuppane.New},
		{shell.ClassPane, classpane.New},
		{shell.LibraryPane, librarypane.New},
	}
}

// Run opens the window with the given files and returns the exit status.
func Run(files []string) int {
	// Before the driver starts: on a Mac it changes the working folder.
	for i, file := range files {
		if path, err := filepath.Abs(file); err == nil {
			files[i] = path
		}
	}
	dir, err := home.Dir()
	if err != nil {
		native.Alert(appName, home.SystemLang().Explain(err))
		return 2
	}
	startLog(dir)
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	go keepMemoryLow(ctx)

	app.SetMetadata(fyne.AppMetadata{
		ID: appID, Name: appName, Version: resources.Version,
		Icon:       fyne.NewStaticResource("icon.png", resources.Icon()),
		Migrations: map[string]bool{"fyneDo": true},
	})
	w := newWindow(surroundings{
		app: app.NewWithID(appID), dir: dir, systemLang: home.SystemLang(),
		panes: allPanes(), openPacks: corpus.Open, post: fyne.Do, timer: time.After,
	})
	w.app.Lifecycle().SetOnStarted(func() { w.start(files) })
	needingDisplay(func() {
		w.window.CenterOnScreen()
		w.window.Show()
		native.FitScreen(w.window)
	})
	w.takeKeys(w.window)
	w.app.Run()
	w.finish()
	return 0
}
