package corrector

import (
	"slices"
	"strings"
	"testing"

	"eisaku/engine/internal/english"
)

func TestMentionsFadeWithDistance(t *testing.T) {
	for filler, want := range map[int]Mention{1: Recent, 30: Distant, 200: New} {
		words := Read(english.Split("I saw foxes. " + strings.Repeat("It rained. ", filler) + "One fox"))
		if got := words[len(words)-1][1].Mention; got != want || words[0][2].Mention != Opening {
			t.Errorf("after %d sentences: %v, want %v", filler, got, want)
		}
	}
}

func TestAdverbsAndAdjectivesTurnIntoEachOther(t *testing.T) {
	pairs := map[string]string{"quick": "quickly", "easy": "easily", "gentle": "gently", "basic": "basically", "full": "fully", "good": "well", "true": "truly", "public": "publicly", "safe": "safely"}
	known := func(word string) bool { return pairs[word] != "" }
	for adjective, adverb := range pairs {
		if AdverbOf(adjective) != adverb || AdjectiveOf(adverb, known) != adjective {
			t.Errorf("%s → %s, %s → %s", adjective, AdverbOf(adjective), adverb, AdjectiveOf(adverb, known))
		}
	}
}

func TestACarefulWriterIsDoubtedLess(t *testing.T) {
	sentences := slices.Repeat([]Sentence{{Words: make([]Word, 15)}}, 20)
	if alone := favour(sentences[:1], []float64{5}, 0); alone != 1 {
		t.Errorf("a lone sentence is favoured by %v", alone)
	}
	careful, careless := favour(sentences, make([]float64, 20), 10), favour(sentences, slices.Repeat([]float64{1}, 20), 10)
	if careful > 0.5 || careless <= 1 {
		t.Errorf("careful %v, careless %v", careful, careless)
	}
}

func TestDoubtPointsAtTheFault(t *testing.T) {
	model, err := Shipped()
	if err != nil {
		t.Fatal(err)
	}
	doubts := model.Doubt(english.Split("She bought three book. She bought three books."))
	if doubts[0][3] < 0.5 || slices.Max(doubts[1]) > 0.2 {
		t.Errorf("got %v", doubts)
	}
}

func TestAPanicInTheNetworkComesBackAsAnError(t *testing.T) {
	model, err := Shipped()
	if err != nil {
		t.Fatal(err)
	}
	broken := *model
	broken.vocabulary = nil
	if _, err := broken.Predict(t.Context(), [][]Word{{{Text: "fox"}}}); err == nil {
		t.Error("no error")
	}
}
