package rtf

import (
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

func codePage(number int) encoding.Encoding {
	switch number {
	case 932:
		return japanese.ShiftJIS
	case 936:
		return simplifiedchinese.GBK
	case 949:
		return korean.EUCKR
	case 950:
		return traditionalchinese.Big5
	case 1251:
		return charmap.Windows1251
	}
	return charmap.Windows1252
}

// fontPage takes a font's \fcharset; those under 128 are the Mac's.
func fontPage(charset int) encoding.Encoding {
	return codePage(map[int]int{128: 932, 78: 932, 134: 936, 80: 936, 129: 949, 79: 949, 136: 950, 81: 950, 204: 1251}[charset])
}

// character returns what a control word stands for, or 0.
func character(word string) uint16 {
	switch word {
	case "par", "line", "cell", "page", "sect", "\n", "\r":
		return '\n'
	case "tab":
		return '\t'
	case "~", "emspace", "enspace":
		return ' '
	case "_":
		return '-'
	case "lquote":
		return '‘'
	case "rquote":
		return '’'
	case "ldblquote":
		return '“'
	case "rdblquote":
		return '”'
	case "endash":
		return '–'
	case "emdash":
		return '—'
	case "bullet":
		return '•'
	}
	return 0
}
