package linebreak

import (
	"strings"
	"testing"
	"unicode/utf8"
)

// cells measures as a terminal does.
func cells(_ int, r rune) float32 {
	switch {
	case Joins(0, r):
		return 0
	case isWide(r):
		return 2
	}
	return 1
}

func wrap(text string, width float32) []string {
	edges := append(Rows(text, width, cells), len(text))
	rows := make([]string, len(edges)-1)
	for i := range rows {
		rows[i] = text[edges[i]:edges[i+1]]
	}
	return rows
}

func TestRows(t *testing.T) {
	for _, c := range []struct {
		want  string
		width float32
	}{
		{"", 10},
		{"one two |three", 8},
		{"spaces     |hang", 6},
		{"well-|known", 7},
		{"it’s |don’t", 7},
		{"主語が He のと|きは", 14},
		{"主語が |Tanaka です", 12},
		{"これは|本。次", 8},
		{"これは|「本」", 8},
		{"この|チョコ", 6},
		{"abcde|fghij|k", 5},
		{"a\n|\n|b", 5},
		{"あ|い", 1},
		{"👨‍👩‍👧|👍🏽", 2},
	} {
		if got := strings.Join(wrap(strings.ReplaceAll(c.want, "|", ""), c.width), "|"); got != c.want {
			t.Errorf("at %v got %q, want %q", c.width, got, c.want)
		}
	}
}

func FuzzRows(f *testing.F) {
	f.Add("主語が He のときは「s」を付けます。\nwell-known  words", uint8(7))
	f.Fuzz(func(t *testing.T, text string, width uint8) {
		rows := wrap(text, float32(width))
		for i, row := range rows {
			if row == "" && i < len(rows)-1 || utf8.ValidString(text) && !utf8.ValidString(row) {
				t.Fatalf("row %d of %q", i, rows)
			}
		}
	})
}
