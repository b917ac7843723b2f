package vocabulary

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"eisaku/engine/internal/english"
)

func shippedTable(t *testing.T) Table {
	t.Helper()
	table, err := Shipped()
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func TestGradesFollowFrequency(t *testing.T) {
	table := shippedTable(t)
	for base, want := range map[string][2]Grade{
		"school": {A1, A1}, "eat": {A1, A1}, "ancient": {A2, B1}, "subtle": {B1, Beyond}, "happy-looking": {A1, A1}, "zzyzx": {Beyond, Beyond},
	} {
		if got := table.Grade(base); got < want[0] || got > want[1] {
			t.Errorf("%s: grade %d, want %v", base, got, want)
		}
	}
}

func TestMeaningsFollowThePartOfSpeech(t *testing.T) {
	table := shippedTable(t)
	for _, c := range []struct {
		base string
		part Part
		want string
	}{
		{"environment", Noun, "環境"}, {"plant", Noun, "植物"}, {"plant", Verb, "植える"}, {"ignore", Verb, "無視する"},
		{"subtle", Adjective, "微妙な"}, {"lighthouse", Verb, "灯台"}, {"quote", Noun, "引用"}, {"modern", Noun, "現代の"},
	} {
		if got, _ := table.meaning(c.base, c.part); !strings.HasPrefix(got, c.want) {
			t.Errorf("%s as %s: %q, want %q", c.base, c.part.Name(), got, c.want)
		}
	}
	if got, _ := table.meaning("zzyzx", Noun); got != "" {
		t.Errorf("an unknown word means %q", got)
	}
}

func TestAWordIsGlossedAsItsSentenceUsesIt(t *testing.T) {
	table := shippedTable(t)
	analyzer, err := english.Shipped()
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ text, word, base, meaning string }{
		{"Disease wiped out the herd.", "wiped", "wipe out", "全滅"},
		{"She wiped the table.", "wiped", "wipe", "拭く"},
		{"Please hand it in tomorrow.", "in", "hand in", "提出"},
		{"She put it on the shelf.", "put", "put", ""},
		{"The boat was made out of paper.", "made", "make", ""},
		{"He took her kindness for granted.", "granted", "take 〜 for granted", "〜を当然"},
		{"They made up their minds.", "made", "make up one's mind", "決心"},
		{"The team is made up of nurses.", "made", "be made up of", "〜から成る"},
		{"He never sings in public.", "public", "in public", "人前"},
		{"She teaches in public schools.", "public", "public", "公共"},
		{"We burn fossil fuels.", "fuels", "fossil fuel", "化石燃料"},
		{"The view was absolutely stunning.", "stunning", "stunning", "見事"},
		{"The job is demanding.", "demanding", "demanding", "骨の折れる"},
		{"They are demanding a refund.", "demanding", "demand", "要求"},
		{"In Hawaii, determined parents established nurseries.", "established", "establish", "設立"},
		{"Check your belongings.", "belongings", "belongings", "持ち物"},
		{"The current is strong.", "current", "current", "流れ"},
		{"We met at a café.", "café", "café", "カフェ"},
		{"We met Baker there.", "baker", "", ""},
	} {
		tokens := analyzer.Analyze(c.text)[0].Tokens
		got := table.Glosses(tokens)[slices.IndexFunc(tokens, func(t english.Token) bool { return t.Is(c.word) })]
		if got.Base != c.base || !strings.HasPrefix(got.Meaning, c.meaning) {
			t.Errorf("%s in %q: %v, want %s %s", c.word, c.text, got, c.base, c.meaning)
		}
	}
}

func TestTheListsAreWellFormed(t *testing.T) {
	for list, shape := range map[string]*regexp.Regexp{
		meaningList: regexp.MustCompile(`^([a-zéï-]+)(?: [nvaro]:(?:-|[^ a-z:]+))+$`),
		phraseList:  regexp.MustCompile(`^(\[(?:A2|B1) (?:verb|noun|fixed)\]|[a-z' 〜]+)(?: = [^ a-z]+)?$`),
	} {
		seen := map[string]bool{}
		for line := range listLines(list) {
			parts := shape.FindStringSubmatch(line)
			if parts == nil || seen[parts[1]] {
				t.Fatalf("malformed or repeated: %q", line)
			}
			seen[parts[1]] = true
		}
	}
}
