package english

import "strings"

// longestAddressPart bounds the look-ahead for an address, which keeps tokenizing linear.
const longestAddressPart = 80

// scanAddress returns the end of the URL or e-mail address that begins with
// the word s[at:wordEnd], or 0.
func scanAddress(s string, at, wordEnd int) int {
	if strings.HasPrefix(s[wordEnd:], "://") || hasPrefixFold(s[at:], "www.") && alnumSize(s, wordEnd+1) > 0 {
		return endOfURL(s, wordEnd)
	}
	if alnumSize(s, wordEnd+1) == 0 {
		return 0
	}
	end := endOfHost(s, at)
	if byteAt(s, end) == '@' {
		if host := endOfHost(s, end+1); strings.Contains(s[end:host], ".") {
			return host
		}
	}
	if dot := strings.LastIndexByte(s[at:end], '.'); dot < 0 || !domainEndings[s[at+dot+1:end]] {
		return 0
	}
	if byteAt(s, end) == '/' {
		return endOfURL(s, end)
	}
	return end
}

func endOfHost(s string, at int) int {
	end := at
	for i := at; i < min(len(s), at+longestAddressPart); i++ {
		if isLetter(s[i]) || isDigit(s[i]) {
			end = i + 1
		} else if end != i || strings.IndexByte(".-_+", s[i]) < 0 {
			break
		}
	}
	return end
}

// endOfURL leaves out the punctuation of the sentence around the URL.
func endOfURL(s string, at int) int {
	end, depth := at, 0
	for i := at; i < len(s) && s[i] > ' ' && s[i] < 0x7f && strings.IndexByte(`<>"[]`, s[i]) < 0; i++ {
		switch s[i] {
		case '(':
			depth++
		case ')':
			if depth--; depth < 0 {
				return end
			}
			end = i + 1
		case '.', ',', ';', ':', '!', '?', '\'':
		default:
			end = i + 1
		}
	}
	return end
}
