package slashpane

import (
	"context"
	"encoding/json"
	"path/filepath"
	"strings"

	"eisaku/app/internal/ui/shell"
	"eisaku/engine/document"
	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

func (p *pane) Endings() []string { return append([]string{slash.Ending}, document.Endings()...) }

func (p *pane) chooseFile() {
	p.host.ChooseFile(wording.Text{JA: "英文やレッスンを開く", EN: "Open a passage or a lesson"}, p.Endings(), func(path string) { p.Open([]string{path}) })
}

func (p *pane) Open(paths []string) {
	path := paths[0]
	if len(paths) > 1 {
		p.host.SetStatus(wording.Text{JA: "一度に開けるのは 1 つです。最初のファイルを開きます。", EN: "Only one file opens at a time. This is the first."})
	}
	if slash.IsLesson(path) {
		read(p, path, slash.OpenLesson, func(lesson slash.Lesson) { p.replace(func() { p.start(lesson, path) }) })
	} else {
		read(p, path, document.ReadFile, p.Receive)
	}
}

func read[T any](p *pane, path string, open func(string) (T, error), use func(T)) {
	shell.Run(p.host, nil, func(context.Context) (T, error) { return open(path) }, func(contents T, err error) {
		if p.host.ShowError(err); err == nil {
			use(contents)
		}
	})
}

func (p *pane) Receive(text string) {
	if !p.editor.Fits(text) {
		return
	}
	p.replace(func() {
		p.start(p.blankLesson(), "")
		p.takePassage(text)
	})
}

func (p *pane) TextToSend() string {
	if p.view == textView {
		return p.editor.SelectedOrAll()
	}
	return p.lesson.Text()
}

func (p *pane) replace(proceed func()) { p.host.ConfirmDiscard(p, proceed) }

func (p *pane) blankLesson() slash.Lesson {
	return slash.Lesson{Level: p.lesson.Level, EndMarks: p.lesson.EndMarks}
}

// start makes a lesson the pane's work, with no history.
func (p *pane) start(lesson slash.Lesson, path string) {
	p.dividing.Cancel()
	p.lesson, p.saved, p.path, p.undos, p.redos, p.typingIn = lesson, lesson, path, nil, nil, ""
	p.editor.SetText(lesson.Text())
	p.blank = lesson.Text() == ""
	p.board.rewind()
	p.reader.at = 0
	if lesson.Empty() {
		p.show(textView)
	} else {
		p.show(runningView)
	}
	p.Shown()
	p.host.Edited(p)
}

func (p *pane) Unsaved() bool {
	if p.lesson.Empty() && p.saved.Empty() {
		const stray = 8 // bytes of white space that are no work
		return p.editor.Len() > stray || strings.TrimSpace(p.editor.Text()) != ""
	}
	return p.editor.Len() != len(p.saved.Text()) || !p.lesson.Equal(p.saved) || p.editor.Text() != p.saved.Text()
}

func (p *pane) Save(rename bool, saved func()) {
	p.withLesson(func() {
		if p.path != "" && !rename {
			p.write(p.path, saved)
			return
		}
		p.host.ChooseSaveFile(wording.Text{JA: "レッスンを保存", EN: "Save the lesson"}, p.fileName()+slash.Ending, func(path string) { p.write(path, saved) })
	})
}

func (p *pane) write(path string, saved func()) {
	if err := p.lesson.Save(path); err != nil {
		p.host.ShowError(err)
		return
	}
	p.saved, p.path = p.lesson, path
	p.host.SetStatus(wording.Textf("%s を保存しました。", "Saved %s.", filepath.Base(path)))
	p.learnFromSaved()
	p.host.Edited(p)
	saved()
}

// fileName suggests a name without its ending.
func (p *pane) fileName() string {
	const longest = 60
	if p.path != "" {
		return strings.TrimSuffix(filepath.Base(p.path), filepath.Ext(p.path))
	}
	words := strings.FieldsFunc(p.lesson.Title, func(r rune) bool { return r <= ' ' || strings.ContainsRune(`\/:*?"<>|.`, r) })
	if name := []rune(strings.Join(words, " ")); len(name) > 0 {
		return string(name[:min(len(name), longest)])
	}
	return p.host.Say("レッスン", "Lesson")
}

// draft also holds text that has been typed and not yet divided.
type draft struct {
	Lesson slash.Lesson `json:"lesson"`
	Text   string       `json:"text"`
}

func (p *pane) Draft() shell.Draft {
	encoded, err := json.Marshal(draft{p.lesson, p.editor.Text()})
	if err != nil {
		return shell.Draft{Text: p.editor.Text(), Path: p.path}
	}
	return shell.Draft{Text: string(encoded), Path: p.path}
}

func (p *pane) Restore(kept shell.Draft) {
	var d draft
	if err := json.Unmarshal([]byte(kept.Text), &d); err != nil && d.Text == "" {
		d = draft{Text: kept.Text}
	}
	p.start(d.Lesson, kept.Path)
	p.saved = slash.Lesson{}
	if d.Text != d.Lesson.Text() {
		p.setText(d.Text)
		p.show(textView)
	}
	p.host.Edited(p)
}
