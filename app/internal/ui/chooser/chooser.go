// Package chooser is the file dialog for systems where we have no native one.
// Fyne's is partly untranslated, takes no typed path, and empties the file
// that is chosen for saving.
package chooser

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/native"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/safefile"
)

type chooser struct {
	host    *shell.Host
	request native.Request // its Folder is the one on show
	chosen  func(path string)

	entries []entry
	reading shell.Job

	name   *widget.Entry
	folder *kit.Text
	list   *list
	notice *kit.Text
	hide   func()
}

type entry struct {
	name   string
	folder bool
}

// Show asks for a file or a folder, and calls chosen unless the user cancels.
func Show(host *shell.Host, request native.Request, chosen func(path string)) {
	c := &chooser{host: host, request: request, chosen: chosen, name: widget.NewEntry(), folder: kit.NewText(""), notice: kit.NewNote("")}
	c.name.PlaceHolder = host.Say("名前またはパス", "Name or path")
	c.name.SetText(request.Name)
	c.name.OnSubmitted = func(string) { c.submit() }
	c.folder.OneLine, c.notice.Centered = true, true
	c.list = newList(c)
	up := kit.QuietButton(host.Say("上へ", "Up"), theme.MoveUpIcon(), func() { c.enter(filepath.Dir(c.request.Folder)) })

	sheet := kit.NewSheet()
	sheet.SetMinSize(fyne.NewSize(0, max(64, min(300, host.Window().Canvas().Size().Height-17*theme.Size(kit.Body)))))
	action := map[native.Purpose]string{
		native.OpenFile:   host.Say("開く", "Open"),
		native.SaveFile:   host.Say("保存", "Save"),
		native.OpenFolder: host.Say("このフォルダーを選ぶ", "Choose this folder"),
	}[request.Purpose]
	c.hide = kit.ShowDialog(host.Window(), request.Title, kit.Column(
		container.NewBorder(nil, nil, up, nil, kit.Inset(6, 0, c.folder)),
		container.NewStack(sheet, kit.Inset(kit.Gap/2, kit.Gap/2, c.list), kit.Inset(2*kit.Gap, kit.Gap, c.notice)),
		c.name,
	), kit.Answer{Label: host.Say("キャンセル", "Cancel")}, kit.Answer{Label: action, Run: c.answer})
	c.enter(request.Folder)
	host.Focus(c.name)
	c.name.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// typed returns the path in the name field, and whether it settles the
// question. A folder does not, if a file is wanted.
func (c *chooser) typed() (path string, settles bool) {
	if path = strings.TrimSpace(c.name.Text); !filepath.IsAbs(path) {
		path = filepath.Join(c.request.Folder, path)
	}
	return filepath.Clean(path), c.request.Purpose == native.OpenFolder || !isFolder(path)
}

func (c *chooser) submit() {
	if path, settles := c.typed(); settles {
		c.hide()
		c.chosen(path)
	} else {
		c.name.SetText(c.request.Name)
		c.enter(path)
	}
}

// answer is submit for the button, which has closed the dialog.
func (c *chooser) answer() {
	if path, settles := c.typed(); settles {
		c.chosen(path)
	} else {
		c.request.Folder = path
		Show(c.host, c.request, c.chosen)
	}
}

func (c *chooser) pick(e entry) {
	if !e.folder {
		c.name.SetText(e.name)
		c.host.Focus(c.name)
		return
	}
	if c.request.Purpose != native.SaveFile {
		c.name.SetText("")
	}
	c.enter(filepath.Join(c.request.Folder, e.name))
}

func (c *chooser) enter(folder string) {
	c.list.rewind()
	c.request.Folder, c.entries = folder, nil
	c.folder.SetSpans(kit.Span{Text: filepath.Base(folder), Bold: true}, kit.Span{Text: "  " + folder, Color: kit.Muted})
	c.notice.SetText("")
	c.list.Refresh()
	request := c.request
	shell.Run(c.host, &c.reading, func(context.Context) ([]entry, error) { return read(request) }, func(entries []entry, err error) {
		c.entries = entries
		c.list.Refresh()
		if err != nil {
			c.notice.SetText(c.host.Lang().Explain(safefile.ReadError(folder, err)))
		} else if len(entries) == 0 {
			c.notice.SetText(c.emptyNotice())
		}
	})
}

func (c *chooser) emptyNotice() string {
	if c.request.Purpose == native.OpenFolder {
		return c.host.Say("この中に、ほかのフォルダーはありません。", "There are no folders in this one.")
	}
	return c.host.Say("このフォルダーに、該当する種類のファイルはありません。", "This folder has no files of the right kind.")
}

// read lists the folders, then the files of the wanted kinds.
func read(request native.Request) ([]entry, error) {
	found, err := os.ReadDir(request.Folder)
	var folders, files []entry
	for _, item := range found {
		name := item.Name()
		switch wanted := len(request.Endings) == 0 || slices.Contains(request.Endings, strings.ToLower(filepath.Ext(name))); {
		case strings.HasPrefix(name, "."):
		case isFolder(filepath.Join(request.Folder, name)): // follows links
			folders = append(folders, entry{name, true})
		case wanted && request.Purpose != native.OpenFolder:
			files = append(files, entry{name, false})
		}
	}
	return append(folders, files...), err
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
