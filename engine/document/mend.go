package document

import (
	"eisaku/engine/document/internal/charset"
	"eisaku/engine/document/internal/mend"
	"eisaku/engine/internal/spelling"
)

// Mend repairs text copied from a PDF or an e-mail: it joins lines that were
// wrapped, rejoins words hyphenated at line ends and spells out ligatures. Lists,
// verse, greetings and text with one sentence a line keep their line breaks.
func Mend(text string) string {
	return mend.Text(charset.Tidy(text), spelling.Known)
}
