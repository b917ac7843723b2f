package corpus

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"maps"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"eisaku/engine/internal/adjnoun"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/examples"
	"eisaku/engine/internal/mine"
	"eisaku/engine/internal/ngram"
	"eisaku/engine/internal/pack"
	"eisaku/engine/safefile"
	"eisaku/japanese"
)

// A corpus is cut into parts of at most this size, which bounds an import's memory.
const (
	partTokens     = 6_000_000
	partCharacters = 10_000_000
	partPairBytes  = 10 << 20 // about 100,000 short pairs
)

// A part with more tokens than this drops the long phrases that occur only once.
const unprunedTokens = 2_000_000

// importer turns a stream of texts and pairs into the seeds of a corpus.
type importer struct {
	ctx    context.Context
	made   *shelved
	known  *pack.Set
	part   *part
	digest hash.Hash
	file   string // that is being read, if there are several

	progress    func(float64)
	read, built float64 // shares of the input
}

// part is what has been gathered for one seed.
type part struct {
	size      Size
	tokens    int
	pairBytes int
	counts    *ngram.Builder
	examples  examples.Builder
	phrases   *adjnoun.Builder // nil until there is Japanese
	pairs     []mine.Pair
}

func newPart() *part { return &part{counts: ngram.NewBuilder()} }

func newImporter(ctx context.Context, made *shelved, known *pack.Set, progress func(float64)) *importer {
	return &importer{ctx: ctx, made: made, known: known, part: newPart(), digest: sha256.New(), progress: progress}
}

func (im *importer) noteRead(done float64) {
	im.read = max(im.read, done)
	im.noteBuilt(im.built)
}

func (im *importer) noteBuilt(done float64) { im.progress(0.35*im.read + 0.65*done) }

func (im *importer) noteFile(name string) { im.file = cleanName(name) }

func (im *importer) addText(text string) error {
	fmt.Fprintln(im.digest, text)
	for _, s := range english.Split(text) {
		if im.part.countEnglish(s) {
			im.part.examples.Add(examples.Example{English: text[s.Tokens[0].Start:s.Tokens[len(s.Tokens)-1].End], File: im.file})
		}
	}
	if err := im.part.addJapanese(text); err != nil {
		return err
	}
	return im.endPartIfFull()
}

func (im *importer) addPair(ja, en string) error {
	fmt.Fprintln(im.digest, ja, en)
	p := im.part
	for _, s := range english.Split(en) {
		p.countEnglish(s)
	}
	p.examples.Add(examples.Example{English: en, Japanese: ja, File: im.file})
	p.pairs = append(p.pairs, mine.Pair{Japanese: ja, English: en})
	p.size.Pairs++
	p.pairBytes += len(ja) + len(en)
	if err := p.addJapanese(ja); err != nil {
		return err
	}
	return im.endPartIfFull()
}

// countEnglish counts a sentence and reports true, unless it is not mainly English.
func (p *part) countEnglish(s english.Sentence) bool {
	words, japaneseBytes := 0, 0
	for i := range s.Tokens {
		switch token := &s.Tokens[i]; {
		case token.Kind == english.Word && token.Lower[0] < utf8.RuneSelf:
			words++
		case token.Kind == english.Japanese:
			japaneseBytes += len(token.Text)
		}
	}
	if words <= japaneseBytes/3 {
		return false
	}
	p.counts.Add(s, 1)
	p.tokens += len(s.Tokens)
	p.size.EnglishWords += words
	return true
}

func (p *part) addJapanese(text string) (err error) {
	for line := range strings.Lines(text) {
		if !japanese.Contains(line) {
			continue
		}
		if p.phrases == nil {
			if p.phrases, err = adjnoun.NewBuilder(); err != nil {
				return err
			}
		}
		p.phrases.Add(line)
		for _, r := range line {
			if r >= '、' {
				p.size.JapaneseCharacters++
			}
		}
	}
	return nil
}

func (im *importer) endPartIfFull() error {
	if p := im.part; p.tokens >= partTokens || p.size.JapaneseCharacters >= partCharacters || p.pairBytes >= partPairBytes {
		return im.endPart()
	}
	return nil
}

func (im *importer) finish() error {
	im.read, im.made.Digest = 1, hex.EncodeToString(im.digest.Sum(nil))
	return im.endPart()
}

func (im *importer) endPart() error {
	p := im.part
	if im.part = newPart(); p.size == (Size{}) {
		return nil
	}
	entries, err := p.entries(im.ctx, im.known, func(done float64) { im.noteBuilt(im.built + done*(im.read-im.built)) })
	if err != nil {
		return err
	}
	seed, err := entries.QuickSeed()
	if err != nil {
		return err
	}
	im.built = im.read
	im.made.Parts++
	total := &im.made.Size
	total.EnglishWords += p.size.EnglishWords
	total.JapaneseCharacters += p.size.JapaneseCharacters
	total.Pairs += p.size.Pairs
	total.MinedPhrases += p.size.MinedPhrases
	err = safefile.Write(filepath.Join(im.made.dir, seedFile(im.made.Parts)), seed)
	// The bare cause, for Add to word: a temporary folder's name tells the user nothing.
	return cmp.Or(errors.Unwrap(err), err)
}

func (p *part) entries(ctx context.Context, known *pack.Set, progress func(float64)) (pack.Entries, error) {
	mining := 0.0 // its share of the time
	if len(p.pairs) > 0 {
		mining = 0.85
	}
	entries, err := p.counts.Entries(ctx, ngram.Pruning{Unit: 1, Keep: func(t ngram.Tally) bool {
		return t.Times > 1 || t.Words <= 3 || p.tokens <= unprunedTokens
	}})
	if err != nil {
		return nil, err
	}
	progress(0.5 * (1 - mining))
	sentences, err := p.examples.Entries(ctx)
	if err != nil {
		return nil, err
	}
	maps.Copy(entries, sentences)
	if p.phrases != nil {
		maps.Copy(entries, p.phrases.Entries())
	}
	progress(1 - mining)
	if len(p.pairs) > 0 {
		p.size.MinedPhrases, err = mine.Build(ctx, p.pairs, known, entries, func(done float64) { progress(1 - mining*(1-done)) })
	}
	return entries, err
}
