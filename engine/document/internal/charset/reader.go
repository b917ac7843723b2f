// Package charset turns plain text in any encoding that Japanese users meet
// into UTF-8 with \n line ends.
package charset

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/transform"
)

// Why bytes could not be read as text.
var (
	ErrBinary  = errors.New("not text")
	ErrUnknown = errors.New("unknown encoding")
	ErrForeign = errors.New("a Chinese, Korean or Cyrillic code page")
)

const (
	sampleSize = 32 << 10
	leadIn     = 16 // ASCII bytes kept before the first other byte, as its context
)

// NewReader decodes a stream of any length in constant memory.
func NewReader(source io.Reader) (io.Reader, error) {
	buffered := bufio.NewReaderSize(source, 4*sampleSize)
	head, err := peek(buffered)
	if err != nil {
		return nil, err
	}
	found, err := detectStart(head)
	if err != nil {
		return nil, err
	}
	if found == nil {
		return transform.NewReader(&undecided{source: buffered}, &tidier{}), nil
	}
	return transform.NewReader(found.NewDecoder().Reader(buffered), &tidier{}), nil
}

// Decode is NewReader for bytes in memory.
func Decode(data []byte) (string, error) {
	decoded, err := NewReader(bytes.NewReader(data))
	if err != nil {
		return "", err
	}
	text, err := io.ReadAll(decoded)
	return string(text), err
}

// Tidy gives text from another reader the line ends of Decode, and drops control characters.
func Tidy(text string) string {
	tidy, _, _ := transform.String(&tidier{}, text) // a tidier never fails
	return tidy
}

func peek(source *bufio.Reader) ([]byte, error) {
	sample, err := source.Peek(sampleSize)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return sample, err
}

func firstHighByte(data []byte) int {
	return slices.IndexFunc(data, func(b byte) bool { return b >= utf8.RuneSelf })
}

// undecided passes ASCII on, and chooses an encoding when other bytes come:
// pages of English may stand before the first Japanese word.
type undecided struct {
	source  *bufio.Reader
	plain   int // bytes known to be ASCII
	decoded io.Reader
}

func (u *undecided) Read(p []byte) (int, error) {
	if u.decoded == nil && u.plain == 0 {
		if err := u.lookAhead(); err != nil {
			return 0, err
		}
	}
	if u.decoded != nil {
		return u.decoded.Read(p)
	}
	n, err := u.source.Read(p[:min(len(p), u.plain)])
	u.plain -= n
	return n, err
}

func (u *undecided) lookAhead() error {
	sample, err := peek(u.source)
	if err != nil {
		return err
	}
	switch high := firstHighByte(sample); {
	case high < 0 && len(sample) < sampleSize:
		u.decoded = io.LimitReader(u.source, int64(len(sample))) // a terminal must not be asked twice
	case high < 0:
		u.plain = len(sample) - leadIn
	case high > leadIn:
		u.plain = high - leadIn
	default:
		var found encoding.Encoding
		if found, err = detect(sample, byteEncodings()); err == nil {
			u.decoded = found.NewDecoder().Reader(u.source)
		}
	}
	return err
}

// tidier makes every line end \n, and drops control characters and byte-order marks.
type tidier struct {
	afterReturn bool
}

func (t *tidier) Reset() { t.afterReturn = false }

func (t *tidier) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	for nSrc < len(src) {
		r, size := rune(src[nSrc]), 1
		if r >= utf8.RuneSelf {
			if !atEOF && !utf8.FullRune(src[nSrc:]) {
				return nDst, nSrc, transform.ErrShortSrc
			}
			r, size = utf8.DecodeRune(src[nSrc:])
		}
		if len(dst)-nDst < utf8.UTFMax {
			return nDst, nSrc, transform.ErrShortDst
		}
		switch {
		case r == '\n' && t.afterReturn:
		case '\n' <= r && r <= '\r' || r == 0x85 || r == 0x2028 || r == 0x2029:
			dst[nDst] = '\n'
			nDst++
		case r < ' ' && r != '\t' || 0x7F <= r && r < 0xA0 || r == 0xFEFF:
		default:
			nDst += utf8.EncodeRune(dst[nDst:], r)
		}
		t.afterReturn = r == '\r'
		nSrc += size
	}
	return nDst, nSrc, nil
}
