package rtf

import (
	"bytes"
	"fmt"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const signature = `{\rtf`

// Opens reports whether the start of a file is that of Rich Text.
func Opens(head []byte) bool { return bytes.HasPrefix(restored(head), []byte(signature)) }

// restored undoes what a text editor does to Rich Text: a byte-order mark, UTF-16,
// and characters typed as they are, where the format has only escapes.
func restored(data []byte) []byte {
	if bytes.HasPrefix(data, []byte(signature)) && !utf8.Valid(data) {
		return data // bytes of its own code page
	}
	text, _, _ := transform.Bytes(unicode.BOMOverride(transform.Nop), data) // bad bytes become U+FFFD
	var escaped []byte
	for _, r := range string(bytes.TrimSpace(text)) {
		if r < utf8.RuneSelf {
			escaped = append(escaped, byte(r))
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			escaped = fmt.Appendf(escaped, `{\uc0\u%d}`, unit)
		}
	}
	return escaped
}
