package report

import (
	"strings"
	"unicode"

	"eisaku/engine/check"
	"eisaku/resources/wording"
)

// Excerpt is one fix in its sentence. The sentence's other errors are mended,
// so that an example shown to the class teaches nothing wrong that we know of.
type Excerpt struct {
	Before, Wrong, Right, After string
}

// ExcerptCaveat must stand wherever excerpts are shown: the checker misses errors.
func ExcerptCaveat(lang wording.Lang) string {
	return lang.Say("英文は生徒の作文からの引用で、模範文ではありません。示した箇所のほかにも、誤りが残っていることがあります。",
		"These are pupils' sentences, not model sentences. They may hold other errors besides the one shown.")
}

const contextWords = 12

func (e Excerpt) contextLength() int { return len(e.Before) + len(e.After) }

// excerpts returns one for each finding.
func (p Pupil) excerpts() []Excerpt {
	fixed := check.Apply(p.Text, p.Findings)
	excerpts := make([]Excerpt, len(p.Findings))
	shift := 0
	for i, f := range p.Findings {
		start := f.Start + shift
		if !f.Advice {
			shift += len(f.Replacement) - (f.End - f.Start)
		}
		excerpts[i] = Excerpt{sentenceStart(fixed[:start]), p.Text[f.Start:f.End], f.Replacement, sentenceEnd(fixed[f.End+shift:])}.inWholeWords().trimmed()
	}
	return excerpts
}

// inWholeWords widens a fix inside a word, so that it reads don't → doesn't.
func (e Excerpt) inWholeWords() Excerpt {
	inWord := func(r rune) bool { return unicode.Is(unicode.Latin, r) || r == '\'' || r == '’' }
	if strings.Contains(e.Wrong+e.Right, " ") || !strings.ContainsFunc(e.Wrong+e.Right, inWord) {
		return e
	}
	before, after := strings.TrimRightFunc(e.Before, inWord), strings.TrimLeftFunc(e.After, inWord)
	head, tail := e.Before[len(before):], e.After[:len(e.After)-len(after)]
	return Excerpt{before, head + e.Wrong + tail, head + e.Right + tail, after}
}

// trimmed moves the space that an inserted or deleted word carries out of the fix.
func (e Excerpt) trimmed() Excerpt {
	word := e.Wrong + e.Right
	if e.Wrong != "" && e.Right != "" || strings.TrimSpace(word) == "" {
		return e
	}
	if strings.HasPrefix(word, " ") {
		e.Before += " "
	}
	if strings.HasSuffix(word, " ") {
		e.After = " " + e.After
	}
	e.Wrong, e.Right = strings.TrimSpace(e.Wrong), strings.TrimSpace(e.Right)
	return e
}

func endsSentence(text string) bool {
	text = strings.TrimRight(text, `"”’)`)
	for _, title := range []string{"Mr.", "Ms.", "Mrs.", "Dr.", "Mt."} {
		if strings.HasSuffix(text, title) {
			return false
		}
	}
	return strings.HasSuffix(text, ".") || strings.HasSuffix(text, "?") || strings.HasSuffix(text, "!")
}

func sentenceStart(text string) string {
	for i, words := len(text)-1, 0; i >= 0; i-- {
		if text[i] == '\n' || text[i] == ' ' && endsSentence(text[:i]) {
			return strings.TrimLeft(text[i+1:], " \t\u3000")
		}
		if text[i] == ' ' {
			if words++; words > contextWords {
				return "…" + text[i:]
			}
		}
	}
	return strings.TrimLeft(text, " \t\u3000")
}

func sentenceEnd(text string) string {
	for i, words := 0, 0; i < len(text); i++ {
		if text[i] == '\n' || text[i] == ' ' && endsSentence(text[:i]) {
			return text[:i]
		}
		if text[i] == ' ' {
			if words++; words > contextWords {
				return text[:i] + " …"
			}
		}
	}
	return text
}
