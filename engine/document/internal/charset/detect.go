package charset

import (
	"bytes"
	"math"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// candidate is an encoding, with a judge of how odd a text read in it looks.
type candidate struct {
	encoding encoding.Encoding
	oddness  func(before, r, after rune) float64
}

func byteEncodings() []candidate {
	return []candidate{
		{unicode.UTF8, func(_, _, _ rune) float64 { return 0 }},
		{charmap.Windows1252, westernOddness},
		{japanese.ShiftJIS, japaneseOddness},
		{japanese.EUCJP, japaneseOddness},
	}
}

// detectStart names the encodings that show at the start of a file. It returns
// nil for those that agree with ASCII, which are told apart where they differ.
func detectStart(head []byte) (encoding.Encoding, error) {
	little, big := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	for _, marked := range []struct {
		mark     string
		encoding encoding.Encoding
	}{
		{"\xEF\xBB\xBF", unicode.UTF8},
		{"\xFF\xFE\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{"\x00\x00\xFE\xFF", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{"\xFF\xFE", little},
		{"\xFE\xFF", big},
	} {
		if bytes.HasPrefix(head, []byte(marked.mark)) {
			return marked.encoding, nil
		}
	}
	if firstHighByte(head) < 0 && bytes.Contains(head, []byte("\x1B$B")) {
		return japanese.ISO2022JP, nil
	}
	found, err := detect(head, append(byteEncodings(), candidate{little, wideOddness}, candidate{big, wideOddness}))
	if err != nil || found != little && found != big {
		return nil, err
	}
	return found, nil
}

// detect reads the sample in every candidate and picks the least odd reading.
func detect(sample []byte, candidates []candidate) (encoding.Encoding, error) {
	cut := len(sample) == sampleSize
	if whole := withoutCutRune(sample, cut); utf8.Valid(whole) && !bytes.ContainsFunc(whole, isControl) {
		return unicode.UTF8, nil
	}
	best := reading{oddness: math.Inf(1)}
	for _, c := range candidates {
		if r := c.read(sample, cut); r.oddness < best.oddness {
			best = r
		}
	}
	switch {
	case best.controls > 1 && best.controls*50 > best.length || best.length == 0:
		return nil, ErrBinary
	case best.encoding != unicode.UTF8 && isForeign(sample, cut, best):
		return nil, ErrForeign
	case best.oddness <= hopeless*float64(best.beyondASCII+best.controls) || best.beyondASCII < 12:
		return best.encoding, nil
	case bytes.IndexByte(sample, 0) >= 0:
		return nil, ErrBinary
	}
	return nil, ErrUnknown
}

func withoutCutRune(sample []byte, cut bool) []byte {
	for i := len(sample) - 1; cut && i >= len(sample)-utf8.UTFMax; i-- {
		if utf8.RuneStart(sample[i]) {
			return sample[:i]
		}
	}
	return sample
}

type reading struct {
	encoding                      encoding.Encoding
	oddness                       float64
	length, beyondASCII, controls int
	kana, invalid                 int
}

// decodeSample leaves out the last character of a sample that was cut, as it may be half of one.
func decodeSample(e encoding.Encoding, sample []byte, cut bool) []rune {
	decoded, _ := e.NewDecoder().Bytes(sample)  // bad bytes become U+FFFD
	if bytes.HasSuffix(decoded, []byte{0, 0}) { // padding; one zero is more likely half of UTF-16
		decoded = bytes.TrimRight(decoded, "\x00")
	}
	text := bytes.Runes(decoded)
	if cut && len(text) > 0 {
		text = text[:len(text)-1]
	}
	return text
}

func (c candidate) read(sample []byte, cut bool) reading {
	text := decodeSample(c.encoding, sample, cut)
	result := reading{encoding: c.encoding, length: len(text)}
	text = append(text, ' ')
	before := ' '
	for i, r := range text[:result.length] {
		switch {
		case isControl(r):
			result.controls++
			result.oddness += impossible
		case r == utf8.RuneError:
			result.invalid++
			result.beyondASCII++
			result.oddness += impossible
		case r >= utf8.RuneSelf:
			result.beyondASCII++
			result.oddness += c.oddness(before, r, text[i+1])
			if 'ぁ' <= r && r <= 'ー' {
				result.kana++
			}
		}
		before = r
	}
	return result
}

// isControl leaves out what text files do hold: white space, Ctrl-Z and Escape.
func isControl(r rune) bool {
	return r < '\t' || '\r' < r && r < ' ' && r != 0x1A && r != 0x1B
}
