// Package mend undoes what a PDF or an e-mail does to running text: hard line
// breaks, hyphens at line ends, and ligatures.
package mend

import "strings"

// Text joins the lines that were broken only because they were full. isWord
// tells whether a lower-case word is English, which decides the fate of a hyphen.
func Text(text string, isWord func(string) bool) string {
	lines := splitLines(mendLetters(text))
	j := joiner{lines: lines, isWord: isWord}
	blocks := splitBlocks(lines)
	usual := wrapWidth(blocks...)
	j.out.Grow(len(text))
	for i, block := range blocks {
		if i > 0 {
			j.out.WriteByte('\n')
		}
		j.writeBlock(block, usual)
	}
	return j.out.String()
}

// splitBlocks cuts at blank lines, each of which is a block of its own.
func splitBlocks(lines []line) [][]line {
	var blocks [][]line
	start := 0
	for i, l := range lines {
		if l.body == "" || i == len(lines)-1 || lines[i+1].body == "" {
			blocks = append(blocks, lines[start:i+1])
			start = i + 1
		}
	}
	return blocks
}

type joiner struct {
	out    strings.Builder
	lines  []line
	isWord func(string) bool
	words  map[string]bool // of the text itself; gathered at the first hyphen
}

func (j *joiner) writeBlock(block []line, usualWidth int) {
	width := wrapWidth(block)
	if width == 0 {
		width = usualWidth
	}
	flowing := false
	for i := range block[1:] {
		flowing = flowing || runsOn(block[i], block[i+1])
	}
	continued := false
	for i, l := range block {
		last := i == len(block)-1
		text := l.whole
		if continued {
			text = text[len(l.margin):]
		}
		continued = !last && (splitsWord(l, block[i+1]) || width > 0 && wraps(l, block[i+1], width, flowing))
		switch {
		case continued:
			j.out.WriteString(j.glue(strings.TrimRight(text, spaces), block[i+1]))
		case last:
			j.out.WriteString(text)
		default:
			j.out.WriteString(text + "\n")
		}
	}
}

// glue returns text with the ending that it needs before next.
func (j *joiner) glue(text string, next line) string {
	if stem, soft := strings.CutSuffix(text, softHyphen); soft {
		return stem
	}
	last := lastRune(text)
	stem := strings.TrimSuffix(text, string(last))
	attached := !strings.ContainsRune(spaces+"-", lastRune(stem))
	switch {
	case isHyphen(last) && attached:
		before, after := trailingWord(stem), leadingWord(next.body)
		if after == "and" || after == "or" && j.knows(before) { // pre- and post-war
			return text + " "
		}
		compound := strings.HasSuffix(stem, "-"+before) || strings.HasPrefix(next.body, after+"-") // state-of-the-art
		if j.isOneWord(before, after, compound) {
			return stem
		}
		return text
	case IsJapanese(last) && IsJapanese(firstRune(next.body)), attached && strings.ContainsRune("—/", last):
		return text
	}
	return text + " "
}

// isOneWord tells exam-ple from well-known.
func (j *joiner) isOneWord(before, after string, compound bool) bool {
	if before == "" || after == "" || (strings.ToLower(after) != after) != (strings.ToUpper(before) == before) {
		return false
	}
	if j.words == nil {
		j.words = map[string]bool{}
		for _, l := range j.lines {
			for word := range strings.FieldsFuncSeq(strings.ToLower(l.body), func(r rune) bool { return !isLatin(r) && r != '-' }) {
				j.words[word] = true
			}
		}
	}
	joined := strings.ToLower(before + after)
	switch {
	case j.words[strings.ToLower(before+"-"+after)] || len(before) == 1:
		return false
	case j.words[joined] || j.isWord(joined):
		return true
	}
	return !compound && (!j.knows(before) || !j.knows(after))
}

func (j *joiner) knows(word string) bool { return j.isWord(strings.ToLower(word)) }
