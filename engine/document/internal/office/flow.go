package office

import (
	"bytes"
	"strings"
)

// flow gathers paragraphs, one a line. A paragraph inside another, as in a text
// box or a note, follows the one that holds it, so that no sentence is cut.
type flow struct {
	done     bytes.Buffer
	open     []paragraph
	cells    int // depth of table cells, whose empty paragraphs are only layout
	written  int
	pictures bool
}

type paragraph struct {
	text, inner []byte
}

func (f *flow) begin() { f.open = append(f.open, paragraph{}) }

func (f *flow) write(text string) {
	if n := len(f.open); n > 0 {
		f.open[n-1].text = append(f.open[n-1].text, text...)
		f.written += len(text)
	}
}

// end closes a paragraph; unless it breaks, the next one continues its line.
func (f *flow) end(breaks bool) {
	n := len(f.open) - 1
	p := f.open[n]
	f.open = f.open[:n]
	blank := len(bytes.TrimSpace(p.text)) == 0
	if len(p.inner) > 0 && !blank || breaks && (!blank || f.cells == 0 && n == 0 && len(p.inner) == 0) {
		p.text = append(p.text, '\n')
	} else if breaks {
		p.text = nil
	}
	p.text = append(p.text, p.inner...)
	if n > 0 {
		f.open[n-1].inner = append(f.open[n-1].inner, p.text...)
	} else {
		f.done.Write(p.text)
	}
}

func (f *flow) text() (string, error) {
	text := strings.Trim(f.done.String(), "\n")
	if strings.TrimSpace(text) != "" {
		return text + "\n", nil
	}
	if f.pictures {
		return "", ErrPictures
	}
	return "", nil
}
