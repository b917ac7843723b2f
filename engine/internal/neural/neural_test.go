package neural

import (
	"bytes"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"eisaku/engine/internal/neural/matrix"
)

func smallTrainer(kernel matrix.Kernel) *Trainer {
	return NewTrainer(Shape{Features: 9, Embedding: 64, Width: 128, Inner: 64, Blocks: 1, Outputs: 64}, kernel, rand.New(rand.NewPCG(1, 2)))
}

func randomSequences(random *rand.Rand, lengths ...int) [][]Token {
	var sequences [][]Token
	for _, length := range lengths {
		sequence := make([]Token, length)
		for i := range sequence {
			sequence[i] = Token{1 + random.Int32N(4), 5 + random.Int32N(4)}
		}
		sequences = append(sequences, sequence)
	}
	return sequences
}

// neighbourLoss asks each token for the features on both sides of it, which takes both LSTM directions.
func neighbourLoss(p *Pass, sequences [][]Token) (loss float64) {
	p.Forward(sequences)
	for s, sequence := range sequences {
		for i := range sequence {
			before, after := sequence[max(i-1, 0)][0], sequence[min(i+1, len(sequence)-1)][0]
			loss += CrossEntropy(p.Scores(s, i), int(5*before+after), 1)
		}
	}
	return loss
}

func TestGradientsMatchFiniteDifferences(t *testing.T) {
	trainer := smallTrainer(matrix.Exact())
	n := trainer.Network()
	sequences := randomSequences(rand.New(rand.NewPCG(3, 4)), 3, 7, 1, 5)
	neighbourLoss(trainer.Pass, sequences)
	trainer.Backward()
	table := &parameter{value: trainer.table.values, gradient: trainer.table.gradient}
	for index, p := range append(n.parameters(), table) {
		// Along the gradient, the slope must be the gradient's length.
		length := math.Sqrt(float64(matrix.Dot(p.gradient.Data, p.gradient.Data)))
		const step = 1e-3
		lossAfterMoving := func(distance float64) float64 {
			matrix.AddScaled(p.value.Data, float32(distance/length), p.gradient.Data)
			n.prepare(n.kernel, true)
			return neighbourLoss(trainer.Pass, sequences)
		}
		slope := (lossAfterMoving(step) - lossAfterMoving(-2*step)) / (2 * step)
		lossAfterMoving(step)
		if !(math.Abs(slope-length) < 0.02*length) {
			t.Errorf("parameter %d: slope %v, gradient %v", index, slope, length)
		}
	}
}

func train(trainer *Trainer, updates int) (loss float64) {
	for range updates {
		random := rand.New(rand.NewPCG(5, uint64(trainer.Updates())))
		loss = neighbourLoss(trainer.Pass, randomSequences(random, 12, 12, 10, 10, 8, 8)) / 60
		trainer.Backward()
		trainer.Update(Rates{Hidden: 0.02, Output: 0.01, Embedding: 0.1})
	}
	return loss
}

func TestTrainingLearnsAndSurvivesEncoding(t *testing.T) {
	trainer := smallTrainer(matrix.Fastest())
	if loss := train(trainer, 60); loss > 0.5 {
		t.Errorf("loss a token is still %v", loss)
	}
	var features [][]int32
	for feature := range int32(9) {
		features = append(features, []int32{feature})
	}
	encoded := trainer.Network().Encode(features)
	shipped, err := Decode(encoded)
	if err != nil {
		t.Fatal(err)
	}
	sequences := randomSequences(rand.New(rand.NewPCG(7, 8)), 9, 4)
	if got, want := neighbourLoss(shipped.NewPass(), sequences), neighbourLoss(trainer.Pass, sequences); math.Abs(got-want) > 0.2 {
		t.Errorf("shipped loss %v, trained loss %v", got, want)
	}
	if _, err := Decode(encoded[:len(encoded)-1]); err == nil {
		t.Error("a cut file was accepted")
	}
}

func TestResumedTrainingGoesOnUnchanged(t *testing.T) {
	whole, resumed := smallTrainer(matrix.Fastest()), smallTrainer(matrix.Fastest())
	train(whole, 2)
	var saved bytes.Buffer
	if err := whole.Save(&saved); err != nil {
		t.Fatal(err)
	}
	if err := resumed.Resume(&saved); err != nil {
		t.Fatal(err)
	}
	if got, want := train(resumed, 3), train(whole, 3); got != want {
		t.Errorf("loss %v after resuming, %v without", got, want)
	}
}

func TestScoresDoNotDependOnTheBatch(t *testing.T) {
	pass := smallTrainer(matrix.Exact()).Network().NewPass()
	sequences := randomSequences(rand.New(rand.NewPCG(9, 10)), 8, 3, 11)
	pass.Forward(sequences)
	together := slices.Clone(pass.Scores(1, 2))
	pass.Forward(sequences[1:2])
	if !slices.Equal(together, pass.Scores(0, 2)) {
		t.Error("a sequence scores differently beside others")
	}
}

func BenchmarkTrainingToken(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	trainer := NewTrainer(Shape{Features: 9, Embedding: 128, Width: 256, Inner: 512, Blocks: 3, Outputs: 256}, matrix.Fastest(), random)
	sequences := randomSequences(random, slices.Repeat([]int{20}, 36)...)
	for b.Loop() {
		for range 10 {
			neighbourLoss(trainer.Pass, sequences)
			trainer.Backward()
		}
		trainer.Update(Rates{})
	}
	b.ReportMetric(7200*float64(b.N)/b.Elapsed().Seconds(), "tokens/s")
}
