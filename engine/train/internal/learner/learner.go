// Package learner reads the sets of corrected essays, which are for evaluation only.
package learner

import (
	"encoding/json"
	"errors"
	"strings"

	"eisaku/resources/provenance"
)

// Essay is a learner's text with a teacher's edits, in order.
type Essay struct {
	Text  string
	Edits []Edit
}

// Edit is one correction. Its offsets count bytes.
type Edit struct {
	Start, End        int
	Replacement, Type string
}

// Read returns the essays of one set, such as "wi-dev".
func Read(dataDir, name string) ([]Essay, error) {
	var essays []Essay
	var malformed error
	err := provenance.NewRecord(dataDir).Lines("learner/"+name+".jsonl", func(line string) {
		var e Essay
		malformed = errors.Join(malformed, json.Unmarshal([]byte(line), &e))
		e.countBytes()
		essays = append(essays, e)
	})
	return essays, errors.Join(err, malformed)
}

// countBytes turns the edits' offsets from code points into bytes.
func (e Essay) countBytes() {
	var offsets []int
	for at := range e.Text {
		offsets = append(offsets, at)
	}
	offsets = append(offsets, len(e.Text))
	for i, edit := range e.Edits {
		e.Edits[i].Start, e.Edits[i].End = offsets[edit.Start], offsets[edit.End]
	}
}

// Words counts the essay's words.
func (e Essay) Words() int { return len(strings.Fields(e.Text)) }

// Edited returns the text from one offset to another, with edits made that lie between them.
func (e Essay) Edited(from, to int, edits ...Edit) string {
	var text strings.Builder
	for _, edit := range edits {
		text.WriteString(e.Text[from:edit.Start] + edit.Replacement)
		from = edit.End
	}
	return text.String() + e.Text[from:to]
}
