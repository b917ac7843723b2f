package handout

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/gap"
	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

// oneLine makes the user's text printable: single spaces, and nothing invisible.
func oneLine(text string) string {
	visible := strings.Map(func(r rune) rune {
		if !unicode.IsSpace(r) && unicode.In(r, unicode.Cc, unicode.Cf, unicode.Variation_Selector) {
			return -1
		}
		return r
	}, text)
	return norm.NFC.String(strings.Join(strings.Fields(visible), " "))
}

func passage(lesson slash.Lesson, o Options, answers bool) (paragraphs [][]unit, err error) {
	var articles []gap.Span
	if o.Kind == Articles {
		if articles, err = findArticles(lesson.Text()); err != nil {
			return nil, err
		}
	}
	var paragraph []unit
	text, words := lesson.Text(), lesson.Words()
	sentences, blanks := 0, 0
	for i, word := range words {
		var runs []run
		if o.Numbering == Sentences && (i == 0 || words[i-1].EndsSentence) {
			sentences++
			runs = append(runs, run{"[" + strconv.Itoa(sentences) + "]" + noBreakSpace, number})
		}
		from := word.Start
		for ; blanks < len(articles) && articles[blanks].End <= word.End; blanks++ {
			article, answer := articles[blanks], ""
			if answers {
				answer = text[article.Start:article.End]
			}
			runs = append(runs, run{text: oneLine(text[from:article.Start])}, run{strconv.Itoa(blanks + 1), number}, run{answer, blank})
			from = article.End
		}
		runs = append(runs, spell(oneLine(text[from:word.End]), word.Hard && o.Glossary)...)
		runs = append(runs, markAfter(word, o.Kind, answers)...)
		paragraph = append(paragraph, unit{runs, true})
		if word.EndsParagraph {
			paragraphs, paragraph = append(paragraphs, paragraph), nil
		}
	}
	return paragraphs, nil
}

// spell underlines a hard word, but not its punctuation.
func spell(word string, hard bool) []run {
	if !hard {
		return []run{{text: word}}
	}
	letters := slash.Word{Text: word}.Bare()
	before, after, _ := strings.Cut(word, letters)
	return []run{{text: before}, {letters, underlined}, {text: after}}
}

func markAfter(word slash.Word, kind Kind, answers bool) []run {
	switch {
	case kind == Articles:
	case word.Mark == "//", word.Mark != "" && (kind == Slashed || answers):
		return []run{{noBreakSpace + word.Mark, slashMark}}
	case kind == AddSlashes:
		return []run{{noBreakSpace + noBreakSpace, slashRoom}}
	}
	return nil
}

// findArticles leaves out what only looks like one, as in "vitamin A" and "a la carte".
func findArticles(text string) (articles []gap.Span, err error) {
	analyzer, err := english.Shipped()
	if err != nil {
		return nil, err
	}
	for _, s := range gap.Sentences(text, gap.Words(text)) {
		analyzer.Tag(english.Sentence{Tokens: s.Tokens})
		for i, token := range s.Tokens[:len(s.Tokens)-1] {
			next := s.Tokens[i+1]
			isLetter := token.Text == "A" && i > 0 && s.Tokens[i-1].Kind == english.Word || next.Start == token.End || next.Lower == "la"
			if english.IsArticle(token.Lower) && token.Tag == "DT" && !isLetter {
				articles = append(articles, gap.Span{Start: token.Start, End: token.End})
			}
		}
	}
	if len(articles) == 0 {
		return nil, wording.Errorf(nil, "本文に冠詞（a、an、the）がないため、穴埋めを作れません。", "The text has no a, an or the to blank out.")
	}
	return articles, nil
}
