package pdf

import (
	"errors"
	"strings"
	"sync"
	"time"
	"unicode"
	"unicode/utf16"

	"github.com/klippa-app/go-pdfium"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
)

const (
	patience  = time.Minute // for one page, after which the file counts as damaged
	mostBytes = 50 << 20
	// PDFium gives this for a hyphen at a line's end, and no line break after it.
	endHyphen = 0x02
)

// file is a PDF open in an instance of its own, so that it cannot harm the next.
type file struct {
	instance  pdfium.Pdfium
	document  references.FPDF_DOCUMENT
	pages     int
	textBytes int // read so far
	watchdog  *time.Timer
	kill      func()
}

func openFile(instance pdfium.Pdfium, data []byte) (*file, error) {
	f := &file{instance: instance, kill: sync.OnceFunc(func() { _ = instance.Kill() })}
	f.watchdog = time.AfterFunc(patience, f.kill)
	if err := f.load(data); err != nil {
		f.close()
		if errors.Is(err, pdfiumerrors.ErrPassword) || errors.Is(err, pdfiumerrors.ErrSecurity) {
			return nil, ErrEncrypted
		}
		return nil, err
	}
	return f, nil
}

func (f *file) load(data []byte) error {
	opened, err := f.instance.OpenDocument(&requests.OpenDocument{File: &data})
	if err != nil {
		return err
	}
	count, err := f.instance.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: opened.Document})
	if err != nil {
		return err
	}
	f.document, f.pages = opened.Document, count.PageCount
	return nil
}

func (f *file) close() {
	f.watchdog.Stop()
	f.kill()
}

func (f *file) readPages() ([]page, error) {
	var pages []page
	for i := range f.pages {
		f.watchdog.Reset(patience)
		p, err := f.readPage(requests.Page{ByIndex: &requests.PageByIndex{Document: f.document, Index: i}})
		if err != nil {
			return nil, err
		}
		for _, l := range p.lines {
			f.textBytes += len(l.text)
		}
		if f.textBytes > mostBytes {
			return nil, ErrTooLarge
		}
		pages = append(pages, p)
	}
	return pages, nil
}

func (f *file) readPage(which requests.Page) (page, error) {
	size, err := f.instance.FPDF_GetPageHeightF(&requests.FPDF_GetPageHeightF{Page: which})
	if err != nil {
		return page{}, err
	}
	loaded, err := f.instance.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: which})
	if err != nil {
		return page{}, err
	}
	lines, err := f.readLines(loaded.TextPage)
	_, closeErr := f.instance.FPDFText_ClosePage(&requests.FPDFText_ClosePage{TextPage: loaded.TextPage})
	return page{height: float64(size.PageHeight), lines: lines}, errors.Join(err, closeErr)
}

func (f *file) readLines(text references.FPDF_TEXTPAGE) ([]line, error) {
	count, err := f.instance.FPDFText_CountChars(&requests.FPDFText_CountChars{TextPage: text})
	if err != nil {
		return nil, err
	}
	var lines []line
	var units []uint16
	var inked []int // indexes of the line's visible characters
	for i := range count.Count {
		char, err := f.instance.FPDFText_GetUnicode(&requests.FPDFText_GetUnicode{TextPage: text, Index: i})
		if err != nil {
			return nil, err
		}
		r := rune(char.Unicode)
		units = appendChar(units, r)
		if !unicode.IsSpace(r) {
			inked = append(inked, i)
		}
		if r != '\n' && r != endHyphen && i < count.Count-1 {
			continue
		}
		if len(inked) > 0 {
			l, err := f.place(text, inked)
			if err != nil {
				return nil, err
			}
			l.text = strings.TrimSpace(string(utf16.Decode(units)))
			lines = append(lines, l)
		}
		units, inked = units[:0], inked[:0]
	}
	return lines, nil
}

// appendChar takes whole characters and halves of surrogate pairs, as PDFium gives both.
func appendChar(units []uint16, r rune) []uint16 {
	switch {
	case r == endHyphen:
		return append(units, '-')
	case utf16.IsSurrogate(r):
		return append(units, uint16(r))
	case r < ' ' && !unicode.IsSpace(r):
		r = unicode.ReplacementChar
	}
	return utf16.AppendRune(units, r)
}

// place measures a line by its first, middle and last characters.
func (f *file) place(text references.FPDF_TEXTPAGE, inked []int) (l line, err error) {
	for n, index := range []int{inked[0], inked[len(inked)/2], inked[len(inked)-1]} {
		box, err := f.instance.FPDFText_GetLooseCharBox(&requests.FPDFText_GetLooseCharBox{TextPage: text, Index: index})
		if err != nil {
			return l, err
		}
		if n == 0 {
			l.left = float64(box.Rect.Left)
		}
		l.right = float64(box.Rect.Right)
		// The tallest is no superscript.
		if height := float64(box.Rect.Top - box.Rect.Bottom); height > l.height {
			l.height, l.bottom = height, float64(box.Rect.Bottom)
		}
	}
	return l, nil
}
