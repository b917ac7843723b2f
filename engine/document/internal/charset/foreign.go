package charset

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// foreignPage is a code page that we recognise but do not read: its bytes also
// pass for kanji, half-width kana or accented letters, so no reading is sure.
type foreignPage struct {
	encoding  encoding.Encoding
	commonest string  // characters that are frequent in real text
	share     float64 // that they must have of the characters beyond ASCII; chance gives far less
	least     int
}

func doubleBytePages() []foreignPage {
	const (
		chinese = "的一是不了在人有我他她中大上到和你地也子就要出可以年生能好都多去很天家想看小起心面得那下自之，"
		hangul  = "이가은는을를의에서와과도로고다니습합입요어아해했하한지기나내저제우리그것수있없었았사람시자대구학교친생일정말좋안녕세여부주만들보라면게인전국"
	)
	return []foreignPage{
		{simplifiedchinese.GBK, chinese + "这个们来为说国时会对学过后么没还发样现开欢觉", 0.25, 3},
		{traditionalchinese.Big5, chinese + "這個們來為說國時會對學過後麼沒還發樣現開歡覺", 0.25, 3},
		{korean.EUCKR, hangul, 0.4, 3},
	}
}

var (
	apostropheInWord = regexp.MustCompile(`[A-Za-z]’[a-z]`)
	kanaWord         = regexp.MustCompile(`[ぁ-んァ-ヶ]{2}`)
)

// isForeign reports whether the sample is likelier in another country's code page than as read.
func isForeign(sample []byte, cut bool, read reading) bool {
	if read.kana*4 > read.beyondASCII && read.invalid == 0 {
		return false
	}
	for _, page := range doubleBytePages() {
		text := decodeSample(page.encoding, sample, cut)
		// These pages have kana too, and a Japanese word list saved on a Chinese PC shows them only there.
		readsBetter := read.kana == 0 && (read.invalid > 0 || kanaWord.MatchString(string(text)))
		if isClean(text) && (page.fits(text) || apostropheInWord.MatchString(string(text)) || readsBetter) {
			return true
		}
	}
	cyrillic := foreignPage{charmap.Windows1251, "оеаинтсрвлкм", 0.5, 6}
	text := decodeSample(cyrillic.encoding, sample, cut)
	return isClean(text) && cyrillic.fits(text)
}

func isClean(text []rune) bool {
	return !slices.ContainsFunc(text, func(r rune) bool { return r == utf8.RuneError || isControl(r) })
}

func (p foreignPage) fits(text []rune) bool {
	common, beyondASCII := 0, 0
	for i, r := range text {
		if r < utf8.RuneSelf {
			continue
		}
		beyondASCII++
		// An accented letter of Windows-1252 reads as a lone Cyrillic one.
		lone := (i == 0 || text[i-1] < utf8.RuneSelf) && (i == len(text)-1 || text[i+1] < utf8.RuneSelf)
		if !lone && strings.ContainsRune(p.commonest, r) {
			common++
		}
	}
	return common >= p.least && float64(common) >= p.share*float64(beyondASCII)
}
