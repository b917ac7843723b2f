package compose

import (
	"context"
	"slices"
	"strings"

	"eisaku/engine/internal/corrector"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/ngram"
	"eisaku/engine/internal/pack"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// Beyond these limits composition is guesswork, and a span is answered in pieces.
const (
	mostWords        = 16
	mostContentWords = 6
)

// Attachment is a verdict on "adjective A の B". Offsets count bytes of the Japanese.
type Attachment struct {
	Start, A, No, End int     // where the adjective, A and の begin, and where B ends
	ToB               float64 // the chance that the adjective modifies B
}

// Composer is safe for concurrent use. Set its fields before the first use.
type Composer struct {
	Weights Evidence
	// Attach gives the verdicts on a run of Japanese. It may be nil.
	Attach func(japanese string) []Attachment

	doubt  func([]english.Sentence) [][]float32 // the chance that the checker would edit each token
	cutter *japanese.Analyzer
	tagger *english.Analyzer
	counts *ngram.Counts
	tables func() []phrasetable.Table
}

// New returns a composer that reads a set of packs and follows its changes.
func New(set *pack.Set) (*Composer, error) {
	cutter, err := japanese.Shipped()
	if err != nil {
		return nil, err
	}
	tagger, err := english.Shipped()
	if err != nil {
		return nil, err
	}
	model, err := corrector.Shipped()
	if err != nil {
		return nil, err
	}
	return &Composer{Weights: Weights(), doubt: model.Doubt, cutter: cutter, tagger: tagger, counts: ngram.New(set), tables: pack.Derive(set, phrasetable.Tables)}, nil
}

// Request is Japanese, and the text on both sides of it.
type Request struct {
	Before, Japanese, After string
	Kana                    []string     // if it was typed in romaji, what that may stand for
	Forced                  []Attachment // overrides Attach; a chance of 0 or 1 is obeyed
	Most                    int          // candidates for each piece
}

// Piece is the answer to a request or, if that was too long or had an unknown word, to a part of it.
type Piece struct {
	Start, End int // bytes of the request's Japanese
	Candidates []Candidate
	Partial    bool
	Unknown    []string // with no candidates: the words that no pack knows
}

// search is the state of one request.
type search struct {
	*Composer
	tables    []phrasetable.Table
	slot      *slot
	inPieces  bool
	reflexive bool // the Japanese says "one's own"
	known     map[string][]phrase
	habits    map[string][]phrasetable.Entry
	rarities  map[string]float32
	formsOf   map[string][phrasetable.FormCount]float32
	pulls     map[[3]string]float32
}

func (c *Composer) newSearch(r Request) *search {
	words := c.cutter.Tokens(r.Japanese)
	conjugates := len(words) > 0 && words[len(words)-1].Conjugation != ""
	return &search{
		Composer: c, tables: c.tables(), slot: readSlot(c.tagger, c.counts, r.Before, r.After, conjugates),
		known: map[string][]phrase{}, habits: map[string][]phrasetable.Entry{}, rarities: map[string]float32{},
		formsOf: map[string][phrasetable.FormCount]float32{}, pulls: map[[3]string]float32{},
	}
}

// Compose answers a request. It returns one piece for the whole if it can, and at least one.
func (c *Composer) Compose(ctx context.Context, r Request) []Piece {
	s := c.newSearch(r)
	if s.slot.alone && r.Kana == nil {
		if greetings := s.setPhrases(r.Japanese); len(greetings) > 0 {
			return []Piece{{End: len(r.Japanese), Candidates: s.candidates(s.rank(greetings), r.Most)}}
		}
	}
	var realized []phrase
	spellings := s.readings(r)
	for _, spelling := range spellings {
		words := s.words(spelling.text)
		if len(words) == 0 || len(words) > mostWords || contentWords(words) > mostContentWords {
			continue
		}
		verdicts := r.Forced
		if verdicts == nil {
			verdicts = c.verdicts(spelling.text, words)
		}
		s.reflexive = s.reflexive || strings.Contains(spelling.text, "自分")
		for _, p := range s.parse(words, verdicts).realize(0, len(words)) {
			p.evidence[grammar] -= spelling.cost
			if spelling.text != r.Japanese {
				p.spelling = spelling.text
			}
			realized = append(realized, p)
		}
	}
	whole := Piece{End: len(r.Japanese)}
	if len(realized) > 0 {
		whole.Candidates = s.candidates(s.rank(realized), r.Most)
		return []Piece{whole}
	}
	if r.Kana == nil && len(spellings) > 0 {
		if pieces := s.pieces(ctx, r); len(pieces) > 1 || len(pieces) == 1 && len(pieces[0].Candidates) > 0 {
			return pieces
		}
	}
	whole.Unknown = []string{r.Japanese}
	return []Piece{whole}
}

func (c *Composer) verdicts(text string, words []japanese.Token) []Attachment {
	if c.Attach == nil || !strings.Contains(text, "の") || !slices.ContainsFunc(words, isAdjectival) {
		return nil
	}
	return c.Attach(text)
}
