package slash

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// speaker matches the name that opens a line of dialogue, such as "Emma:" or "Mr. Tanaka:".
var speaker = regexp.MustCompile(`^(\p{Lu}[\pL.'’-]* ){0,2}\p{Lu}[\pL'’-]*[:：]`)

// joinSpeaker takes the slashes out of a speaker's name and from after it, since the name is not read.
func joinSpeaker(text string, sentence []word) {
	start := sentence[0].Start
	if above := strings.TrimRight(text[:start], " \t\u3000"); above != "" && !strings.HasSuffix(above, "\n") {
		return
	}
	end := start + len(speaker.FindString(text[start:sentence[len(sentence)-1].End]))
	for i := 0; i < len(sentence) && sentence[i].End <= end; i++ {
		sentence[i].levels = 0
	}
}

// SplitTitle takes a heading off the top of a passage, if it has one: up to
// three short lines that are no sentences, above a line that is.
func SplitTitle(text string) (title, rest string) {
	const mostLines = 3
	var lines []string
	rest = strings.TrimLeftFunc(text, unicode.IsSpace)
	for len(lines) < mostLines {
		line, below, _ := strings.Cut(rest, "\n")
		if line = strings.TrimSpace(line); !isHeading(line) {
			break
		}
		lines, rest = append(lines, line), strings.TrimLeftFunc(below, unicode.IsSpace)
	}
	first, _, _ := strings.Cut(rest, "\n")
	initial, _ := utf8.DecodeRuneInString(first)
	// Below a heading in title case, the first line may be the start of a wrapped sentence.
	if lines == nil || first == "" || unicode.IsLower(initial) || closingMark(first) == 0 && (isHeading(first) || !inTitleCase(lines[len(lines)-1])) {
		return "", text
	}
	return strings.Join(lines, " "), rest
}

func isHeading(line string) bool {
	const longest, shortestQuestion = 12, 3 // words
	words := len(strings.Fields(line))
	if words == 0 || words > longest || len(typedSlashes(line)) > 0 {
		return false
	}
	if mark := closingMark(line); mark != '?' && mark != '!' {
		return mark == 0
	}
	return words >= shortestQuestion && inTitleCase(line) && !strings.ContainsAny(line, `,"“`) && !speaker.MatchString(line)
}

// closingMark returns the punctuation that ends a line, or zero.
func closingMark(line string) byte {
	line = strings.TrimRight(line, "\"'”’)/ \t\r")
	if line == "" || !strings.ContainsAny(line[len(line)-1:], ".,;:!?") {
		return 0
	}
	return line[len(line)-1]
}

func inTitleCase(line string) bool {
	minor := strings.Fields("a an the and or but as at by for from in into of on to with")
	return !slices.ContainsFunc(strings.Fields(line), func(word string) bool {
		initial, _ := utf8.DecodeRuneInString(word)
		return unicode.IsLower(initial) && !slices.Contains(minor, word)
	})
}
