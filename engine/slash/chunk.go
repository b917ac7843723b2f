package slash

import (
	"slices"
	"strings"
)

// Chunk is the words between two slashes.
type Chunk struct {
	First, End int // among the lesson's Words
	Text       string
	Japanese   string
	Sentence   int // counted from 1
}

// Chunks returns the chunks at the lesson's level. When chunks merge, their
// Japanese is joined; when one is split, its Japanese stays with the first part.
func (l Lesson) Chunks() []Chunk {
	var chunks []Chunk
	next := Chunk{Sentence: 1}
	for i, w := range l.words {
		if w.japanese != "" && next.Japanese != "" {
			next.Japanese += " "
		}
		next.Japanese += w.japanese
		if !w.endsChunk(l.Level) {
			continue
		}
		next.End, next.Text = i+1, l.phrase(next.First, i+1)
		chunks = append(chunks, next)
		if next = (Chunk{First: i + 1, Sentence: next.Sentence}); w.endsSentence() {
			next.Sentence++
		}
	}
	return chunks
}

// phrase returns the words first..end-1 on one line.
func (l Lesson) phrase(first, end int) string {
	return strings.Join(strings.Fields(l.text[l.words[first].Start:l.words[end-1].End]), " ")
}

// WithJapanese sets the Japanese of a chunk and of those that follow it, one
// piece each. Pieces that are left over join the last chunk's.
func (l Lesson) WithJapanese(chunk int, pieces ...string) Lesson {
	chunks := l.Chunks()
	if chunk < 0 || chunk >= len(chunks) {
		return l
	}
	chunks = chunks[chunk:]
	if last := len(chunks) - 1; len(pieces) > last {
		pieces = append(pieces[:last:last], strings.Join(pieces[last:], " "))
	}
	l.words = slices.Clone(l.words)
	for n, piece := range pieces {
		for i := chunks[n].First; i < chunks[n].End; i++ {
			l.words[i].japanese = ""
		}
		l.words[chunks[n].First].japanese = piece
	}
	return l
}

// SplitJapanese cuts a pasted translation into a piece for each chunk, at line
// ends and slashes. An empty line is an empty piece.
func SplitJapanese(text string) (pieces []string) {
	separators := strings.NewReplacer(" // ", "\n", " //", "\n", " / ", "\n", "／／", "\n", "／", "\n")
	for line := range strings.SplitSeq(strings.TrimSuffix(text, "\n"), "\n") {
		line = strings.TrimSuffix(strings.TrimSpace(line), " /")
		for piece := range strings.SplitSeq(strings.TrimSuffix(separators.Replace(line), "\n"), "\n") {
			pieces = append(pieces, strings.TrimSpace(piece))
		}
	}
	return pieces
}
