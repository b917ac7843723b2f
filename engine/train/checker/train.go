package main

import (
	"cmp"
	"errors"
	"io/fs"
	"log"
	"math/rand/v2"
	"os"
	"slices"

	"eisaku/engine/internal/corrector"
	"eisaku/engine/internal/neural"
	"eisaku/engine/internal/neural/matrix"
	"eisaku/engine/safefile"
)

const (
	seed            = 1
	tokensPerUpdate = 8000
	tokensPerBatch  = 560 // small enough for its activations to stay in cache
	tagWeight       = 0.15
	saveEvery       = 200
	stride          = 15485863 // stepping by a large prime visits every sentence once before any twice
)

// run is one training of the network. What it reads at an update depends only
// on the update's number, so a resumed run goes on as if it had never stopped.
type run struct {
	corpus  *corpus
	lexicon *lexicon
	essays  *essays
	trainer *neural.Trainer
	spoiler spoiler

	tags                []string
	tagIndex            map[string]int
	changes, insertions map[corrector.Label]int
}

// schedule holds the rates steady until update decay, then lowers them to
// nothing at update end. A few gentle updates with the essays mixed in follow.
type schedule struct {
	decay, end, withEssays int
}

func (s schedule) remaining(update int) float64 {
	return min(1, float64(s.end-update)/float64(s.end-s.decay))
}

func newRun(c *corpus) (*run, error) {
	confusions, err := readConfusions()
	if err != nil {
		return nil, err
	}
	essays, err := readEssays()
	if err != nil {
		return nil, err
	}
	l := newLexicon(c)
	r := &run{
		corpus: c, lexicon: l, essays: essays, spoiler: spoiler{lexicon: l, confusions: confusions},
		tags: tagList(), tagIndex: indexOf(tagList()), changes: indexOf(corrector.Changes()), insertions: indexOf(corrector.Insertions()),
	}
	outputs := (len(r.changes) + len(r.insertions) + len(r.tags) + matrix.Panel - 1) / matrix.Panel * matrix.Panel
	shape := neural.Shape{Features: l.rows, Embedding: 128, Width: 256, Inner: 256, Blocks: 3, Outputs: outputs}
	r.trainer = neural.NewTrainer(shape, matrix.Fastest(), rand.New(rand.NewPCG(seed, 0)))
	return r, nil
}

func (r *run) resume(checkpoint string) error {
	file, err := os.Open(checkpoint)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return err
	}
	defer file.Close()
	return r.trainer.Resume(file)
}

func (r *run) train(plan schedule, checkpoint string) error {
	var losses [3]float64
	const reportEvery = 50
	last := plan.end + plan.withEssays
	for update := r.trainer.Updates(); update < last; update++ {
		examples, rate := r.lesson(plan, update)
		for _, batch := range batches(examples) {
			r.learn(batch, &losses)
		}
		r.trainer.Update(neural.Rates{Hidden: 0.006 * rate, Output: 0.002 * rate, Embedding: 0.12 * rate})
		if (update+1)%reportEvery == 0 {
			const tokens = reportEvery * tokensPerUpdate
			log.Printf("update %d: change %.4f, insertion %.4f, tag %.4f", update+1, losses[0]/tokens, losses[1]/tokens, losses[2]/tokens)
			losses = [3]float64{}
		}
		if (update+1)%saveEvery == 0 || update+1 == last {
			if err := safefile.WriteFrom(checkpoint, r.trainer.Save); err != nil {
				return err
			}
		}
	}
	return nil
}

// lesson returns the sentences of one update and the share of the full learning rate to use.
func (r *run) lesson(plan schedule, update int) ([]example, float32) {
	// Many errors teach faster; the last updates have about a learner's share.
	const lastLevel = 0.75
	if update < plan.end {
		remaining := plan.remaining(update)
		return r.examples(update, lastLevel+0.55*remaining), float32(min(remaining+0.01, float64(update+1)/30))
	}
	const essaySentences, essayRate = 130, 0.08
	examples := r.examples(update, lastLevel)
	done := update - plan.end
	for n := done * essaySentences; n < (done+1)*essaySentences; n++ {
		examples = append(examples, r.essays.written[n*stride%len(r.essays.written)],
			r.spoiler.spoil(r.essays.corrected[n*stride%len(r.essays.corrected)], lastLevel))
	}
	return examples, essayRate * float32(plan.withEssays-done) / float32(plan.withEssays)
}

// examples returns the spoilt sentences of one update.
func (r *run) examples(update int, level float64) []example {
	random := rand.New(rand.NewPCG(seed, uint64(update+1)))
	r.spoiler.random = random
	var examples []example
	for i, s := range sources() {
		p := &r.corpus.Parts[i]
		perUpdate := s.share / 100 * tokensPerUpdate * float64(len(p.Ends)) / float64(len(p.Texts))
		for n := int(float64(update) * perUpdate); n < int(float64(update+1)*perUpdate); n++ {
			clean := r.corpus.sentence(p, n*stride%len(p.Ends), r.tags)
			// Errors come in clusters: some writers make few and some many.
			e := r.spoiler.spoil(clean, level*[...]float64{0.15, 0.5, 0.8, 1, 1, 1, 1.3, 1.7}[random.IntN(8)])
			if e.genre = s.genre; random.IntN(3) == 0 {
				e.genre = corrector.AnyGenre
			}
			examples = append(examples, e)
		}
	}
	return examples
}

func batches(examples []example) [][]example {
	slices.SortStableFunc(examples, func(a, b example) int { return cmp.Compare(len(b.words), len(a.words)) })
	var all [][]example
	for len(examples) > 0 {
		// The kernels work on six rows at a time.
		count := min(len(examples), max(3, tokensPerBatch/len(examples[0].words)/6)*6)
		all, examples = append(all, examples[:count]), examples[count:]
	}
	return all
}

func (r *run) learn(batch []example, losses *[3]float64) {
	inputs := make([][]neural.Token, len(batch))
	for i, e := range batch {
		inputs[i] = r.lexicon.features(e.words, e.genre)
	}
	r.trainer.Forward(inputs)
	for i, e := range batch {
		for position, m := range e.marks {
			scores := r.trainer.Scores(i, position)
			changes, insertions, rest := scores[:len(r.changes)], scores[len(r.changes):][:len(r.insertions)], scores[len(r.changes)+len(r.insertions):]
			losses[0] += neural.CrossEntropy(changes, r.changes[m.change], 1)
			losses[1] += neural.CrossEntropy(insertions, r.insertions[m.insertion], 1)
			if m.tag != "" {
				losses[2] += neural.CrossEntropy(rest[:len(r.tags)], r.tagIndex[m.tag], tagWeight)
				rest = rest[len(r.tags):]
			}
			clear(rest)
		}
	}
	r.trainer.Backward()
}
