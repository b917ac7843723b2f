package slashpane

import (
	"context"

	"eisaku/app/internal/ui/editor"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

// textChanged divides a passage at once when it is pasted into an empty pane.
func (p *pane) textChanged(editor.Change) {
	const passage = 40 // bytes that no keystroke gives
	p.host.Edited(p)
	wasBlank := p.blank
	if p.blank = p.editor.Len() == 0; wasBlank && p.editor.Len() >= passage && p.lesson.Empty() && !p.settingText {
		p.host.After(nil, 0, func() { p.takePassage(p.editor.Text()) })
	}
}

// takePassage divides a whole new text, whose heading becomes the title.
func (p *pane) takePassage(text string) {
	if p.lesson.Title == "" {
		p.lesson.Title, text = slash.SplitTitle(text)
	}
	p.setText(text)
	p.choose(runningView)
}

func (p *pane) setText(text string) {
	if p.editor.Text() != text {
		p.settingText = true
		p.editor.Replace(0, p.editor.Len(), text)
		p.editor.Select(0, 0)
		p.settingText = false
	}
}

// withLesson calls next when the lesson has the editor's text.
func (p *pane) withLesson(next func()) {
	text := p.editor.Text()
	if text == p.lesson.Text() {
		next()
		return
	}
	revise := func(ctx context.Context, d slash.Divider, l slash.Lesson) (slash.Lesson, error) {
		return d.Revise(ctx, l, text)
	}
	p.divide(revise, func() { p.withLesson(next) }, next)
}

// withPassage is withLesson for what cannot be done without any text.
func (p *pane) withPassage(next func()) {
	p.withLesson(func() {
		if p.lesson.Empty() {
			p.host.ShowError(wording.Errorf(nil, "先に英文を貼り付けるか、ファイルを開いてください。", "First paste a passage, or open a file."))
			return
		}
		next()
	})
}

func (p *pane) redivide() {
	p.withLesson(func() {
		p.divide(func(ctx context.Context, d slash.Divider, l slash.Lesson) (slash.Lesson, error) {
			return d.Redivide(ctx, l)
		}, p.redivide, func() {})
	})
}

// divide works on the lesson in the background. If the user has changed it
// meanwhile, the result is dropped and again is called instead of next.
func (p *pane) divide(work func(context.Context, slash.Divider, slash.Lesson) (slash.Lesson, error), again, next func()) {
	divider, lesson, state := p.divider, p.lesson, p.editor.State()
	shell.RunWithProgress(p.host, &p.dividing, wording.Text{JA: "スラッシュを入れています…", EN: "Dividing…"},
		func(ctx context.Context, _ func(float64)) (slash.Lesson, error) { return work(ctx, divider, lesson) },
		func(divided slash.Lesson, err error) {
			switch {
			case err != nil:
				p.host.ShowError(err)
				p.show(textView)
			case state != p.editor.State() || !lesson.Equal(p.lesson):
				again()
			default:
				p.change(divided, "")
				next()
			}
		})
}
