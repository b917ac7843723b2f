package english

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

func mustShip(t testing.TB) *Analyzer {
	t.Helper()
	analyzer, err := Shipped()
	if err != nil {
		t.Fatal(err)
	}
	return analyzer
}

func TestTagAndParse(t *testing.T) {
	for text, want := range map[string]string{
		"She didn't buy the red apples.": "she/PRP/nsubj>3 do/VBD/aux>3 not/RB/advmod>3 buy/VB/root>-1 the/DT/det>6 red/JJ/amod>6 apple/NNS/obj>3 ././punct>3",
		"I saw fox in park.":             "i/PRP/nsubj>1 see/VBD/root>-1 fox/NN/obj>1 in/IN/case>4 park/NN/obl>1 ././punct>1",
		"We ate お好み焼き yesterday":         "we/PRP/nsubj>1 eat/VBD/root>-1 お好み焼き/NN/obj>1 yesterday/NN/obl:unmarked>1",
	} {
		var got []string
		for _, token := range mustShip(t).Analyze(text)[0].Tokens {
			got = append(got, fmt.Sprintf("%s/%s/%s>%d", token.Lemma, token.Tag, token.Relation, token.Head))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestAnyTextParsesToOneTree(t *testing.T) {
	pieces := strings.Split("the |dog |runs |and |, |of |ing |ed |s |-|'s |\" |猫|😀|\xff|3 |. ", "|")
	random := rand.New(rand.NewPCG(5, 6))
	texts := []string{strings.Repeat("dogs chase ", 500)}
	for range 500 {
		texts = append(texts, randomText(random, pieces))
	}
	for _, text := range texts {
		for _, sentence := range mustShip(t).Analyze(text) {
			if movesFor(sentence.Tokens) == nil {
				t.Fatalf("%q is not one projective tree", text)
			}
			for _, token := range sentence.Tokens {
				if token.Tag == "" || token.Lemma == "" || token.Relation == "" || (token.Head < 0) != (token.Relation == "root") {
					t.Fatalf("%q: %+v", text, token)
				}
			}
		}
	}
}

func TestLemma(t *testing.T) {
	for tag, pairs := range map[string]string{
		"NNS": "uses/use leaves/leaf buses/bus Movies/movie children/child bases/base cities/city menus/menu series/series skies/sky",
		"VBZ": "uses/use leaves/leave goes/go has/have is/be focuses/focus tries/try dies/die watches/watch does/do",
		"VBD": "studied/study stopped/stop hoped/hope hopped/hop found/find died/die agreed/agree travelled/travel added/add used/use were/be",
		"VBN": "written/write been/be created/create visited/visit panicked/panic picked/pick re-opened/re-open zorbed/zorb",
		"VBG": "making/make singing/sing lying/lie being/be seeing/see running/run using/use going/go caring/care",
		"JJR": "bigger/big happier/happy better/good larger/large later/late",
		"MD":  "ca/can 'll/will could/could",
	} {
		for pair := range strings.FieldsSeq(pairs) {
			if word, want, _ := strings.Cut(pair, "/"); Lemma(word, tag) != want {
				t.Errorf("Lemma(%s, %s) = %s, want %s", word, tag, Lemma(word, tag), want)
			}
		}
	}
}

func TestNounPhrases(t *testing.T) {
	// Each phrase is shown as determiner:words:head.
	for text, want := range map[string]string{
		"My sister bought a very old tennis racket yesterday.": "My:My sister:sister a:a very old tennis racket:racket :yesterday:yesterday",
		"All the students read Ken's two new books.":           "the:All the students:students :Ken:Ken 's:two new books:books",
		"We gave children toys in a clean and quiet room.":     ":children:children :toys:toys a:a clean and quiet room:room",
		"He fixed the broken window with something.":           "the:the broken window:window",
		"Vitamin A is good for your eyes.":                     ":Vitamin A:A your:your eyes:eyes",
		"I went to school last week.":                          ":school:school :last week:week",
	} {
		sentence := Split(text)[0]
		mustShip(t).Tag(sentence)
		var got []string
		for _, phrase := range NounPhrases(sentence) {
			determiner := ""
			if phrase.Determiner >= 0 {
				determiner = sentence.Tokens[phrase.Determiner].Text
			}
			got = append(got, determiner+":"+show([]Sentence{{sentence.Tokens[phrase.Start:phrase.End]}})+":"+sentence.Tokens[phrase.Head].Text)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s\n got %q\nwant %s", text, got, want)
		}
	}
}

func TestLoadRefusesOtherFormats(t *testing.T) {
	if _, err := Load(Models{Lexicon: EncodeLexicon(nil), Tagger: []byte("eisaku-english 2\n")}); err == nil {
		t.Error("no error")
	}
}

func BenchmarkTag(b *testing.B) {
	analyzer, sentences := mustShip(b), Split(benchmarkText)
	for b.Loop() {
		for _, sentence := range sentences {
			analyzer.Tag(sentence)
		}
	}
	reportTokens(b, sentences)
}

func BenchmarkParse(b *testing.B) {
	analyzer := mustShip(b)
	sentences := analyzer.Analyze(benchmarkText)
	for b.Loop() {
		for _, sentence := range sentences {
			analyzer.Parse(sentence)
		}
	}
	reportTokens(b, sentences)
}
