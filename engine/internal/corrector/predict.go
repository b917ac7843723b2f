package corrector

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/neural"
)

// Chance is a label and its probability.
type Chance struct {
	Label Label
	P     float64
}

// Prediction holds the edits that are at all likely for one token, Keep left out.
type Prediction struct {
	Changes, Insertions []Chance
}

// Predict labels every word of the sentences, none of which may be empty.
func (m *Model) Predict(ctx context.Context, sentences [][]Word) ([][]Prediction, error) {
	order := make([]int, len(sentences))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(len(sentences[b]), len(sentences[a])) })
	predictions := make([][]Prediction, len(sentences))
	var group sync.WaitGroup
	var failure atomic.Pointer[error]
	for len(order) > 0 && ctx.Err() == nil {
		const batchTokens = 768
		count := min(len(order), max(1, batchTokens/len(sentences[order[0]])/6)*6)
		batch, pass := order[:count], <-m.passes
		order = order[count:]
		group.Go(func() {
			defer func() {
				// The caller cannot recover from a panic on this goroutine, and the window must keep its text.
				if cause := recover(); cause != nil {
					failure.Store(new(fmt.Errorf("the checker's network failed: %v", cause)))
				}
				m.passes <- pass
			}()
			m.predictBatch(pass, sentences, batch, predictions)
		})
	}
	group.Wait()
	if err := failure.Load(); err != nil {
		return nil, *err
	}
	return predictions, ctx.Err()
}

func (m *Model) predictBatch(pass *neural.Pass, sentences [][]Word, batch []int, predictions [][]Prediction) {
	inputs := make([][]neural.Token, len(batch))
	for i, s := range batch {
		inputs[i] = m.vocabulary.Features(sentences[s], AnyGenre)
	}
	pass.Forward(inputs)
	for i, s := range batch {
		predictions[s] = make([]Prediction, len(sentences[s]))
		for position := range predictions[s] {
			scores := pass.Scores(i, position)
			predictions[s][position] = Prediction{likely(m.changes, scores), likely(m.insertions, scores[len(m.changes):])}
		}
	}
}

func likely(labels []Label, scores []float32) []Chance {
	const negligible = 0.004
	neural.Softmax(scores[:len(labels)])
	var chances []Chance
	for i, label := range labels {
		if label != Keep && scores[i] > negligible {
			chances = append(chances, Chance{label, float64(scores[i])})
		}
	}
	slices.SortStableFunc(chances, func(a, b Chance) int { return cmp.Compare(b.P, a.P) })
	return chances
}

// Doubt gives, for each token of each sentence, the chance that it or the gap
// before it needs an edit other than a comma. The sentences are read apart.
func (m *Model) Doubt(sentences []english.Sentence) [][]float32 {
	words := make([][]Word, len(sentences))
	for i := range sentences {
		words[i] = Read(sentences[i : i+1])[0]
	}
	predictions, err := m.Predict(context.Background(), words)
	if err != nil {
		panic(err) // never cancelled, so this is a panic carried over to the caller's goroutine
	}
	doubts := make([][]float32, len(sentences))
	for i, sentence := range predictions {
		for _, p := range sentence {
			doubts[i] = append(doubts[i], float32(1-(1-total(p.Changes))*(1-total(p.Insertions)+chanceOf(p.Insertions, ","))))
		}
	}
	return doubts
}

func total(chances []Chance) (sum float64) {
	for _, c := range chances {
		sum += c.P
	}
	return sum
}

func chanceOf(chances []Chance, label Label) float64 {
	for _, c := range chances {
		if c.Label == label {
			return c.P
		}
	}
	return 0
}
