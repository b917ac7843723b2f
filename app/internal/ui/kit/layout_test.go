package kit

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
)

func useTheme(t *testing.T) { test.NewTempApp(t).Settings().SetTheme(NewTheme(Light, 1)) }

func block(width float32) fyne.CanvasObject {
	rectangle := canvas.NewRectangle(nil)
	rectangle.SetMinSize(fyne.NewSize(width, 30))
	return rectangle
}

func TestSplitShowsOnePartWhenNarrow(t *testing.T) {
	useTheme(t)
	main, side := block(100), block(100)
	split := NewSplit(Part{"main", main}, Part{"side", side}, 0.4)
	split.Content.Resize(fyne.NewSize(1016, 300))
	if split.Compact() || main.Size().Width != 600 || side.Size().Width != 400 {
		t.Errorf("wide: %v and %v", main.Size(), side.Size())
	}
	split.Content.Resize(fyne.NewSize(600, 300))
	if !split.Compact() || !split.parts[0].Visible() || split.parts[1].Visible() {
		t.Error("narrow: not the main part alone")
	}
	split.ShowSide()
	if split.parts[0].Visible() || !split.parts[1].Visible() || side.Size().Width != 600 {
		t.Errorf("the side part is not alone at full width: %v", side.Size())
	}
	test.Tap(split.choice.buttons[0])
	if !split.parts[0].Visible() {
		t.Error("the switch did not bring the main part back")
	}
}

func TestToolbarFoldsOnlyWhenNarrow(t *testing.T) {
	useTheme(t)
	bar := Toolbar(block(250), block(250), block(250), block(250))
	more := bar.Objects[4].(*widget.Button)
	if height := HeightAt(bar, 900); height < 60 || more.Visible() {
		t.Errorf("wide: %v high", height)
	}
	if height := HeightAt(bar, 600); height != 30 || !more.Visible() || !bar.Objects[1].Visible() || bar.Objects[2].Visible() {
		t.Errorf("narrow: %v high", height)
	}
	test.Tap(more)
	if bar.MinSize().Height < 60 || !bar.Objects[3].Visible() {
		t.Error("it did not unfold")
	}
}

func TestFirstThatFits(t *testing.T) {
	forms := FirstThatFits(block(500), block(300), block(100))
	for width, want := range map[float32]int{600: 0, 400: 1, 50: 2} {
		forms.Resize(fyne.NewSize(width, 30))
		for i, form := range forms.Objects {
			if form.Visible() != (i == want) {
				t.Errorf("at %v, form %d shows: %v", width, i, form.Visible())
			}
		}
	}
}

func TestDialogFitsASmallWindow(t *testing.T) {
	useTheme(t)
	window := test.NewTempWindow(t, block(10))
	window.Resize(fyne.NewSize(480, 240))
	ShowDialog(window, "title", Column(block(700), NewText(strings.Repeat("word ", 400))), Answer{Label: "OK"})
	if size := window.Canvas().Overlays().Top().(*widget.PopUp).Content.MinSize(); size.Width > 480 || size.Height > 240 {
		t.Errorf("it needs %v", size)
	}
}

func TestFoldMenuKeepsEveryItemInSight(t *testing.T) {
	useTheme(t)
	var items []*fyne.MenuItem
	for range 6 {
		items = append(items, fyne.NewMenuItem("a", nil), fyne.NewMenuItem("b", nil), fyne.NewMenuItem("c", nil), fyne.NewMenuItemSeparator())
	}
	reached := 0
	for menu := fyne.NewMenu("", FoldMenu(items, 300, "More")...); menu != nil; menu = menu.Items[len(menu.Items)-1].ChildMenu {
		if height := widget.NewMenu(menu).MinSize().Height; height > 270 || menu.Items[0].Label != "a" {
			t.Errorf("a menu is %v high and starts with %+v", height, menu.Items[0])
		}
		for _, item := range menu.Items {
			if len(item.Label) == 1 {
				reached++
			}
		}
	}
	if whole := FoldMenu(items, 900, "More"); reached != 18 || len(whole) != len(items) {
		t.Errorf("reached %d items; with room, %d of %d stay", reached, len(whole), len(items))
	}
}

func TestCentredTextLeavesNoStrayCharacter(t *testing.T) {
	useTheme(t)
	text := NewText("ここにファイルやフォルダーをドロップ")
	text.Centered = true
	HeightAt(text, 17.5*(&Ruler{Size: 14}).Advance('こ'))
	rows := test.WidgetRenderer(text).Objects()
	if last := rows[len(rows)-1].(*canvas.Text).Text; len(rows) != 2 || len([]rune(last)) < 6 {
		t.Errorf("%d rows, the last %q", len(rows), last)
	}
}
