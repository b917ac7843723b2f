package english

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"eisaku/engine/internal/english/linear"
)

// tagger chooses a Penn tag and a universal one together, left to right.
type tagger struct {
	classifier // classes are named like "NN/NOUN"
	penn, upos []string
	noun       int
}

func newTagger(model classifier) tagger {
	t := tagger{classifier: model}
	for class, name := range model.classes {
		penn, upos, _ := strings.Cut(name, "/")
		t.penn, t.upos = append(t.penn, penn), append(t.upos, upos)
		if name == "NN/NOUN" {
			t.noun = class
		}
	}
	return t
}

func (t *tagger) tag(words lexicon, tokens []Token) {
	t.walk(words, tokens, func(i int, features *tagFeatures) int {
		class := t.noun
		if tokens[i].Kind != Japanese {
			class = t.weights.Best(features[:], len(t.classes))
		}
		tokens[i].Tag, tokens[i].UPOS = t.penn[class], t.upos[class]
		return class
	})
}

// cues are the feature values of one word; all zero beyond the sentence's ends.
type cues struct {
	word, shape, ending, class, forms uint64
}

// cuesAt reads the A of "vitamin A" as a letter, which the treebanks seldom show.
func cuesAt(words lexicon, tokens []Token, i int) cues {
	if tokens[i].Text == "A" && i > 0 && tokens[i-1].Kind == Word && (i+1 == len(tokens) || tokens[i+1].Text == tokens[i+1].Lower) {
		return readCues(words, &Token{Text: "B", Lower: "b"})
	}
	return readCues(words, &tokens[i])
}

func readCues(words lexicon, token *Token) cues {
	c := cues{word: linear.Hash(token.Lower), shape: shapeOf(token), ending: linear.Hash(suffix(token.Lower, 3))}
	switch first, _ := utf8.DecodeRuneInString(token.Lower); {
	case token.Kind == Number:
		c.word = linear.Pair(c.shape, uint64(min(len(token.Text), 5)))
	case token.Kind == Japanese:
		c.word, c.ending, c.shape = linear.Hash("stuff"), 1, shapeOf(&Token{Text: "stuff"})
	case token.Kind == Symbol && unicode.Is(unicode.Sc, first):
		return readCues(words, &Token{Text: "$", Lower: "$", Kind: Punct})
	case token.Kind == Symbol && first >= '☀':
		return readCues(words, &Token{Text: ":)", Lower: ":)", Kind: Punct})
	}
	entry := words.byHash(c.word)
	if entry == (Entry{}) {
		if before, last := cutLastPart(token.Lower); before != "" {
			entry = words.find(last)
		}
	}
	c.class, c.forms = uint64(entry.Class)+1, 1<<16|uint64(entry.Habit)<<8|uint64(entry.Forms)
	return c
}

// shapeOf reduces "Well-known" to Xx-x.
func shapeOf(token *Token) uint64 {
	shape, last := uint64(1), byte(0)
	if token.Kind == Address {
		return shape
	}
	for i := range len(token.Text) {
		c := token.Text[i]
		switch {
		case isUpper(c):
			c = 'X'
			if i == 1 && last == 'X' {
				shape++
			}
		case isDigit(c):
			c = '0'
		case isLetter(c) || c >= utf8.RuneSelf && token.Kind == Word:
			c = 'x'
		}
		if c != last {
			shape, last = linear.Pair(shape, uint64(c)), c
		}
	}
	return shape
}

func suffix(word string, n int) string { return word[max(0, len(word)-n):] }

type tagFeatures [36]uint64

// walk asks choose for each token's class in turn, since later features depend on it.
func (t *tagger) walk(words lexicon, tokens []Token, choose func(i int, features *tagFeatures) int) {
	var features tagFeatures
	var left2, left, this, right, right2 cues
	var tag2, tag1, lastVerb uint64
	for i := -2; i < len(tokens); i++ {
		left2, left, this, right, right2 = left, this, right, right2, cues{}
		if i+2 < len(tokens) {
			right2 = cuesAt(words, tokens, i+2)
		}
		if i < 0 {
			continue
		}
		lower := tokens[i].Lower
		features = tagFeatures{
			this.word, this.class, this.forms, this.ending,
			linear.Hash(suffix(lower, 1)), linear.Hash(suffix(lower, 2)), linear.Hash(suffix(lower, 4)), linear.Hash(lower[:min(len(lower), 3)]),
			linear.Pair(this.shape, uint64(min(i, 1))), linear.Triple(this.shape, this.forms>>8, uint64(min(i, 1))),
			linear.Triple(left.shape, this.shape, right.shape), linear.Pair(this.word, this.shape),
			tag1, linear.Pair(tag2, tag1), linear.Pair(tag1, this.word), linear.Pair(tag1, this.forms&0xff), linear.Pair(tag1, right.class),
			left.word, left.class, left.ending, left2.word, linear.Pair(left.word, this.word), linear.Pair(left.word, this.forms&0xff),
			right.word, right.class, right.forms, right.ending, right2.word, right2.class,
			linear.Pair(this.word, right.word), linear.Pair(this.word, right.class), linear.Pair(this.word, right.forms&0xff),
			linear.Pair(this.forms&0xff, right.class), linear.Pair(this.word, right2.class),
			linear.Pair(lastVerb, this.forms&0xff), linear.Triple(lastVerb, tag1, this.forms&uint64(BaseVerb|ThirdPersonVerb|PastVerb)),
		}
		class := choose(i, &features)
		tag2, tag1 = tag1, uint64(class)+1
		// The clause's last verb tells a past tense from a participle, and a verb from a noun.
		switch t.upos[class] {
		case "AUX":
			lastVerb = this.word
		case "VERB", "SCONJ":
			lastVerb = tag1
		}
	}
}
