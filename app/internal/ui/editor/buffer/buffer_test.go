package buffer

import (
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"
)

func holding(text string) *Buffer {
	b := New(func(Splice) {})
	b.Reset(text)
	return b
}

// play runs a script of edits against a plain string that follows the reported changes.
func play(t *testing.T, initial string, script []byte) {
	pieces := []string{"", "a", " ", "\n", "日本", "e\u0301", "👨‍👩‍👧", "one\r\ntwo\r", "\xff", "x\n\ny"}
	mirror, paragraphs := "", 1
	b := New(func(s Splice) {
		mirror = mirror[:s.Start] + s.Text + mirror[s.End:]
		paragraphs += s.Added - s.Removed
	})
	b.Reset(initial)
	first, texts := mirror, map[int]string{b.State(): mirror}
	for ; len(script) >= 4; script = script[4:] {
		start, piece := int(script[1])%(b.Len()+3)-1, pieces[int(script[3])%len(pieces)]
		switch end := start + int(script[2]%8); script[0] % 8 {
		case 0:
			b.Replace(start, end, piece)
		case 1, 2:
			from, to := b.Selection()
			b.Type(from, to, piece)
		case 3:
			b.Type(b.Previous(b.Caret()), b.Caret(), "")
		case 4:
			b.Type(b.Caret(), b.Next(b.Caret()), "")
		case 5:
			b.Select(b.PreviousWord(start), b.NextWord(end))
		case 6:
			b.Undo()
		case 7:
			b.Redo()
		}
		from, to := b.Selection()
		if b.Text() != mirror || b.Len() != len(mirror) || len(b.Paragraphs()) != paragraphs ||
			!utf8.ValidString(mirror) || strings.Contains(mirror, "\r") {
			t.Fatalf("holds %q, reported %q", b.Text(), mirror)
		}
		if selected := b.Slice(from, to); selected != mirror[from:to] || !utf8.ValidString(selected) {
			t.Fatalf("selection %d-%d of %q is %q", from, to, mirror, selected)
		}
		if earlier, seen := texts[b.State()]; seen && earlier != mirror {
			t.Fatalf("one state names %q and %q", earlier, mirror)
		}
		texts[b.State()] = mirror
	}
	last, steps := mirror, len(b.history.done)
	for range steps {
		b.Undo()
	}
	if mirror != first {
		t.Fatalf("undoing everything gave %q, want %q", mirror, first)
	}
	for range steps {
		b.Redo()
	}
	if mirror != last {
		t.Fatalf("redoing everything gave %q, want %q", mirror, last)
	}
}

func TestRandomEdits(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		script := make([]byte, 400)
		for i := range script {
			script[i] = byte(random.Uint32())
		}
		play(t, "I like 猫.\nSo do you.", script)
	}
}

func FuzzEdits(f *testing.F) {
	f.Add("I like 猫.\n\xff", []byte{0, 8, 3, 7, 3, 0, 0, 0, 6, 0, 0, 0, 5, 2, 4, 0, 1, 0, 0, 6})
	f.Fuzz(play)
}

func TestTypingIsUndoneAWordAtATime(t *testing.T) {
	b := holding("")
	for _, r := range "a big dog" {
		b.Type(b.Caret(), b.Caret(), string(r))
	}
	b.Type(8, 9, "")
	b.Type(7, 8, "")
	for _, want := range []string{"a big dog", "a big ", "a ", "", ""} {
		if b.Undo(); b.Text() != want {
			t.Fatalf("got %q, want %q", b.Text(), want)
		}
	}
}

func TestCaretStepsOverWholeCharacters(t *testing.T) {
	characters := []string{"a", "e\u0301", "\n", "👨‍👩‍👧", "👍🏽", "葛\U000E0100"}
	b, at := holding(strings.Join(characters, "")), 0
	for _, character := range characters {
		next := at + len(character)
		if b.Next(at) != next || b.Previous(next) != at {
			t.Errorf("%q: Next = %d, Previous = %d", character, b.Next(at), b.Previous(next))
		}
		at = next
	}
}

func TestWordAt(t *testing.T) {
	const text = "I don’t 環境をチェック, ok"
	b := holding(text)
	for _, word := range []string{"don’t", "環境", "を", "チェック", "ok"} {
		if got := b.Slice(b.WordAt(strings.LastIndex(text, word))); got != word {
			t.Errorf("got %q, want %q", got, word)
		}
	}
}
