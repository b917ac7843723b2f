package buffer

import "strings"

// step is one undoable change, with the selection that it found.
type step struct {
	start             int
	removed, inserted string
	anchor, caret     int
	state             int
}

type history struct {
	done, undone []step
	typing       bool // the last step may still grow
	base, states int
}

func (h *history) clear() {
	h.states++
	*h = history{base: h.states, states: h.states}
}

func (h *history) record(next step, typing bool) {
	if !typing || !h.typing || !h.done[len(h.done)-1].absorb(next) {
		h.done = append(h.done, next)
	}
	h.states++
	h.done[len(h.done)-1].state = h.states
	h.undone, h.typing = nil, typing
}

// absorb joins a keystroke to the step if it goes on with the same word or
// the same run of deletions.
func (s *step) absorb(next step) bool {
	deleting := s.inserted == "" && next.inserted == ""
	switch {
	case deleting && next.start+len(next.removed) == s.start:
		s.start, s.removed = next.start, next.removed+s.removed
	case deleting && next.start == s.start:
		s.removed += next.removed
	case s.inserted != "" && next.removed == "" && next.start == s.start+len(s.inserted) && !endsWord(s.inserted):
		s.inserted += next.inserted
	default:
		return false
	}
	return true
}

func endsWord(typed string) bool { return strings.TrimRight(typed, " \n、。") != typed }

// State names the present text. Undoing back to a text gives its state again.
func (b *Buffer) State() int {
	if h := &b.history; len(h.done) > 0 {
		return h.done[len(h.done)-1].state
	}
	return b.history.base
}

// Undo takes back the last step, if there is one.
func (b *Buffer) Undo() {
	if s, ok := b.history.move(&b.history.done, &b.history.undone); ok {
		b.apply(Change{Start: s.start, End: s.start + len(s.inserted), Text: s.removed}, s.anchor, s.caret)
	}
}

// Redo makes the last undone step again, if there is one.
func (b *Buffer) Redo() {
	if s, ok := b.history.move(&b.history.undone, &b.history.done); ok {
		after := s.start + len(s.inserted)
		b.apply(Change{Start: s.start, End: s.start + len(s.removed), Text: s.inserted}, after, after)
	}
}

func (h *history) move(from, to *[]step) (step, bool) {
	if len(*from) == 0 {
		return step{}, false
	}
	s := (*from)[len(*from)-1]
	*from, *to = (*from)[:len(*from)-1], append(*to, s)
	h.typing = false
	return s, true
}
