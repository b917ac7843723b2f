package mine

import (
	"context"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
)

// Gap is an English sentence with one phrase given in Japanese: an item for tuning the ranking.
type Gap struct {
	Before, English, After string
	Japanese               string
}

// Gaps aligns a corpus, and visits the gaps that can be cut in each wanted pair that has any.
func Gaps(ctx context.Context, c *Corpus, dictionary Dictionary, wanted func(sentence int) bool, visit func([]Gap)) error {
	aligned, err := align(ctx, c, c.Weights, dictionary)
	if err != nil {
		return err
	}
	var s sentence
	for i := range c.Len() {
		if !wanted(i) {
			continue
		}
		aligned.connect(&s, i)
		var gaps []Gap
		for _, m := range s.matches(func(string) {}) {
			if f, ok := s.write(&m); ok && f.loose <= 1 && f.content <= 4 && s.opens[m.ja.start] && s.ja[m.ja.start].Detail != "代名詞" {
				if gap, ok := s.gap(&m); ok {
					gaps = append(gaps, gap)
				}
			}
		}
		if len(gaps) > 0 {
			visit(gaps)
		}
	}
	return nil
}

// gap widens a match to what a learner would write in Japanese: a noun with its article, a verb with its tense.
func (s *sentence) gap(m *match) (Gap, bool) {
	ja, en := m.ja, m.en
	japanese := jaform.Literal(s.ja[ja.start:ja.end])
	switch m.class {
	case phrasetable.Modifier:
		return Gap{}, false
	case phrasetable.Noun:
		if en = m.whole; en.len() == 0 {
			return Gap{}, false
		}
		if ja.start%3 == 0 || !s.en[en.start].isArticle() {
			en = m.en // the sentence has the determiner
		}
	case phrasetable.Verb:
		_, length := jaform.ParseEnding(s.ja[ja.end:])
		verb := en.start
		for before := s.english(en.start - 1); before.Lemma == "be" || before.Lemma == "do" || before.Lemma == "have" || before.isNot(); before = s.english(en.start - 1) {
			en.start--
		}
		if last := &s.ja[ja.end+length-1]; last.Surface == last.Base && s.en[en.start].isFinite() {
			japanese = jaform.Literal(s.ja[ja.start : ja.end+length])
		} else if japanese, en.start = jaform.Key(s.ja[ja.start:ja.end]), verb; s.en[verb].Tag == "VBN" {
			return Gap{}, false
		}
	case phrasetable.Adjective:
		japanese = jaform.Key(s.ja[ja.start:ja.end])
	}
	text := func(part stretch) string {
		words := make([]string, 0, part.len())
		for _, word := range s.en[part.start:part.end] {
			words = append(words, word.Text)
		}
		return phrasetable.Join(words)
	}
	return Gap{text(stretch{0, en.start}), text(en), text(stretch{en.end, len(s.en)}), japanese}, !phrasetable.Clings(s.en[en.start].Text)
}
