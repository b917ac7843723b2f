package slashpane

import "eisaku/engine/slash"

const mostUndoSteps = 200

// change makes a new lesson the present one, as one step of undo.
func (p *pane) change(lesson slash.Lesson, typingIn string) {
	if !p.lesson.Empty() && (typingIn == "" || typingIn != p.typingIn) && !lesson.Equal(p.lesson) {
		p.undos = append(p.undos[max(0, len(p.undos)-mostUndoSteps):], p.lesson)
	}
	p.redos, p.typingIn = nil, typingIn
	p.put(lesson)
}

func (p *pane) put(lesson slash.Lesson) {
	p.lesson = lesson
	p.setText(lesson.Text())
	p.refresh()
	p.host.Edited(p)
}

// step undoes or redoes. The title, level and end marks are not part of the history.
func (p *pane) step(from, to *[]slash.Lesson) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	lesson := (*from)[last]
	lesson.Title, lesson.Level, lesson.EndMarks = p.lesson.Title, p.lesson.Level, p.lesson.EndMarks
	*from, *to, p.typingIn = (*from)[:last], append(*to, p.lesson), ""
	wasEmpty := p.lesson.Empty()
	p.board.dismissCell()
	if p.put(lesson); wasEmpty || lesson.Empty() {
		p.show(p.view)
	}
}

func (p *pane) undoStep() {
	if p.view == textView {
		p.editor.Undo()
	} else {
		p.step(&p.undos, &p.redos)
	}
}

func (p *pane) redoStep() {
	if p.view == textView {
		p.editor.Redo()
	} else {
		p.step(&p.redos, &p.undos)
	}
}
