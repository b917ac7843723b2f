package main

import (
	"embed"
	"io/fs"
	"regexp"
	"strings"

	"eisaku/engine/internal/corrector"
	"eisaku/engine/internal/english"
)

// The essays are model-written and model-labelled imitations of learners' work.
// A correction is {as written|corrected}; a blank line ends an essay.
//
//go:embed essays/*.txt
var essayFiles embed.FS

var correctionPattern = regexp.MustCompile(`\{([^{}|]*)\|([^{}|]*)\}`)

// essays holds their sentences twice: as written, with labels, and corrected, ready for new errors.
type essays struct {
	written   []example
	corrected [][]token
}

type correction struct {
	start, end int // in the text as written
	right      string
}

func readEssays() (*essays, error) {
	analyzer, err := english.Shipped()
	if err != nil {
		return nil, err
	}
	names, err := fs.Glob(essayFiles, "essays/*.txt")
	if err != nil {
		return nil, err
	}
	all := &essays{}
	for _, name := range names {
		file, err := essayFiles.ReadFile(name)
		if err != nil {
			return nil, err
		}
		for essay := range strings.SplitSeq(string(file), "\n\n") {
			all.written = append(all.written, labelled(analyzer, essay)...)
			all.corrected = append(all.corrected, tagged(analyzer, correctionPattern.ReplaceAllString(essay, "$2"))...)
		}
	}
	return all, nil
}

func tagged(analyzer *english.Analyzer, text string) [][]token {
	sentences := english.Split(text)
	var all [][]token
	for i, words := range corrector.Read(sentences) {
		analyzer.Tag(sentences[i])
		var tokens []token
		for j, t := range sentences[i].Tokens {
			tokens = append(tokens, token{words[j], strings.ToLower(words[j].Text), t.Lemma, t.Tag})
		}
		if len(tokens) >= shortestSentence {
			all = append(all, tokens)
		}
	}
	return all
}

func asWritten(essay string) (string, []correction) {
	var written strings.Builder
	var corrections []correction
	done := 0
	for _, m := range correctionPattern.FindAllStringSubmatchIndex(essay, -1) {
		written.WriteString(essay[done:m[0]])
		start := written.Len()
		written.WriteString(essay[m[2]:m[3]])
		corrections, done = append(corrections, correction{start, written.Len(), essay[m[4]:m[5]]}), m[1]
	}
	return written.String() + essay[done:], corrections
}

// labelled returns an essay's sentences as written. A correction that no label can express is left out.
func labelled(analyzer *english.Analyzer, essay string) []example {
	text, corrections := asWritten(essay)
	sentences := english.Split(text)
	var examples []example
	for i, words := range corrector.Read(sentences) {
		analyzer.Tag(sentences[i])
		tokens := sentences[i].Tokens
		e := example{words: words, marks: make([]mark, len(words))}
		for j := range e.marks {
			e.marks[j] = mark{change: corrector.Keep, insertion: corrector.Keep}
		}
		for ; len(corrections) > 0 && corrections[0].start < tokens[len(tokens)-1].End; corrections = corrections[1:] {
			e.label(tokens, corrections[0])
		}
		examples = append(examples, e)
	}
	return examples
}

func (e example) label(tokens []english.Token, c correction) {
	var wrong, right []string
	first := 0
	for _, t := range tokens {
		if t.End <= c.start {
			first++
		} else if t.Start < c.end {
			wrong = append(wrong, corrector.Normalise(t.Text))
		}
	}
	for _, sentence := range english.Split(c.right) {
		for _, t := range sentence.Tokens {
			right = append(right, corrector.Normalise(t.Text))
		}
	}
	for len(wrong) > 0 && len(right) > 0 && wrong[0] == right[0] {
		first, wrong, right = first+1, wrong[1:], right[1:]
	}
	// What is left is a word to insert or delete, then words that change one for one.
	switch {
	case first == len(tokens):
		return
	case len(right) == len(wrong)+1:
		e.marks[first].insertion, right = corrector.Label(right[0]), right[1:]
	case len(wrong) == len(right)+1:
		if wrong[0] == "a" || wrong[0] == "the" || wrong[0] == "," || corrector.IsPreposition(wrong[0]) || corrector.IsAuxiliary(wrong[0]) {
			e.marks[first].change = corrector.Delete
		}
		first, wrong = first+1, wrong[1:]
	case len(wrong) != len(right):
		return
	}
	for i := range wrong {
		e.marks[first+i].change = changeLabel(wrong[i], right[i], strings.HasPrefix(tokens[first+i].Tag, "VB"))
	}
}

func changeLabel(wrong, right string, isVerb bool) corrector.Label {
	switch {
	case wrong == right:
		return corrector.Keep
	case !isVerb && corrector.OtherNumber(wrong) == right && len(wrong) > 2 && !strings.HasPrefix(wrong, "other") && !strings.HasPrefix(wrong, "it"):
		return corrector.Number
	case corrector.AdverbOf(wrong) == right:
		return corrector.Adverb
	case corrector.AdverbOf(right) == wrong:
		return corrector.Adjective
	}
	for _, wrongTag := range []string{"VB", "VBZ", "VBD", "VBN", "VBG"} {
		lemma := english.Lemma(wrong, wrongTag)
		for _, form := range []corrector.Label{corrector.Base, corrector.Third, corrector.Past, corrector.Participle, corrector.Gerund} {
			if lemma != "be" && english.Conjugate(lemma, string(form)) == right {
				return form
			}
		}
	}
	return corrector.Label(right) // the trainer reads a word that is no label as Keep
}
