package english

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// appendTokens cuts one line, which starts at offset in the text, into tokens.
func appendTokens(tokens []Token, source string, offset int) []Token {
	line := foldLine(source)
	s := line.text
	add := func(from, to int, kind Kind) {
		start, end := line.span(from, to)
		text := s[from:to]
		if kind == Word {
			text = strings.ReplaceAll(text, "`", "'") // a slip of Japanese keyboards
		}
		tokens = append(tokens, Token{Start: offset + start, End: offset + end, Text: text, Lower: strings.ToLower(text), Kind: kind})
	}
	for at := 0; at < len(s); {
		if s[at] <= ' ' || s[at] == 0x7f {
			at++
			continue
		}
		end, kind := scanToken(s, at)
		if kind == Word || kind == Number {
			// Twice, for shouldn't've.
			outer := at + cliticStart(s[at:end])
			inner := at + cliticStart(s[at:outer])
			for _, cut := range [...]int{inner, outer} {
				if cut > at && cut < end {
					add(at, cut, wordKind(s[at:cut]))
					at, kind = cut, Word
				}
			}
		}
		add(at, end, kind)
		at = end
	}
	return tokens
}

func scanToken(s string, at int) (end int, kind Kind) {
	if alnumSize(s, at) == 0 {
		return scanMark(s, at)
	}
	end = scanWord(s, at)
	switch byteAt(s, end) {
	case '.', ':', '@', '+':
		if address := scanAddress(s, at, end); address > end {
			return address, Address
		}
	}
	if byteAt(s, end) == '.' {
		end = extendOverDots(s, at, end)
	}
	return end, wordKind(s[at:end])
}

// scanWord takes letters and digits with the marks that may stand between them.
func scanWord(s string, at int) int {
	end := at
	for {
		if size := alnumSize(s, end); size > 0 {
			if end > at && isDigit(s[end-1]) && hasPrefixFold(s[end+size:], ".m") {
				return end // 10|a.m.
			}
			end += size
		} else if alnumSize(s, end+1) > 0 && joins(s, end) {
			end++
		} else {
			return end
		}
	}
}

// joins reports whether the mark at s[i], between two letters or digits, is part of the word.
func joins(s string, i int) bool {
	before, after := s[i-1], s[i+1]
	switch s[i] {
	case '-', '_':
		return true
	case '\'', '`':
		return !isDigit(after)
	case '&':
		return isUpper(before) && isUpper(after)
	case '.', ':', '/':
		return isDigit(before) && isDigit(after)
	case ',':
		return isDigit(before) && isDigit(after) && isDigit(byteAt(s, i+2)) && isDigit(byteAt(s, i+3)) && !isDigit(byteAt(s, i+4))
	}
	return false
}

func wordKind(word string) Kind {
	if !isDigit(word[0]) {
		return Word
	}
	switch strings.ToLower(strings.TrimLeft(word, "0123456789.,:/-")) {
	case "", "st", "nd", "rd", "th", "s":
		return Number
	}
	return Word
}

// cliticStart is where the word's last clitic begins, or its length if it has none.
func cliticStart(word string) int {
	n := len(word)
	mark := n - 2
	if !isApostrophe(byteAt(word, mark)) {
		mark--
	}
	switch {
	case mark < 1 || !isApostrophe(word[mark]):
		if n == len("cannot") && strings.EqualFold(word, "cannot") {
			return len("can")
		}
	case isCliticEnding(word[mark+1:]):
		return mark
	case mark > 1 && mark == n-2 && word[mark-1]|0x20 == 'n' && word[n-1]|0x20 == 't':
		return mark - 1
	}
	return n
}

func isApostrophe(c byte) bool { return c == '\'' || c == '`' }

func isCliticEnding(letters string) bool {
	switch strings.ToLower(letters) {
	case "s", "m", "d", "re", "ve", "ll":
		return true
	}
	return false
}

// scanMark takes a token that starts with neither a letter nor a digit.
func scanMark(s string, at int) (int, Kind) {
	r, size := utf8.DecodeRuneInString(s[at:])
	end := at + size
	switch {
	case isJapanese(r):
		return skip(s, end, isJapanese), Japanese
	case r == '\'':
		// A clitic that stands apart: U.S.'s, Tom 's.
		if stop := skipLetters(s, end); stop-end <= 2 && isCliticEnding(s[end:stop]) && byteAt(s, stop) != '\'' && alnumSize(s, stop) == 0 {
			return stop, Word
		}
		return end, Punct
	case r == '!' || r == '?':
		return skip(s, end, func(next rune) bool { return next == '!' || next == '?' }), Punct
	case r == '.' && isDigit(byteAt(s, end)) && byteAt(s, at-1) == ' ':
		return skip(s, end, func(next rune) bool { return next >= '0' && next <= '9' }), Number
	case strings.ContainsRune(".-_*—―", r):
		return skip(s, end, func(next rune) bool { return next == r }), Punct
	case unicode.IsPunct(r) && !strings.ContainsRune("%#@&", r):
		return end, Punct
	}
	return endOfSymbol(s, end, r), Symbol
}

// endOfSymbol keeps an emoji together with its modifiers and joined parts.
func endOfSymbol(s string, end int, previous rune) int {
	isFlagHalf := func(r rune) bool { return r >= 0x1f1e6 && r <= 0x1f1ff }
	for end < len(s) {
		r, size := utf8.DecodeRuneInString(s[end:])
		modifier := r == '\u200d' || r == '\ufe0f' || r == '\u20e3' || r >= 0x1f3fb && r <= 0x1f3ff
		if !modifier && (previous != '\u200d' || !unicode.IsSymbol(r)) && (!isFlagHalf(previous) || !isFlagHalf(r)) {
			break
		}
		if end, previous = end+size, r; isFlagHalf(r) {
			previous = 0
		}
	}
	return end
}

func skip(s string, at int, accept func(rune) bool) int {
	for at < len(s) {
		r, size := utf8.DecodeRuneInString(s[at:])
		if !accept(r) {
			break
		}
		at += size
	}
	return at
}

func skipLetters(s string, at int) int {
	for isLetter(byteAt(s, at)) {
		at++
	}
	return at
}
