package mend

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// Widths count columns: one for a Latin letter, two for a Japanese character.
const (
	narrowest = 24 // a newspaper's column
	narrow    = 45 // below this, verse and lists are likelier than wrapped prose
	widest    = 220
)

// opening matches what starts a line on purpose: a bullet, a number, a speaker or a mail header.
var opening = regexp.MustCompile(`^(?:[-*+–]\s|[•・●○■□◆◇▪◦※①-⑳\x{F0B7}]|[(（\[]?(?:\d{1,2}|[１-９]|[a-hA-H])[.)）．\]](?:\s|[^\x00-\x7F])|#+\s|` +
	`\p{Lu}[\pL.]*(?: \p{Lu}[\pL.]*)? ?[:：])`)

type line struct {
	whole  string
	margin string // indentation and e-mail quote marks
	body   string
	width  int
}

func splitLines(text string) []line {
	var lines []line
	for whole := range strings.SplitSeq(text, "\n") {
		rest := strings.TrimLeft(whole, spaces+">")
		body := strings.TrimRight(rest, spaces)
		lines = append(lines, line{whole, whole[:len(whole)-len(rest)], body, columns(body)})
	}
	return lines
}

func columns(text string) (n int) {
	for _, r := range text {
		if n++; IsJapanese(r) {
			n++
		}
	}
	return n
}

func (l line) endsSentence() bool {
	return strings.ContainsRune(".!?:。！？．：…", lastRune(strings.TrimRight(l.body, `"')]’”」』）`)))
}

func (l line) startsLower() bool { return unicode.IsLower(firstRune(l.body)) }

// mayContinue rules out the breaks that a writer plainly meant.
func mayContinue(l, next line) bool {
	indented := columns(next.margin) > columns(l.margin) && !next.startsLower() && !opening.MatchString(l.body)
	return strings.Count(l.margin, ">") == strings.Count(next.margin, ">") && !indented &&
		!strings.Contains(l.body, "\t") && !strings.Contains(next.body, "\t") && !opening.MatchString(next.body)
}

// runsOn reports whether the break falls inside a sentence, as far as the two lines show.
func runsOn(l, next line) bool {
	if l.endsSentence() || l.width < narrowest || !mayContinue(l, next) {
		return false
	}
	return next.startsLower() || IsJapanese(lastRune(l.body)) && IsJapanese(firstRune(next.body)) || needsMore(trailingWord(l.body))
}

// needsMore lists words on which neither a sentence nor a line of verse ends.
func needsMore(word string) bool {
	return slices.Contains([]string{"a", "an", "the", "my", "our", "your", "their", "and", "or", "but", "because", "than", "of"}, word)
}

func splitsWord(l, next line) bool {
	last := lastRune(l.body)
	return string(last) == softHyphen ||
		isHyphen(last) && trailingWord(strings.TrimSuffix(l.body, string(last))) != "" &&
			strings.Contains(l.body, " ") && next.startsLower() && mayContinue(l, next)
}

// fills reports whether next's first word would have passed that share of the width.
func fills(l, next line, width int, share float64) bool {
	word, _, _ := strings.Cut(next.body, " ")
	reach := l.width + 1 + columns(word)
	if IsJapanese(firstRune(word)) {
		reach = l.width + 4
	}
	if IsJapanese(lastRune(l.body)) {
		share = max(share, 0.9) // Japanese is set in even squares
	}
	return float64(reach) >= share*float64(width) && l.width <= width*4/3
}

// wraps decides one break in text known to be wrapped at width. Letters vary in
// width, so the surer the break is inside a sentence, the less full it need be.
func wraps(l, next line, width int, flowing bool) bool {
	switch {
	case runsOn(l, next):
		return fills(l, next, width, 0.6)
	case !mayContinue(l, next):
		return false
	case l.endsSentence() && !next.startsLower():
		return flowing && fills(l, next, width, 0.97)
	}
	return (flowing || next.endsSentence()) && fills(l, next, width, 0.9)
}

// wrapWidth returns the width at which the blocks were wrapped, or 0 if their
// breaks look meant. In wrapped prose most breaks fall at no punctuation, and
// the lines before them are about equally long.
func wrapWidth(blocks ...[]line) int {
	var widths []int
	for _, block := range blocks {
		for i, next := range block[1:] {
			if runsOn(block[i], next) {
				widths = append(widths, block[i].width)
			}
		}
	}
	if len(widths) == 0 {
		return 0
	}
	slices.Sort(widths)
	width := widths[len(widths)/2]
	var t tally
	for _, block := range blocks {
		t.add(block, width)
	}
	switch {
	case width > widest || (t.bare+t.paused)*2 < len(widths):
		return 0
	case width >= narrow && t.stopsInside >= max(2, t.paused+t.others):
		return width
	case t.bare*2 < max(1, t.paused+t.others):
		return 0
	case t.stopsInside == 0 && (width < narrow && t.dangling == 0 || t.stopsAtEnd == 0 && t.dangling == 0):
		return 0
	}
	return width
}

// tally counts the signs for and against wrapping at one width.
type tally struct {
	bare        int // full lines that run on with no punctuation
	paused      int // full lines that run on after a comma, or into a new clause
	others      int // other full lines
	dangling    int // lines that end on a word such as "the"
	stopsInside int // sentences that end inside a line
	stopsAtEnd  int
}

var stopInside = regexp.MustCompile(`\p{Ll}{2}[.!?]["’”]? +["‘“]?\p{Lu}|。.`)

func (t *tally) add(block []line, width int) {
	for i, l := range block {
		if stopInside.MatchString(l.body) {
			t.stopsInside++
		}
		if l.endsSentence() {
			t.stopsAtEnd++
		}
		if i == len(block)-1 || !fills(l, block[i+1], width, 0.85) {
			continue
		}
		switch next := block[i+1]; {
		case !runsOn(l, next):
			t.others++
		case needsMore(trailingWord(l.body)):
			t.bare++
			t.dangling++
		case strings.ContainsRune(",;、，", lastRune(l.body)) || slices.Contains([]string{"i", "we", "he", "she", "they", "my"}, leadingWord(next.body)):
			t.paused++
		default:
			t.bare++
		}
	}
}
