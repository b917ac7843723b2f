package chooser

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"eisaku/app/internal/ui/native"
	"eisaku/app/internal/ui/shell/shelltest"
)

func shown(t *testing.T, purpose native.Purpose) (screen *shelltest.Screen, folder string, chosen *string) {
	screen, folder, chosen = shelltest.New(t), t.TempDir(), new(string)
	if err := os.CopyFS(folder, fstest.MapFS{"1 組/作文.TXT": {}, "essay.txt": {}, "photo.png": {}, ".hidden.txt": {}}); err != nil {
		t.Fatal(err)
	}
	screen.Window().Resize(fyne.NewSize(900, 600))
	Show(screen.Host, native.Request{Purpose: purpose, Folder: folder, Endings: []string{".txt"}}, func(path string) { *chosen = path })
	screen.Settle()
	return screen, folder, chosen
}

func pressEnter(screen *shelltest.Screen) {
	screen.Window().Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	screen.Settle()
}

func TestAFileIsChosenByKeyboard(t *testing.T) {
	screen, folder, chosen := shown(t, native.OpenFile)
	if text := screen.Text(); !strings.Contains(text, "essay.txt") || strings.Contains(text, "photo") || strings.Contains(text, "hidden") {
		t.Errorf("it shows:\n%s", text)
	}
	screen.Window().Canvas().FocusPrevious()
	pressEnter(screen) // into the folder
	pressEnter(screen) // its file
	pressEnter(screen)
	if want := filepath.Join(folder, "1 組", "作文.TXT"); *chosen != want {
		t.Errorf("chose %q", *chosen)
	}
}

func TestATypedFolderIsEnteredUnlessOneIsWanted(t *testing.T) {
	for purpose, wanted := range map[native.Purpose]bool{native.OpenFile: false, native.OpenFolder: true} {
		screen, folder, chosen := shown(t, purpose)
		test.Type(screen.Window().Canvas().Focused(), "1 組")
		pressEnter(screen)
		if (*chosen == filepath.Join(folder, "1 組")) != wanted || strings.Contains(screen.Text(), "作文.TXT") == wanted {
			t.Errorf("chose %q and shows:\n%s", *chosen, screen.Text())
		}
	}
}

func TestTheButtonChoosesNothingWithoutAName(t *testing.T) {
	screen, _, chosen := shown(t, native.SaveFile)
	if screen.Tap("Save"); *chosen != "" || !strings.Contains(screen.Text(), "essay.txt") {
		t.Errorf("chose %q and shows:\n%s", *chosen, screen.Text())
	}
}
