package english

import (
	"strings"
	"sync"

	models "eisaku/resources/english"
)

// Models holds the contents of the model files.
type Models struct {
	Lexicon, Tagger, Parser, Labeller []byte
}

// Analyzer tags and parses. It is safe for concurrent use. Its models are read
// where they lie, so one that is never used costs neither time nor memory.
type Analyzer struct {
	lexicon  lexicon
	tagger   tagger
	parser   classifier
	labeller classifier
}

var shipped = sync.OnceValues(func() (*Analyzer, error) {
	return Load(Models{Lexicon: models.Lexicon(), Tagger: models.Tagger(), Parser: models.Parser(), Labeller: models.Labeller()})
})

// Shipped returns the shared Analyzer with the built-in models.
func Shipped() (*Analyzer, error) { return shipped() }

// Load makes an Analyzer from model files, which it keeps.
func Load(files Models) (*Analyzer, error) {
	var a Analyzer
	var err error
	if a.lexicon, err = decodeLexicon(files.Lexicon); err != nil {
		return nil, err
	}
	tags, err := decodeClassifier("tagger", files.Tagger)
	if err != nil {
		return nil, err
	}
	a.tagger = newTagger(tags)
	if a.parser, err = decodeClassifier("parser", files.Parser); err != nil {
		return nil, err
	}
	if a.labeller, err = decodeClassifier("labeller", files.Labeller); err != nil {
		return nil, err
	}
	return &a, nil
}

// Analyze splits, tags and parses text.
func (a *Analyzer) Analyze(text string) []Sentence {
	sentences := Split(text)
	for _, sentence := range sentences {
		a.Tag(sentence)
		a.Parse(sentence)
	}
	return sentences
}

// Tag fills in each token's Tag, UPOS and Lemma from its Text, Lower and Kind.
// A run of Japanese counts as a noun.
func (a *Analyzer) Tag(s Sentence) {
	a.tagger.tag(a.lexicon, s.Tokens)
	for i := range s.Tokens {
		token := &s.Tokens[i]
		token.Lemma = a.lexicon.lemma(token.Lower, token.Tag)
	}
}

// Parse fills in each token's Head and Relation. The sentence must be tagged.
// The result is always one projective tree.
func (a *Analyzer) Parse(s Sentence) {
	if len(s.Tokens) == 0 {
		return
	}
	search := searches.Get().(*beamSearch)
	defer searches.Put(search)
	search.read(a.lexicon, s.Tokens)
	search.parse(a.parser.weights, s.Tokens)
	labelTree(search.words, s.Tokens, a.labeller.classes, func(_ int, features []uint64) int {
		return a.labeller.weights.Best(features, len(a.labeller.classes))
	})
}

// NewToken makes an untagged token, with no offsets, of a word that is already cut out.
func NewToken(text string) Token {
	token := Token{Text: foldLine(text).text, Kind: Symbol}
	token.Lower = strings.ToLower(token.Text)
	if token.Text != "" {
		_, token.Kind = scanToken(token.Text, 0)
	}
	return token
}
