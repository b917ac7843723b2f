package document

import (
	"math/rand/v2"
	"strings"
	"testing"
	"unicode"
)

const prose = "Last spring our class went to Nara by train. It was hard to find the temple, so we asked a woman who was " +
	"selling rice crackers near the station. She walked with us for ten minutes and told us that the deer bow to " +
	"visitors. Ken and I did not believe her at first, but it was true, and we gave them all that we had."

func wrap(text string, width int) string {
	lines := []string{""}
	for word := range strings.FieldsSeq(text) {
		if last := &lines[len(lines)-1]; len(*last)+1+len(word) <= width {
			*last = strings.TrimSpace(*last + " " + word)
		} else {
			lines = append(lines, word)
		}
	}
	return strings.Join(lines, "\n")
}

func TestMendRepairs(t *testing.T) {
	for broken, want := range map[string]string{
		"The ﬁrst oﬃce was ﬂat.": "The first office was flat.",
		"⻑い⼀⽇か\u3099終わる":         "長い一日が終わる",
		"This is a simple exam-\nple of a well-\nknown and state-of-\nthe-art method.":                                  "This is a simple example of a well-known and state-of-the-art method.",
		"We read some infor\u00AD\nmation about pre-\nand post-war Japan.":                                              "We read some information about pre- and post-war Japan.",
		"Dear Ms. Sato,\r\n\r\n" + wrap(prose, 72) + "\n\nBest wishes,\nYuki\n":                                         "Dear Ms. Sato,\n\n" + prose + "\n\nBest wishes,\nYuki\n",
		"Our Trip\n" + wrap(prose, 70) + "\n" + wrap(prose, 70):                                                         "Our Trip\n" + prose + "\n" + prose,
		"> " + strings.ReplaceAll(wrap(prose, 70), "\n", "\n> ") + "\nThanks!":                                          "> " + prose + "\nThanks!",
		"I think that students should wear uniforms because they do not\nhave to choose their clothes.":                 "I think that students should wear uniforms because they do not have to choose their clothes.",
		"1. Read the passage on the next page and then answer the\n   questions in English.\n2. Write about your town.": "1. Read the passage on the next page and then answer the questions in English.\n2. Write about your town.",
		"私たちは奈良で大きな鹿を見ました。長い一日でし\nたが、西の空が赤くなるまで友だちと公園を歩き回\nりました。":                                                       "私たちは奈良で大きな鹿を見ました。長い一日でしたが、西の空が赤くなるまで友だちと公園を歩き回りました。",
	} {
		if got := Mend(broken); got != want {
			t.Errorf("Mend(%q)\n got %q\nwant %q", broken, got, want)
		}
	}
}

func TestMendKeepsBreaksThatWereMeant(t *testing.T) {
	for _, text := range []string{
		"", "\n\n", strings.ReplaceAll(prose, ". ", ".\n"), prose + "\n" + prose + "\n",
		"i like to play tennis with my friends after school\ni want to be a teacher in the future\nmy mother cooks dinner for us every evening",
		"i like to play tennis with my friends after school\nwe practice in the park near the station every day\ni want to win the next game.",
		"Things to bring:\n- a lunch box and something to drink on the way there\n- a notebook and two pencils for the museum quiz\n- an umbrella",
		"Dear Mr. Brown,\nthank you for your letter.\nYours sincerely,\nAoi Tanaka\n",
		"The rain is falling softly on the roofs of the town\nAnd all the little sparrows have put their singing down\nThe river carries lanterns to the harbour and the sea.",
		"the evening bell is ringing\nacross the fields of rice\nand one by one the crows\ngo home to their dark pines.",
		"When morning comes across the hills and wakes the farm,\nthe dogs run out to meet the sun and shake the dew,\nand I go down the lane to school and think of you.",
		"Ken: Did you finish the homework for our English class\nMari: not yet, I was too busy with the brass band.",
		"長い北国の夜\n赤い屋根の家\n", "word\tmeaning of the word in simple English for pupils\napple\ta round fruit with red or green skin.",
		"I like summer because I can swim in the sea with my family\nI do not like winter because it is very cold in my town.",
	} {
		if got := Mend(text); got != text {
			t.Errorf("Mend(%q) = %q", text, got)
		}
	}
}

// A break that is left at a sentence's end does no harm; one inside a sentence does.
func TestMendUnwrapsProseAtAnyWidth(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 5))
	for width := 32; width < 130; width++ {
		sentences := strings.SplitAfter(prose+" ", ". ")
		random.Shuffle(len(sentences), func(i, j int) { sentences[i], sentences[j] = sentences[j], sentences[i] })
		want := strings.TrimSpace(strings.Join(sentences, ""))
		if got := Mend(wrap(want, width)); strings.ReplaceAll(got, ".\n", ". ") != want {
			t.Errorf("width %d: %q", width, got)
		}
	}
}

func FuzzMendKeepsEveryLetter(f *testing.F) {
	f.Add("> " + wrap(prose, 40) + "-\nly\u00AD\n\n")
	f.Fuzz(func(t *testing.T, text string) {
		if strings.ContainsFunc(text, func(r rune) bool { return r > 0xFF }) {
			t.Skip("ligatures and loose accents do change")
		}
		letters := func(s string) string {
			return strings.Join(strings.FieldsFunc(s, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), "")
		}
		if got := Mend(text); letters(got) != letters(text) {
			t.Errorf("Mend(%q) = %q", text, got)
		}
	})
}
