package lookuppane

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"

	"eisaku/engine/safefile"
)

// entry is a starred phrase.
type entry struct {
	Japanese string `json:"japanese"`
	English  string `json:"english"`
	Sentence string `json:"sentence,omitempty"` // the English in the sentence that it was found for
}

func (e entry) is(other entry) bool {
	return e.Japanese == other.Japanese && e.English == other.English
}

type bookFile struct {
	Phrases []entry `json:"phrases"` // newest first
}

func bookFormat() safefile.Format { return safefile.Format{Name: "eisaku-phrasebook", Version: 1} }

// phrasebook is the starred phrases, as last read from their file.
type phrasebook struct {
	path    string
	entries []entry
	unread  error // why the file could not be read; it is then never overwritten
}

func (b *phrasebook) reload() {
	var file bookFile
	if b.unread = safefile.ReadJSON(b.path, bookFormat(), &file); errors.Is(b.unread, fs.ErrNotExist) {
		b.unread = nil
	}
	if b.unread == nil {
		b.entries = file.Phrases
	}
}

func (b *phrasebook) has(e entry) bool { return slices.ContainsFunc(b.entries, e.is) }

// set stars or unstars a phrase. It reads the file first, since another window may have changed it.
func (b *phrasebook) set(e entry, starred bool) error {
	if b.reload(); b.unread != nil {
		return b.unread
	}
	entries := slices.DeleteFunc(append([]entry{}, b.entries...), e.is)
	if starred {
		entries = slices.Insert(entries, 0, e)
	}
	if err := safefile.WriteJSON(b.path, bookFormat(), bookFile{entries}); err != nil {
		return err
	}
	b.entries = entries
	return nil
}

// writeAnki writes notes for Anki's basic type: the Japanese in front, the
// English and its sentence behind. Quotes keep a field that starts with # from being a comment.
func writeAnki(out io.Writer, entries []entry) error {
	quoted := func(field string) string {
		return `"` + strings.ReplaceAll(strings.Join(strings.Fields(field), " "), `"`, `""`) + `"`
	}
	_, err := io.WriteString(out, "#separator:tab\n#html:false\n")
	for _, e := range slices.Backward(entries) {
		back := e.English
		if e.Sentence != "" {
			back += " — " + e.Sentence
		}
		if err == nil {
			_, err = fmt.Fprintf(out, "%s\t%s\n", quoted(e.Japanese), quoted(back))
		}
	}
	return err
}
