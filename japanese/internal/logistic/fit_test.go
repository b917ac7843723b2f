package logistic

import (
	"math"
	"testing"
)

func TestFitFindsTheRateAndSurvivesEncoding(t *testing.T) {
	features := []Feature{{Name("always"), 1}}
	examples := make([]Example, 400)
	for i := range examples {
		examples[i] = Example{features, i%4 != 0, 1}
	}
	file, err := Fit(examples, 30).Encode()
	if err != nil {
		t.Fatal(err)
	}
	model, err := Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	if p := Probability(model.Score(features)); math.Abs(p-0.75) > 0.01 {
		t.Errorf("probability %.3f, want 0.75", p)
	}
	if _, err := Decode(file[:len(file)/2]); err == nil {
		t.Error("half a file decoded")
	}
}
