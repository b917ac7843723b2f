package compose

import (
	"slices"
	"strings"
	"unicode/utf8"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// lexical adds what is known of a run of words as a whole.
func (c *chart) lexical(start, end int) {
	words := c.words[start:end]
	literal, key := jaform.Literal(words), jaform.Key(words)
	if pronoun := pronounFor(literal); pronoun != "" {
		c.add(phrase{words: []string{pronoun}, head: phrasetable.Fixed, closed: true, pronoun: true, origin: Listed})
		if literal != "それ" {
			return
		}
	}
	if word := askingWords()[literal]; word != nil && (c.asks() || c.wonders()) {
		class := either(word[0].words[0] == "why", phrasetable.Adverbial, phrasetable.Noun)
		c.add(phrase{words: word[0].words, class: class, head: phrasetable.Fixed, closed: true, pronoun: true, origin: Listed})
		return
	}
	if word := map[string]string{"これ": "this", "あれ": "that"}[literal]; word != "" && end < len(c.words) && among(c.words[end].Surface, "は が を") {
		c.add(phrase{words: []string{word}, head: phrasetable.Fixed, origin: Listed}.asName())
		return
	}
	if literal == "今日は" && end < len(c.words) {
		return // the topic "today", not the greeting
	}
	if c.numeral(start, end) || len(c.words) > 1 && utf8.RuneCountInString(key) == 1 && jaform.IsHiragana(key) {
		return
	}
	// Inside a phrase these are grammar, which the rules handle.
	formal := len(c.words) > 1 && words[0].Detail == "非自立" && among(literal, "ため 為 よう こと 事 はず わけ ところ うち")
	for _, p := range c.entries(literal) {
		c.add(p.with(either(formal || c.saysOnlyTheNoun(&p, start, end) || len(words) == 1 && c.isStrayKana(&p, literal), 0.03, 1)))
	}
	if key != literal {
		c.addPredicates(key, 1)
	}
	c.found = slices.DeleteFunc(c.found, func(p phrase) bool { return c.saysOnlyTheVerb(&p, start, end) })
	if len(c.found) == 0 {
		c.respelled(words)
	}
	if at := slices.IndexFunc(words, func(w japanese.Token) bool { return w.Surface == "の" }); at > 0 && at == len(words)-2 && words[at+1].POS == japanese.Adjective {
		c.addPredicates(jaform.Literal(words[:at])+"が"+words[at+1].Base, 0.5) // 背の高い
	}
	if n := len(words); n >= 3 && words[n-1].Base == "する" && words[n-2].Surface == "を" {
		c.addPredicates(jaform.Literal(words[:n-2])+"する", 0.5)
	}
	if len(words) == 1 {
		c.languageName(&words[0])
		c.spelledOtherwise(&words[0])
	}
}

func (c *chart) addPredicates(key string, chance float64) {
	for _, p := range c.predicatesFor(key) {
		c.add(p.with(chance))
	}
}

// spelledOtherwise adds what a word means under its usual spelling, or the word itself if it is a name.
func (c *chart) spelledOtherwise(word *japanese.Token) {
	name := phrase{words: []string{word.Surface}, head: phrasetable.Fixed, origin: Composed}
	switch reading := japanese.Hiragana(word.Base); {
	case word.POS == japanese.Symbol:
		return
	case !japanese.Contains(word.Surface):
	case word.Detail == "固有名詞" && !strings.ContainsFunc(word.Surface, isKana) && romanized(word.Reading) != "":
		name.words[0] = romanized(word.Reading)
		if !jaform.IsPerson(word) {
			name.evidence[grammar] = logOf(0.1)
		}
	case jaform.IsHiragana(reading) && (reading == word.Base || len(c.found) == 0 && utf8.RuneCountInString(reading) <= 4):
		spellings := c.spellings(reading)
		all := 0.0
		for _, spelling := range spellings {
			all += spelling.Share
		}
		for _, spelling := range spellings[:min(len(spellings), 4)] {
			for _, p := range c.entries(spelling.Text) {
				if spelling.Text != word.Base && (p.isPredicate() || word.Conjugation == "") {
					c.add(p.with(0.4 * spelling.Share / all))
				}
			}
		}
		return
	default:
		return
	}
	name.evidence[pieces] = 1
	c.describe(&name, phrasetable.Forms{})
	c.add(name)
}

// respelled adds what is known of a short phrase when one of its kana words has its kanji: 傘をさす as 傘を差す.
func (c *chart) respelled(words []japanese.Token) {
	const longest = 4
	if len(words) < 2 || len(words) > longest || words[len(words)-1].IsFunction() {
		return
	}
	for at, word := range words {
		isLast := at == len(words)-1
		if word.IsFunction() || !jaform.IsHiragana(word.Base) || word.Base == "する" || !isLast && word.Surface != word.Base {
			continue
		}
		spellings := c.spellings(word.Base)
		for _, spelling := range spellings[:min(len(spellings), 2*mostSpellings)] {
			changed := slices.Clone(words)
			changed[at].Surface, changed[at].Base = spelling.Text, spelling.Text
			c.addPredicates(jaform.Key(changed), 0.8)
		}
	}
}
