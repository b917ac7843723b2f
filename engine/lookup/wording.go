package lookup

import (
	"strings"

	"eisaku/resources/wording"
)

// Name is what the user is told of a source.
func (s Source) Name() wording.Text {
	switch s {
	case Corpus:
		return wording.Text{JA: "対訳に実例", EN: "seen in the corpus"}
	case Dictionary:
		return wording.Text{JA: "辞書", EN: "dictionary"}
	case Pattern:
		return wording.Text{JA: "パターン", EN: "pattern"}
	}
	return wording.Text{JA: "組み立て", EN: "composed"}
}

// Provenance says in a few words where the candidate came from.
func (c *Candidate) Provenance() wording.Text {
	text := c.Source.Name()
	switch c.Source {
	case Corpus:
		text = wording.Textf("対訳に実例 %d 件", "seen in the corpus ×%d", c.Pairs)
	case Pattern:
		text = wording.Textf("パターン %s", "pattern %s", c.Pattern)
	}
	if c.Spelling != "" {
		text = wording.Text{JA: c.Spelling + "：" + text.JA, EN: c.Spelling + ": " + text.EN}
	}
	return text
}

// Problem says why a span has no candidates.
func (s *Span) Problem() wording.Text {
	return wording.Textf("「%s」は辞書にありません。表記を確かめるか、別の言い方を試してください。",
		"“%s” is not in the dictionary. Check the spelling, or try saying it another way.", strings.Join(s.Unknown, "、"))
}
