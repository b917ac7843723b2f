package doi

import (
	"math"

	"eisaku/engine/internal/english"
)

type word uint16

const (
	unknown word = iota + 1 // zero is no word, so that keys of different orders differ
	startMark
	endMark
	firstWord
)

// spellings are the forms under which a token may be in the vocabulary: its
// own, or for a rare word its tag.
func spellings(token *english.Token) (own, general string) {
	switch token.Kind {
	case english.Word:
		return token.Lower, token.Tag
	case english.Punct:
		return ",", ","
	}
	return token.Tag, token.Tag
}

func number(numbers map[string]word, token *english.Token) word {
	own, general := spellings(token)
	if n, known := numbers[own]; known {
		return n
	}
	return max(numbers[general], unknown)
}

// gram is up to three words, the last in the lowest bits.
type gram uint64

func (g gram) then(w word) gram { return g<<16 | gram(w) }

func (g gram) context() gram { return g >> 16 }

// shorter drops the first word.
func (g gram) shorter() gram {
	if g>>32 != 0 {
		return g & (1<<32 - 1)
	}
	return g & (1<<16 - 1)
}

func (g gram) order() int {
	if g == 0 {
		return 0
	}
	return 1 + g.context().order()
}

// Grams is a back-off model in rising order of gram. Logarithms are stored in steps of logStep.
type Grams struct {
	Increments []uint64 // from one gram to the next
	Costs      []byte   // minus the log probability
	Backoffs   []byte   // the log weight of the shorter context, signed
}

const logStep = 1.0 / 12

type weights struct {
	cost    uint8
	backoff int8
}

// trigrams finds a gram by bisection among those with its first word. Unlike a map it
// takes no time to build, and the command line builds it at every run.
type trigrams struct {
	grams   []gram
	weights []weights
	// from[order-1][w] is where that order's grams with the first word w begin.
	from [3][]int32
}

func (g Grams) unpack() *trigrams {
	t := &trigrams{grams: make([]gram, len(g.Increments)), weights: make([]weights, len(g.Increments))}
	var current gram
	for i, increment := range g.Increments {
		current += gram(increment)
		t.grams[i], t.weights[i] = current, weights{g.Costs[i], int8(g.Backoffs[i])}
	}
	at := 0
	for order := range t.from {
		t.from[order] = make([]int32, 1<<16+1)
		for first := range t.from[order] {
			for at < len(t.grams) && t.grams[at] < gram(first)<<(16*order) {
				at++
			}
			t.from[order][first] = int32(at)
		}
	}
	return t
}

func (t *trigrams) find(g gram) (weights, bool) {
	order := g.order() - 1
	first := g >> (16 * order)
	low, high := t.from[order][first], t.from[order][first+1]
	for low < high {
		switch middle := (low + high) / 2; {
		case t.grams[middle] == g:
			return t.weights[middle], true
		case t.grams[middle] < g:
			low = middle + 1
		default:
			high = middle
		}
	}
	return weights{}, false
}

// logProb is the log probability of a gram's last word after the others.
func (t *trigrams) logProb(g gram) float64 {
	if found, known := t.find(g); known {
		return -logStep * float64(found.cost)
	}
	if g.context() == 0 {
		return -logStep * math.MaxUint8
	}
	context, _ := t.find(g.context())
	return logStep*float64(context.backoff) + t.logProb(g.shorter())
}

func (m *Model) logProb(a, b, c word) float64 {
	g := gram(a).then(b).then(c)
	general := m.trigrams.logProb(g)
	if m.ownTrigrams == nil {
		return general
	}
	// The more often the teacher's chunks have shown a context, the more they count.
	const doubt, mostShare = 3, 0.5
	p := math.Exp(general)
	for _, own := range [...]gram{g.shorter(), g} {
		if seen := float64(m.ownTrigrams.contexts[own.context()]); seen > 0 {
			p += min(seen/(seen+doubt), mostShare) * (float64(m.ownTrigrams.counts[own])/seen - p)
		}
	}
	return math.Log(p)
}

// likelihoods give the log likelihood of any stretch of a sentence, read as a
// sentence of its own, in constant time.
type likelihoods struct {
	first, second []float64 // of term i, and i+1, when a chunk starts at i
	inner         []float64 // the running sum of the terms that have two before them
	end, lone     []float64 // of the end mark before term i, after a long chunk or a single term
}

func (m *Model) likelihoods(words []word) likelihoods {
	n := len(words)
	row := func() []float64 { return make([]float64, n+1) }
	l := likelihoods{row(), row(), row(), row(), row()}
	for i, w := range words {
		l.first[i] = m.logProb(startMark, startMark, w)
		l.lone[i+1] = m.logProb(startMark, w, endMark)
		l.end[i+1] = l.lone[i+1]
		if i > 0 {
			l.second[i-1] = m.logProb(startMark, words[i-1], w)
			l.end[i+1] = m.logProb(words[i-1], w, endMark)
		}
		if i > 1 {
			l.inner[i+1] = l.inner[i] + m.logProb(words[i-2], words[i-1], w)
		}
	}
	return l
}

// of is log P for the terms from..to-1. The second end mark is certain.
func (l *likelihoods) of(from, to int) float64 {
	if to-from == 1 {
		return l.first[from] + l.lone[to]
	}
	return l.first[from] + l.second[from] + l.inner[to] - l.inner[from+2] + l.end[to]
}

// logProbOf is the logarithm of the paper's formula 1: the likelihood of the
// chunks, normalised by their number of trigrams.
func logProbOf(logLikelihood float64, terms, chunks int) float64 {
	return logLikelihood / float64(terms+2*chunks)
}
