// Package mine finds phrase pairs and patterns in Japanese–English sentence pairs.
package mine

import (
	"context"
	"hash/fnv"
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// longestSentence is the most words that either side of a usable pair has.
const longestSentence = 120

// Pair is a sentence and its translation, or a line of a glossary.
type Pair struct {
	Japanese, English string
	Weight            float32 // how much it counts; 0 means 1
}

// Dictionary returns what is already known of a Japanese word or phrase.
type Dictionary func(japanese string) []phrasetable.Entry

// JapaneseWord is a word apart from its place in a sentence.
type JapaneseWord struct {
	japanese.Token
	Opens bool // it begins a bunsetsu
}

// EnglishWord is a word apart from its place in a sentence.
type EnglishWord struct {
	Text       string // lower case, unless it is a name
	Lemma, Tag string
}

// Side is one language of a corpus, as flat arrays.
type Side[Word comparable] struct {
	Vocabulary []Word
	Words      []int32 // indexes of Vocabulary, sentence after sentence
	Ends       []int32 // where each sentence ends in Words
}

func (s *Side[Word]) bounds(sentence int) (start, end int32) {
	if sentence > 0 {
		start = s.Ends[sentence-1]
	}
	return start, s.Ends[sentence]
}

func (s *Side[Word]) ids(sentence int) []int32 {
	start, end := s.bounds(sentence)
	return s.Words[start:end]
}

func (s *Side[Word]) add(words []Word, ids map[Word]int32) {
	for _, word := range words {
		id, ok := ids[word]
		if !ok {
			id = int32(len(s.Vocabulary))
			ids[word], s.Vocabulary = id, append(s.Vocabulary, word)
		}
		s.Words = append(s.Words, id)
	}
	s.Ends = append(s.Ends, int32(len(s.Words)))
}

// Corpus is analysed sentence pairs.
type Corpus struct {
	Japanese Side[JapaneseWord]
	English  Side[EnglishWord]
	Weights  []float32
}

// Len is the number of pairs.
func (c *Corpus) Len() int { return len(c.Weights) }

// Analyze cuts and tags the pairs, leaving out the obscene, the empty and the overlong.
func Analyze(ctx context.Context, pairs []Pair, dictionary Dictionary, progress func(done float64)) (*Corpus, error) {
	cutter, err := japanese.Shipped()
	if err != nil {
		return nil, err
	}
	tagger, err := english.Shipped()
	if err != nil {
		return nil, err
	}
	verbs := map[string]bool{}
	known := func(verb string) bool {
		if _, asked := verbs[verb]; !asked {
			verbs[verb] = len(dictionary(verb)) > 0
		}
		return verbs[verb]
	}
	c := &Corpus{}
	japaneseIDs, englishIDs := map[JapaneseWord]int32{}, map[EnglishWord]int32{}
	var ja []JapaneseWord
	var en []EnglishWord
	for i, pair := range pairs {
		if err := step(ctx, progress, i, len(pairs)); err != nil {
			return nil, err
		}
		if len(pair.Japanese)+len(pair.English) > 20*longestSentence || Obscene(pair.Japanese) || Obscene(pair.English) {
			continue
		}
		ja, en = appendJapanese(ja[:0], cutter.Bunsetsu(pair.Japanese), known), en[:0]
		for _, sentence := range english.Split(pair.English) {
			tagger.Tag(sentence)
			en = appendEnglish(en, sentence.Tokens)
		}
		if len(ja) == 0 || len(en) == 0 || max(len(ja), len(en)) > longestSentence {
			continue
		}
		c.Japanese.add(ja, japaneseIDs)
		c.English.add(en, englishIDs)
		if pair.Weight == 0 {
			pair.Weight = 1
		}
		c.Weights = append(c.Weights, pair.Weight)
	}
	return c, nil
}

// step reports progress now and then, and whether to stop.
func step(ctx context.Context, progress func(float64), done, all int) error {
	if done%256 != 0 {
		return nil
	}
	if progress != nil {
		progress(float64(done) / float64(all))
	}
	return ctx.Err()
}

func appendJapanese(words []JapaneseWord, sentence []japanese.Bunsetsu, known func(string) bool) []JapaneseWord {
	for _, bunsetsu := range sentence {
		for i, token := range jaform.Regular(bunsetsu.Tokens, known) {
			token.Start, token.End = 0, 0
			words = append(words, JapaneseWord{token, i == 0})
		}
	}
	return words
}

func appendEnglish(words []EnglishWord, tokens []english.Token) []EnglishWord {
	for i, token := range tokens {
		word := EnglishWord{Text: token.Text, Lemma: token.Lemma, Tag: token.Tag}
		isName := strings.HasPrefix(token.Tag, "NNP") || token.Text == "I" || len(token.Text) > 1 && token.Text[1:] != token.Lower[1:]
		if i == 0 && !isName {
			word.Text = token.Lower
		}
		if word.Lemma == "" {
			word.Lemma = token.Lower
		}
		words = append(words, word)
	}
	return words
}

// Select returns the corpus of the pairs that keep accepts.
func (c *Corpus) Select(keep func(sentence int) bool) *Corpus {
	part := &Corpus{}
	part.Japanese.Vocabulary, part.English.Vocabulary = c.Japanese.Vocabulary, c.English.Vocabulary
	for sentence := range c.Len() {
		if keep(sentence) {
			part.Japanese.copy(&c.Japanese, sentence)
			part.English.copy(&c.English, sentence)
			part.Weights = append(part.Weights, c.Weights[sentence])
		}
	}
	return part
}

func (s *Side[Word]) copy(from *Side[Word], sentence int) {
	s.Words = append(s.Words, from.ids(sentence)...)
	s.Ends = append(s.Ends, int32(len(s.Words)))
}

// Gist hashes each side's content words. Sentences that differ only in
// politeness, pronouns, names or numbers have the same gist.
func (c *Corpus) Gist(sentence int) (ja, en uint64) {
	var lemmas []string
	for _, id := range c.Japanese.ids(sentence) {
		word := &c.Japanese.Vocabulary[id].Token
		if japaneseWeight(word) == heavy && word.Detail != "代名詞" && word.Detail != "数" && !jaform.IsPerson(word) {
			lemmas = append(lemmas, word.Base)
		}
	}
	ja, lemmas = hashSet(lemmas), lemmas[:0]
	for _, id := range c.English.ids(sentence) {
		if word := &c.English.Vocabulary[id]; englishWeight(word) == heavy && word.Tag != "CD" && !word.isPronoun() && !word.isPlaceholder() {
			lemmas = append(lemmas, word.Lemma)
		}
	}
	return ja, hashSet(lemmas)
}

func hashSet(words []string) uint64 {
	slices.Sort(words)
	hash := fnv.New64a()
	hash.Write([]byte(strings.Join(words, " ")))
	return hash.Sum64()
}

// novelty gives each pair its part of one occurrence, shared with its near-duplicates.
func (c *Corpus) novelty() []float32 {
	gists := make([][2]uint64, c.Len())
	sameJapanese, sameEnglish := map[uint64]int32{}, map[uint64]int32{}
	for sentence := range gists {
		ja, en := c.Gist(sentence)
		gists[sentence] = [2]uint64{ja, en}
		sameJapanese[ja]++
		sameEnglish[en]++
	}
	parts := make([]float32, c.Len())
	for sentence, gist := range gists {
		parts[sentence] = 1 / float32(max(sameJapanese[gist[0]], sameEnglish[gist[1]]))
	}
	return parts
}
