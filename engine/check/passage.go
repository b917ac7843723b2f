package check

import (
	"context"
	"slices"
	"sort"
	"strings"

	"eisaku/engine/internal/corrector"
	"eisaku/engine/internal/english"
)

// passage is one text under check, split and tagged once for every source of fixes.
type passage struct {
	text      string
	analyzer  *english.Analyzer
	sentences []english.Sentence
	// read is what the model reads: the end of the text before, then the sentences.
	read []corrector.Sentence
}

func newPassage(ctx context.Context, text, before string) (*passage, error) {
	analyzer, err := english.Shipped()
	if err != nil {
		return nil, err
	}
	p := &passage{text: text, analyzer: analyzer, sentences: english.Split(text)}
	before = endOf(before)
	earlier := english.Split(before)
	all := slices.Concat(earlier, p.sentences)
	for _, sentence := range all {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		analyzer.Tag(sentence)
	}
	paragraph, done := 0, 0
	for i, words := range corrector.Read(all) {
		tokens, isContext := all[i].Tokens, i < len(earlier)
		if !isContext {
			paragraph, done = paragraph+strings.Count(text[done:tokens[0].Start], "\n"), tokens[0].Start
		}
		p.read = append(p.read, corrector.Sentence{Tokens: tokens, Words: words, Paragraph: paragraph, Context: isContext})
	}
	// Older sentences have served for mentions, and the model need not read them.
	first, tokens := len(earlier), 0
	for ; first > 0 && tokens < corrector.WriterReach; first-- {
		tokens += len(earlier[first-1].Tokens)
	}
	p.read = p.read[first:]
	return p, nil
}

// endOf returns as much of the end of a text as can bear on what follows.
func endOf(text string) string {
	const bytesPerToken = 7 // more than English has
	if cut := len(text) - (corrector.MentionReach+corrector.WriterReach)*bytesPerToken; cut > 0 {
		_, text, _ = strings.Cut(text[cut:], " ")
	}
	return text
}

// lastBefore returns the sentence that ends the text before, if there is one.
func (p *passage) lastBefore() []english.Token {
	if context := len(p.read) - len(p.sentences); context > 0 {
		return p.read[context-1].Tokens
	}
	return nil
}

// words returns sentence i as the model reads it.
func (p *passage) words(i int) []corrector.Word {
	return p.read[len(p.read)-len(p.sentences)+i].Words
}

// parsed returns sentence i with its dependencies, which only reasons need.
func (p *passage) parsed(i int) english.Sentence {
	sentence := p.sentences[i]
	if sentence.Tokens[0].Relation == "" {
		p.analyzer.Parse(sentence)
	}
	return sentence
}

// sentenceAt returns the first sentence that ends at or after offset, or else the last.
func (p *passage) sentenceAt(offset int) int {
	return sort.Search(len(p.sentences)-1, func(i int) bool {
		tokens := p.sentences[i].Tokens
		return tokens[len(tokens)-1].End >= offset
	})
}

// tokensIn returns the range of the tokens that overlap span; for a span in a gap it is empty.
func tokensIn(tokens []english.Token, span Span) (first, end int) {
	first = sort.Search(len(tokens), func(i int) bool { return tokens[i].End > span.Start })
	end = sort.Search(len(tokens), func(i int) bool { return tokens[i].Start >= span.End })
	return first, max(first, end)
}

// markFor returns the whole words to underline for an edit of span.
func (p *passage) markFor(span Span) Span {
	tokens := p.sentences[p.sentenceAt(span.End)].Tokens
	first, end := tokensIn(tokens, span)
	switch {
	case first < end:
	case first > 0 && first < len(tokens) && span.Start < span.End:
		first, end = first-1, first+1 // only spaces change
	case first > 0 && (first == len(tokens) || tokens[first-1].End == span.Start):
		first--
	default:
		end++
	}
	isClitic := func(i int) bool {
		return english.Touches(tokens, i) && tokens[i].Kind == english.Word && tokens[i-1].Kind == english.Word
	}
	if isClitic(first) {
		first--
	}
	if isClitic(end) {
		end++
	}
	mark := Span{tokens[first].Start, tokens[end-1].End}
	if span.Start < mark.Start && strings.TrimSpace(p.text[span.Start:mark.Start]) != "" {
		mark.Start = span.Start // the edit joins two sentences
	}
	return mark
}

// nounAt returns the noun phrase that overlaps span or, after a dropped article, follows it.
func (p *passage) nounAt(span Span) (english.Sentence, english.NounPhrase, bool) {
	sentence := p.sentences[p.sentenceAt(span.End)]
	first, end := tokensIn(sentence.Tokens, span)
	phrases := english.NounPhrases(sentence)
	if i := slices.IndexFunc(phrases, func(np english.NounPhrase) bool { return np.End > first && np.Start <= max(first, end-1) }); i >= 0 {
		return sentence, phrases[i], true
	}
	return sentence, english.NounPhrase{}, false
}

// endOfNounAfter returns the end of the noun phrase that begins at offset, or else offset.
func (p *passage) endOfNounAfter(offset int) int {
	if sentence, phrase, found := p.nounAt(Span{offset, offset}); found && sentence.Tokens[phrase.Start].Start == offset {
		return sentence.Tokens[phrase.Head].End
	}
	return offset
}
