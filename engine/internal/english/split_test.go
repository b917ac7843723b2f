package english

import (
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"
)

// show joins tokens with spaces and sentences with bars.
func show(sentences []Sentence) string {
	var shown []string
	for _, sentence := range sentences {
		var words []string
		for _, token := range sentence.Tokens {
			words = append(words, token.Text)
		}
		shown = append(shown, strings.Join(words, " "))
	}
	return strings.Join(shown, " | ")
}

func TestSplit(t *testing.T) {
	for text, want := range map[string]string{
		"":                                    "",
		" \n\u3000":                           "",
		"I don't know. Tom's dog can't swim!": "I do n't know . | Tom 's dog ca n't swim !",
		"I’m sure you shouldn’t’ve. I cannot":   "I 'm sure you should n't 've . | I can not",
		"I don`t know O'Brien at six o'clock.":  "I do n't know O'Brien at six o'clock .",
		"A well-known 18-year-old - the girls'": "A well-known 18-year-old - the girls '",
		"I like dogs.They are cute.it is true":  "I like dogs . | They are cute . | it is true",
		"Mr. Sato met Dr.Ito and J. K. Smith.":  "Mr. Sato met Dr. Ito and J. K. Smith .",
		"He left the U.S. We met the U.S. Navy": "He left the U.S. | We met the U.S. Navy",
		"At 7a.m. I ran, swam, etc. and slept.": "At 7 a.m. I ran , swam , etc. and slept .",
		"It ends at 5 p.m.I go home.":           "It ends at 5 p.m. | I go home .",
		"Take vitamin A. It helps. So do I. Ok": "Take vitamin A . | It helps . | So do I . | Ok",
		"I said no. See No. 5, e.g. The End.":   "I said no . | See No. 5 , e.g. The End .",
		"$1,000.50 is 3/4 at 10:30 in 1990,12%": "$ 1,000.50 is 3/4 at 10:30 in 1990 , 12 %",
		`“Why?” she asked. "Go!" Ken said.`:     `" Why ? " she asked . | " Go ! " Ken said .`,
		`He said, "Stop." Then he left.`:        `He said , " Stop . " | Then he left .`,
		"Well… maybe (really!) not... Yes?!":    "Well ... maybe ( really ! ) not ... | Yes ?!",
		"1. Open notes.txt\r\n2. Close it":      "1 . Open notes.txt | 2 . Close it",
		"See (https://example.com/a_(b)?c=1).":  "See ( https://example.com/a_(b)?c=1 ) .",
		"Ask a.b@example.co.jp or example.org.": "Ask a.b@example.co.jp or example.org .",
		"Ｉ　ｌｉｋｅ\u00a0ﬁsh，ｔｏｏ．":                  "I like fish , too .",
		"I ate お好み焼きtoday。ラーメン、good":            "I ate お好み焼き today . | ラーメン , good",
		"Hi 👨‍👩‍👧👍🏽🇯🇵🇺🇸 caf\u00e9 in\u00adside": "Hi 👨‍👩‍👧 👍🏽 🇯🇵 🇺🇸 café inside",
		"bad \xff\xfebytes":                     "bad \ufffd \ufffd bytes",
	} {
		if got := show(Split(text)); got != want {
			t.Errorf("Split(%q)\n got %s\nwant %s", text, got, want)
		}
		checkInvariants(t, text)
	}
}

func TestKinds(t *testing.T) {
	want := []Kind{Word, Word, Number, Number, Word, Punct, Address, Japanese, Symbol}
	tokens := Split("It's 21st 3.5 5-day , www.example.com 猫だ 😀")[0].Tokens
	if len(tokens) != len(want) {
		t.Fatalf("got %v", tokens)
	}
	for i, token := range tokens {
		if token.Kind != want[i] {
			t.Errorf("%q has kind %d, want %d", token.Text, token.Kind, want[i])
		}
	}
}

func TestLongLinesAreCut(t *testing.T) {
	sentences := Split(strings.Repeat("one two three four five six, ", 200))
	if first := sentences[0].Tokens; len(sentences) != 4 || first[len(first)-1].Text != "," {
		t.Errorf("%d sentences, the first ending in %q", len(sentences), first[len(first)-1].Text)
	}
	for _, unit := range []string{"word ", "a.", "ab.", "a+", ".)", "'", "x-", "a@"} {
		checkInvariants(t, strings.Repeat(unit, 5000))
	}
}

func randomText(random *rand.Rand, pieces []string) string {
	var text strings.Builder
	for range random.IntN(14) {
		text.WriteString(pieces[random.IntN(len(pieces))])
	}
	return text.String()
}

func TestRandomTextKeepsInvariants(t *testing.T) {
	pieces := strings.Split("a|I|U|n't|'s|Mr|etc|ph|m|www|com|http://|1|000|.|.|,|'|’|\"|`|-|@|!|)| | |\n|…|ﬁ|Ａ|猫|é|😀|\u200d|\u00ad|\xff|\xe3\x81", "|")
	random := rand.New(rand.NewPCG(1, 2))
	for range 20000 {
		checkInvariants(t, randomText(random, pieces))
	}
}

func TestFullWidthReadsAsPlain(t *testing.T) {
	pieces := strings.Split("dog|The|I|n't|Mr|U.S|www|12|.|,|?|'|-|@|(| | | ", "|")
	random := rand.New(rand.NewPCG(3, 4))
	for range 5000 {
		plain := randomText(random, pieces)
		wide := strings.Map(func(r rune) rune {
			if r == ' ' {
				return '\u3000'
			}
			return r - '!' + '！'
		}, plain)
		if got, want := show(Split(wide)), show(Split(plain)); got != want {
			t.Fatalf("%q: got %s, want %s", wide, got, want)
		}
	}
}

func FuzzSplit(f *testing.F) {
	f.Add("Mr. O'Neil can't pay $3.50… “Why?” 猫 www.example.com \xff")
	f.Fuzz(checkInvariants)
}

// checkInvariants demands ordered tokens that match their source and leave out nothing visible.
func checkInvariants(t *testing.T, text string) {
	t.Helper()
	plain := func(s string) string { return strings.ReplaceAll(foldLine(s).text, "`", "'") }
	blank := func(s string) bool {
		return !strings.ContainsFunc(plain(s), func(r rune) bool { return r > ' ' && r != 0x7f })
	}
	end := 0
	for _, sentence := range Split(text) {
		if n := len(sentence.Tokens); n == 0 || n > longestSentence {
			t.Fatalf("%q: a sentence of %d tokens", text, n)
		}
		for _, token := range sentence.Tokens {
			if token.Start < end || token.End <= token.Start || !blank(text[end:token.Start]) || !utf8.ValidString(token.Text) ||
				plain(text[token.Start:token.End]) != plain(token.Text) {
				t.Fatalf("%q: bad token %+v after offset %d", text, token, end)
			}
			end = token.End
		}
	}
	if !blank(text[end:]) {
		t.Fatalf("%q: lost %q", text, text[end:])
	}
}

const benchmarkText = "Last summer my family and I visited a small town near the sea. We didn't have much time, " +
	"but Mr. Sato, who runs the oldest shop there, showed us how fishermen repair their nets before the morning market opens.\n"

func reportTokens(b *testing.B, sentences []Sentence) {
	tokens := 0
	for _, sentence := range sentences {
		tokens += len(sentence.Tokens)
	}
	b.ReportMetric(float64(tokens*b.N)/b.Elapsed().Seconds(), "tokens/s")
}

func BenchmarkSplit(b *testing.B) {
	text := strings.Repeat(benchmarkText, 20)
	for b.Loop() {
		Split(text)
	}
	reportTokens(b, Split(text))
}
