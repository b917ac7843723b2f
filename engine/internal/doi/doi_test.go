package doi

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"testing"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/gap"
)

const sample = "He looked at the map as if it were a letter that had come from another world."

func load(t *testing.T, text string) (*Model, gap.Sentence) {
	t.Helper()
	m, err := Shipped()
	if err != nil {
		t.Fatal(err)
	}
	analyzer, err := english.Shipped()
	if err != nil {
		t.Fatal(err)
	}
	s := gap.Sentences(text, gap.Words(text))[0]
	s.Parse(analyzer)
	return m, s
}

func TestEachContextsProbabilitiesSumToOne(t *testing.T) {
	m, _ := load(t, sample)
	for _, context := range [][2]word{{startMark, startMark}, {m.numbers["in"], m.numbers["the"]}, {m.numbers["map"], m.numbers["letter"]}} {
		sum := math.Exp(m.logProb(context[0], context[1], endMark))
		for _, w := range m.numbers {
			sum += math.Exp(m.logProb(context[0], context[1], w))
		}
		if math.Abs(sum-1) > 0.06 {
			t.Errorf("after %v: %.3f", context, sum)
		}
	}
}

func TestLikelihoodIsTheProductOfTrigramsWithMarks(t *testing.T) {
	m, s := load(t, sample)
	search := m.Search(s)
	for _, span := range [][2]int{{0, 1}, {3, 5}, {2, 9}, {0, len(search.words)}} {
		padded, want := slices.Concat([]word{startMark, startMark}, search.words[span[0]:span[1]], []word{endMark}), 0.0
		for i := range len(padded) - 2 {
			want += m.logProb(padded[i], padded[i+1], padded[i+2])
		}
		if got := search.of(span[0], span[1]); math.Abs(got-want) > 1e-9 {
			t.Errorf("%v: %f, want %f", span, got, want)
		}
	}
}

// recurse is the paper's section 3.3, word for word.
func recurse(s *Search, first, end int) map[string][]int {
	all := map[string][]int{"[]": nil}
	for at := first + 1; at < end; at++ {
		if logProbOf(s.of(first, at)+s.of(at, end), end-first, 2) < logProbOf(s.of(first, end), end-first, 1) {
			continue
		}
		rights := recurse(s, at, end)
		for _, left := range recurse(s, first, at) {
			for _, right := range rights {
				cuts := slices.Concat(left, []int{at}, right)
				all[fmt.Sprint(cuts)] = cuts
			}
		}
	}
	return all
}

func TestCandidatesAreTheBestOfThePapersRecursion(t *testing.T) {
	m, s := load(t, "He looked at the map as if it were a letter from home")
	search := m.Search(s)
	var want []float64
	for _, cuts := range recurse(search, 0, s.Len()) {
		likelihood := 0.0
		for from, to := range search.pieces(cuts) {
			likelihood += search.of(from, to)
		}
		if len(cuts) < 4 {
			want = append(want, logProbOf(likelihood, s.Len(), len(cuts)+1))
		}
	}
	slices.Sort(want)
	slices.Reverse(want)
	got := search.candidates(4)
	if len(got) != min(len(want), mostCandidates) || len(got) < 10 {
		t.Fatalf("%d candidates", len(got))
	}
	for i, c := range got {
		if math.Abs(search.logProb(c)-want[i]) > 1e-9 {
			t.Errorf("candidate %d, %v: %f, want %f", i, c.cuts, search.logProb(c), want[i])
		}
	}
}

// sim0 is the paper's formula 2 as an edit distance.
func sim0(c *classes, a, b []symbol) float64 {
	row := make([]float64, len(b)+1)
	for j := range row {
		row[j] = float64(j)
	}
	for i := range a {
		diagonal := row[0]
		row[0]++
		for j := range b {
			sem := float64(height-c.shared(a[i], b[j])) / height
			diagonal, row[j+1] = row[j+1], min(row[j+1]+1, row[j]+1, diagonal+2*sem)
		}
	}
	return 1 - row[len(b)]/float64(len(a)+len(b))
}

func TestTheIndexFindsWhatAFullSearchDoes(t *testing.T) {
	m, s := load(t, sample)
	search := m.Search(s)
	for _, span := range [][2]int{{0, 2}, {0, 5}, {4, 11}, {9, 13}, {0, 17}} {
		query, want := search.symbols[span[0]:span[1]], 0.0
		for length, shelf := range m.corpus().shelves[1:] {
			for chunk := range slices.Chunk(shelf.symbols, length+1) {
				want = max(want, sim0(m.classes, query, chunk))
			}
		}
		if got := search.nearest(query, 0); math.Abs(got-want) > 1e-9 || got == 0 {
			t.Errorf("%v: %f, want %f", span, got, want)
		}
	}
}

func TestPruningDoesNotChangeTheBestScore(t *testing.T) {
	for _, text := range []string{sample, "When the ferry came in, the children of the village ran down to the pier to watch it unload."} {
		m, s := load(t, text)
		pruned, full := m.Search(s), m.Search(s)
		for x := 4; x <= 8; x++ {
			want := slices.MaxFunc(full.candidates((s.Len()+x-1)/x), func(a, b candidate) int {
				score := func(c candidate) float64 { return (1-Lambda)*full.logProb(c) + Lambda*math.Log(full.sim(c.cuts, 0)) }
				return cmp.Compare(score(a), score(b))
			})
			if got := pruned.Divide(x, Lambda); !slices.Equal(got, want.cuts) {
				t.Errorf("%q, x=%d: %v, want %v", text, x, got, want.cuts)
			}
		}
	}
}

func TestTheThesaurusRanksWordsByMeaning(t *testing.T) {
	m, _ := load(t, sample)
	shared := func(a, b string) int { return m.classes.shared(m.classes.symbols[a], m.classes.symbols[b]) }
	if near, far := shared("NOUN dog", "NOUN cat"), shared("NOUN dog", "NOUN idea"); near <= far || shared("NOUN walk", "VERB walk") != 0 {
		t.Errorf("dog and cat share %d levels, dog and idea %d", near, far)
	}
}

func TestChunksAreLimitedByX(t *testing.T) {
	m, s := load(t, sample)
	for x, most := range map[int]int{4: 5, 8: 3, 17: 1} {
		if cuts := m.Search(s).Divide(x, Lambda); len(cuts)+1 > most || most > 1 && len(cuts) == 0 {
			t.Errorf("x=%d: cuts %v", x, cuts)
		}
	}
}
