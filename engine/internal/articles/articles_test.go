package articles

import (
	"slices"
	"strings"
	"testing"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/ngram"
	"eisaku/engine/internal/pack"
	"eisaku/engine/internal/pack/packtest"
)

// tagged reads "word/TAG word/TAG/lemma …".
func tagged(text string) english.Sentence {
	var s english.Sentence
	for field := range strings.FieldsSeq(text) {
		parts := strings.Split(field, "/")
		token := english.NewToken(parts[0])
		token.Tag, token.Lemma = parts[1], token.Lower
		if len(parts) > 2 {
			token.Lemma = parts[2]
		}
		s.Tokens = append(s.Tokens, token)
	}
	return s
}

// judgeOf counts each sentence of a text ten times.
func judgeOf(t *testing.T, text string) *Judge {
	return New(ngram.New(packtest.Set(t, counted(t, text, 10))))
}

func counted(t *testing.T, text string, weight int) pack.Entries {
	t.Helper()
	b := ngram.NewBuilder()
	for _, s := range english.Split(text) {
		b.Add(s, weight)
	}
	entries, err := b.Entries(t.Context(), ngram.Pruning{Unit: 1, Keep: func(ngram.Tally) bool { return true }})
	if err != nil {
		t.Fatal(err)
	}
	return entries
}

func lastPhrase(s english.Sentence) english.NounPhrase {
	phrases := english.NounPhrases(s)
	return phrases[len(phrases)-1]
}

func TestEachStepOfTheCascade(t *testing.T) {
	for _, c := range []struct {
		corpus, sentence, phrase string
		step                     Step
		best                     Class
	}{
		{"We ate an apple.", "I/PRP ate/VBD/eat apple/NN ./.", "ate _ .", AsWritten, Class{"a", false}},
		{"Read books about the moon.", "Buy/VB a/DT book/NN about/IN moon/NN ./.", "book about _ .", NounsVaried, Class{"the", false}},
		{"She eats the apples.", "I/PRP ate/VBD/eat apple/NN ./.", "eat _ .", VerbsVaried, Class{"the", true}},
		{"We go to school.", "I/PRP go/VBP often/RB to/IN schools/NNS ./.", "go to _ .", AdverbsDropped, Class{"", false}},
		{"We built a station.", "They/PRP built/VBD/build weather/NN station/NN ./.", "build _ .", CompoundShortened, Class{"a", false}},
		{"It fell on the floor again.", "Sit/VB on/IN floor/NN ./.", "on _", WordsDropped, Class{"the", false}},
		{"We saw an owl.", "I/PRP saw/VBD/see sleepy/JJ owl/NN ./.", "saw _ .", WordsDropped, Class{"a", false}},
		{"It runs on the grid.", "I/PRP mapped/VBD/map grid/NN ./.", "_ .", WordsDropped, Class{"the", false}},
		{"The sun is hot. I like a sun is hot.", "Sun/NN is/VBZ/be hot/JJ", "_ is hot", AsWritten, Class{"the", false}},
	} {
		s := tagged(c.sentence)
		e := judgeOf(t, c.corpus).Evidence(s, lastPhrase(s))
		if !e.Enough || e.Phrase != c.phrase || e.Step != c.step || !slices.Equal(e.Candidates(), []Class{c.best}) {
			t.Errorf("%s: %+v", c.sentence, e)
		}
	}
}

func TestAnotherNounsArticleIsFree(t *testing.T) {
	s := tagged("Find/VB key/NN to/IN door/NN")
	e := judgeOf(t, "Find keys to the door. Find keys to a door.").Evidence(s, english.NounPhrases(s)[0])
	if e.Total() != 20 || e.Phrase != "find _ to" {
		t.Errorf("%+v", e)
	}
	for side, want := range map[*neighbour]int{{mayTakeArticle: true}: 2, {freeArticle: true}: 2, {}: 1} {
		if got := len(spellings([]neighbour{*side, {}}, NounsVaried, false)); got != want {
			t.Errorf("%+v has %d spellings", side, got)
		}
	}
}

func TestBaselineIsNeverLoosened(t *testing.T) {
	judge := judgeOf(t, "She eats an apple. I ate the apple.")
	for sentence, want := range map[string]int{"I/PRP ate/VBD/eat apple/NN": 10, "We/PRP ate/VBD/eat apple/NN": 0} {
		if s := tagged(sentence); judge.Baseline(s, lastPhrase(s)).Total() != want {
			t.Errorf("%s: want %d hits", sentence, want)
		}
	}
}

func TestCountabilityAndCandidates(t *testing.T) {
	judge := judgeOf(t, strings.Repeat("We need advice. We need a pen. We need a pen. We need the pens. ", 3)+"We need pens. We need the pen.")
	s := tagged("I/PRP need/VBP an/DT advice/NN ./.")
	if e := judge.Evidence(s, lastPhrase(s)); e.Countability != Uncountable || e.Counts[0].Label != "an advice" {
		t.Errorf("%+v", e)
	}
	v := judge.Check(tagged("I/PRP need/VBP pen/NN ./."))
	if len(v) != 1 || v[0].Best != (Class{"a", false}) || v[0].Evidence.Countability != Countable ||
		!slices.Equal(v[0].Others, []Class{{"the", true}, {"the", false}}) {
		t.Errorf("%+v", v)
	}
	if v := judge.Check(tagged("I/PRP need/VBP the/DT pen/NN ./.")); v != nil {
		t.Errorf("flagged without a clear margin: %+v", v)
	}
}

func TestStrayHitsInAUsersCorpusDoNotAccuse(t *testing.T) {
	s := tagged("We/PRP use/VBP dropout/NN ./.")
	for hits, want := range map[int]int{2: 0, 8: 1} {
		judge := New(ngram.New(packtest.Set(t, counted(t, strings.Repeat("Cats sleep. ", 99), 99), counted(t, "We use a dropout.", hits))))
		if v := judge.Check(s); len(v) != want {
			t.Errorf("%d hits: %+v", hits, v)
		}
	}
}

func TestNamesAndDeterminedNounsGetNoArticle(t *testing.T) {
	judge := judgeOf(t, strings.Repeat("I met the Smith. I lost my the key. We have many books. ", 9))
	for _, sentence := range []string{"I/PRP met/VBD Smith/NNP ./.", "I/PRP met/VBD Smith/NN ./.", "I/PRP lost/VBD my/PRP$ key/NN ./.", "I/PRP met/VBD 先生/NN ./."} {
		if v := judge.Check(tagged(sentence)); v != nil {
			t.Errorf("%s: %+v", sentence, v)
		}
	}
	if v := judge.Check(tagged("I/PRP have/VBP many/JJ book/NN ./.")); len(v) != 1 || v[0].Best != (Class{"", true}) {
		t.Errorf("%+v", v)
	}
}

func TestShippedCountsCorrectCommonMistakes(t *testing.T) {
	analyzer, err := english.Shipped()
	if err != nil {
		t.Fatal(err)
	}
	judge := New(ngram.New(packtest.Shipped(t)))
	for text, want := range map[string][]Class{
		"My uncle is doctor.":                  {{"a", false}},
		"We jog in morning.":                   {{"the", false}},
		"She has many friend.":                 {{"", true}},
		"My aunt plays the piano after lunch.": nil,
		"They went to school by bus.":          nil,
	} {
		var got []Class
		for _, v := range judge.Check(analyzer.Analyze(text)[0]) {
			got = append(got, v.Best)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: %v", text, got)
		}
	}
}
