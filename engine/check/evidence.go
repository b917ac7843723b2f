package check

import (
	"context"
	"slices"
	"strings"

	"eisaku/engine/corpus"
	"eisaku/engine/internal/articles"
	"eisaku/engine/internal/countability"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
	"eisaku/engine/internal/ngram"
)

const examplesShown = 2

// Evidence looks up the corpus counts behind one finding of text.
func (c *Checker) Evidence(text string, f Finding) (Evidence, error) {
	written, f := nearby(text, f)
	p, err := newPassage(context.Background(), written, "")
	if err != nil || len(p.sentences) == 0 {
		return Evidence{}, err
	}
	w := p.wordingsAround(f)
	var evidence Evidence
	if f.Type.concernsNoun() {
		if evidence, err = c.nounEvidence(p, f); err != nil {
			return Evidence{}, err
		}
	}
	if evidence.Counts == nil {
		evidence = c.wordEvidence(w)
	}
	for _, example := range c.examples(w) {
		evidence.Examples, evidence.Sources = append(evidence.Examples, example.English), append(evidence.Sources, example.Citation())
	}
	return evidence, nil
}

// nearby cuts a long text down to the finding's surroundings.
func nearby(text string, f Finding) (string, Finding) {
	const reach = 600
	start, end := max(0, f.reach().Start-reach), min(len(text), f.reach().End+reach)
	f.Span, f.Mark = Span{f.Start - start, f.End - start}, Span{f.Mark.Start - start, f.Mark.End - start}
	return text[start:end], f
}

// nounEvidence gives the six counts of the paper's method.
func (c *Checker) nounEvidence(p *passage, f Finding) (Evidence, error) {
	f.Advice = false
	fixedText, err := newPassage(context.Background(), Apply(p.text, []Finding{f}), "")
	if err != nil || len(fixedText.sentences) == 0 {
		return Evidence{}, err
	}
	sentence, phrase, found := p.nounAt(f.Mark)
	fixedSentence, fixedPhrase, stillFound := fixedText.nounAt(Span{f.Start, f.Start + len(f.Replacement)})
	if !found || !stillFound {
		return Evidence{}, nil
	}
	var fixed articles.Class
	fixed.Article, fixed.Plural = finding.NounForm(fixedSentence.Tokens, fixedPhrase, nil)
	counted := c.judge.Evidence(sentence, phrase)
	if counted.Total() == 0 || fixed == counted.Written {
		return Evidence{}, nil
	}
	evidence := Evidence{Phrase: counted.Phrase}
	// Counts of "the" with a singular tell nothing, and then the noun's use everywhere decides.
	undecided, usual := counted.Countability == articles.Undecided, countability.Of(english.Singular(sentence.Tokens[phrase.Head].Lower))
	switch {
	case counted.Countability == articles.Countable || undecided && usual == countability.Countable:
		evidence.Countability = Countable
	case counted.Countability == articles.Uncountable || undecided && usual == countability.Uncountable:
		evidence.Countability = Uncountable
	}
	for _, class := range counted.Counts {
		if class.Label != "" {
			evidence.Counts = append(evidence.Counts, PhraseCount{class.Label, class.Count, class.Class == counted.Written, class.Class == fixed})
		}
	}
	return evidence, nil
}

// wordEvidence counts each version in the widest context that the corpus knows well enough.
func (c *Checker) wordEvidence(w wordings) Evidence {
	const enough = 8
	if slices.Equal(w.versions[0], w.versions[1]) {
		return Evidence{} // the counts know neither capitals nor spaces
	}
	for _, around := range w.contexts() {
		before, after := around[0], around[1]
		if len(w.versions[1]) == 0 && (before == 0 || after == 0) {
			continue // a phrase is always commoner than the same phrase and one word more
		}
		if len(w.versions[0]) != len(w.versions[1]) && before == 0 && len(w.versions[1]) > len(w.versions[0]) {
			continue
		}
		evidence := Evidence{Phrase: readable(slices.Concat(w.before[len(w.before)-before:], []string{"_"}, w.after[:after]))}
		total, countable := 0, true
		for i, version := range w.versions {
			phrase := w.phrase(i, before, after)
			count := c.counts.Count(phrase...)
			total, countable = total+count, countable && len(phrase) <= ngram.MaxWords
			label := readable(version)
			if label == "" {
				label = "–"
			}
			evidence.Counts = append(evidence.Counts, PhraseCount{label, count, i == 0, i == 1})
		}
		if countable && total >= enough {
			return evidence
		}
	}
	return Evidence{}
}

func (c *Checker) examples(w wordings) []corpus.Example {
	for _, around := range w.contexts() {
		phrase := readable(w.phrase(1, around[0], around[1]))
		if !strings.Contains(phrase, " ") || len(w.versions[1]) == 0 && around[0]*around[1] == 0 {
			continue
		}
		if found := c.library.Examples(phrase, examplesShown); len(found) > 0 {
			return found
		}
	}
	return nil
}
