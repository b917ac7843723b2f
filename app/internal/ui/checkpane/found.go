package checkpane

import (
	"strings"

	"eisaku/engine/check"
)

// found is a finding with the paragraph that its offsets count from. It is never changed.
type found struct {
	check.Finding
	paragraph string
	context   string // names the finding by its words and their neighbours, wherever they move
}

func newFound(finding check.Finding, paragraph string) *found {
	f := &found{Finding: finding, paragraph: paragraph}
	earlier, later := f.neighbours()
	f.context = strings.Join([]string{string(f.Type), f.Replacement, f.written(), strings.Join(earlier, " "), strings.Join(later, " ")}, "\x00")
	return f
}

// neighbours returns up to two words on each side, within the sentence.
func (f *found) neighbours() (earlier, later []string) {
	const most, window = 2, 80
	reach := f.reach()
	earlier = strings.Fields(strings.ToValidUTF8(f.paragraph[max(reach.Start-window, 0):reach.Start], ""))
	later = strings.Fields(strings.ToValidUTF8(f.paragraph[reach.End:min(reach.End+window, len(f.paragraph))], ""))
	return ownSentenceEnd(earlier[max(len(earlier)-most, 0):]), ownSentenceStart(later[:min(most, len(later))])
}

func endsSentence(word string) bool {
	word = strings.TrimSpace(word)
	return strings.TrimRight(word, ".!?") != word
}

// ownSentenceEnd drops the words that belong to the sentence before.
func ownSentenceEnd(words []string) []string {
	for i := len(words) - 1; i >= 0; i-- {
		if endsSentence(words[i]) {
			return words[i+1:]
		}
	}
	return words
}

// ownSentenceStart drops the words that belong to the sentence after.
func ownSentenceStart(words []string) []string {
	for i, word := range words {
		if endsSentence(word) {
			return words[:i+1]
		}
	}
	return words
}

// reach covers both what is underlined and what a fix replaces.
func (f *found) reach() check.Span {
	return check.Span{Start: min(f.Start, f.Mark.Start), End: max(f.End, f.Mark.End)}
}

// around returns the rest of the finding's sentence, on each side of it.
func (f *found) around() (before, after string) {
	earlier, later := strings.SplitAfter(f.paragraph[:f.reach().Start], " "), strings.SplitAfter(f.paragraph[f.reach().End:], " ")
	return strings.TrimLeft(strings.Join(ownSentenceEnd(earlier), ""), " "), strings.TrimRight(strings.Join(ownSentenceStart(later), ""), " ")
}

func (f *found) written() string { return f.paragraph[f.reach().Start:f.reach().End] }

func (f *found) hasFix() bool { return f.Replacement != f.paragraph[f.Start:f.End] }

// yieldsToWordList is true of the speller's findings, but not of a rule's, such as everyday for every day.
func (f *found) yieldsToWordList() bool { return strings.HasPrefix(f.ReasonID, "spelling.") }
