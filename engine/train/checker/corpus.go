package main

import (
	"encoding/gob"
	"errors"
	"io"
	"io/fs"
	"log"
	"os"
	"strings"

	"eisaku/engine/internal/corrector"
	"eisaku/engine/internal/english"
	"eisaku/engine/safefile"
	"eisaku/resources/provenance"
)

// corpus is all the clean text, tagged, with its strings stored once.
type corpus struct {
	Strings []string
	Parts   []part // one for each source

	index map[string]uint32
}

// part is the sentences of one source, in parallel slices of tokens.
type part struct {
	Texts, Lemmas []uint32
	Tags          []uint8 // into tagList
	Mentions      []uint8
	Ends          []uint32
}

// token is a word of clean text.
type token struct {
	corrector.Word
	lower, lemma, tag string
}

const (
	shortestSentence = 3
	longestSentence  = 60
)

// tagList holds the tags that the network also learns to predict; the first stands for any other.
func tagList() []string {
	return strings.Fields("- , . CC CD DT EX IN JJ JJR JJS MD NN NNP NNPS NNS PDT POS PRP PRP$ RB RBR RBS RP TO VB VBD VBG VBN VBP VBZ WDT WP WRB")
}

func (c *corpus) sentence(p *part, i int, tags []string) []token {
	start := uint32(0)
	if i > 0 {
		start = p.Ends[i-1]
	}
	tokens := make([]token, 0, p.Ends[i]-start)
	for at := start; at < p.Ends[i]; at++ {
		text := c.Strings[p.Texts[at]]
		tokens = append(tokens, token{corrector.Word{Text: text, Mention: corrector.Mention(p.Mentions[at])}, strings.ToLower(text), c.Strings[p.Lemmas[at]], tags[p.Tags[at]]})
	}
	return tokens
}

// loadCorpus reads the tagged corpus from cache, making it first if it is not there.
func loadCorpus(cache, dataDir string) (*corpus, error) {
	c := &corpus{index: map[string]uint32{}}
	file, err := os.Open(cache)
	if err == nil {
		defer file.Close()
		return c, gob.NewDecoder(file).Decode(c)
	}
	if !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	for _, s := range sources() {
		c.Parts = append(c.Parts, part{})
		for _, name := range s.files {
			if err := c.read(provenance.NewRecord(dataDir), name); err != nil {
				return nil, err
			}
			log.Printf("%s: %d tokens in its part", name, len(c.Parts[len(c.Parts)-1].Texts))
		}
	}
	return c, safefile.WriteFrom(cache, func(w io.Writer) error { return gob.NewEncoder(w).Encode(c) })
}

func (c *corpus) read(record *provenance.Record, name string) error {
	analyzer, err := english.Shipped()
	if err != nil {
		return err
	}
	tags := indexOf(tagList())
	p := &c.Parts[len(c.Parts)-1]
	var mentions corrector.Mentions
	seen := map[string]bool{}
	return record.Lines(name, func(line string) {
		_, translation, isPair := strings.Cut(line, "\t")
		if isPair || line == "" {
			mentions = corrector.Mentions{}
		}
		if isPair {
			if seen[translation] {
				return
			}
			line, seen[translation] = translation, true
		}
		for _, sentence := range english.Split(line) {
			keep := isProse(sentence)
			if keep {
				analyzer.Tag(sentence)
			}
			for _, t := range sentence.Tokens {
				mention := mentions.Next(t)
				if keep {
					p.Texts, p.Lemmas = append(p.Texts, c.intern(corrector.TextOf(t))), append(p.Lemmas, c.intern(t.Lemma))
					p.Tags, p.Mentions = append(p.Tags, uint8(tags[t.Tag])), append(p.Mentions, uint8(mention))
				}
			}
			if keep {
				p.Ends = append(p.Ends, uint32(len(p.Texts)))
			}
		}
	})
}

// isProse leaves out long sentences that are mostly names, figures and marks, which teach little grammar.
func isProse(sentence english.Sentence) bool {
	length, plain := len(sentence.Tokens), 0
	for _, t := range sentence.Tokens {
		if t.Kind == english.Word && t.Text == t.Lower {
			plain++
		}
	}
	return length >= shortestSentence && length <= longestSentence && (length < 12 || 100*plain >= 66*length)
}

func (c *corpus) intern(text string) uint32 {
	id, known := c.index[text]
	if !known {
		id = uint32(len(c.Strings))
		text = strings.Clone(text)
		c.Strings, c.index[text] = append(c.Strings, text), id
	}
	return id
}

func indexOf[T comparable](list []T) map[T]int {
	index := make(map[T]int, len(list))
	for i, item := range list {
		index[item] = i
	}
	return index
}
