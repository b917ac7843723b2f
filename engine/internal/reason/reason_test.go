package reason

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
	"eisaku/engine/internal/reason/card"
	"eisaku/resources/reasons"
)

func analyze(t *testing.T, text string) english.Sentence {
	t.Helper()
	analyzer, err := english.Shipped()
	if err != nil {
		t.Fatal(err)
	}
	return analyzer.Analyze(text)[0]
}

// explainCase runs a "case:" line, whose format docs/rules.md describes.
func explainCase(t *testing.T, line string) finding.Explanation {
	t.Helper()
	before, rest, _ := strings.Cut(line, "[")
	change, after, _ := strings.Cut(rest, "]")
	after, flags, _ := strings.Cut(after, " -> ")
	old, replacement, isWord := strings.Cut(change, ">")
	sentence := analyze(t, before+old+after)
	at := slices.IndexFunc(sentence.Tokens, func(token english.Token) bool { return token.Start >= len(before) })
	has := func(flag string) bool { return slices.Contains(strings.Fields(flags), flag) }
	if isWord {
		return Word(WordCase{Sentence: sentence, Token: at, Insert: old == "", New: replacement, Type: finding.Type(flags)})
	}
	phrases := english.NounPhrases(sentence)
	found := slices.IndexFunc(phrases, func(p english.NounPhrase) bool { return p.Head == at })
	if found < 0 {
		t.Errorf("%q: no noun phrase has that head", line)
		return finding.Explanation{}
	}
	c := NounCase{Sentence: sentence, Phrase: phrases[found], Mentioned: has("mentioned"), To: Form{Plural: has("plural")}}
	c.From.Plural = isPlural(sentence.Tokens[at])
	for _, article := range []string{"a", "the"} {
		if tokens(sentence.Tokens).at(c.Phrase.Determiner).Lemma == article {
			c.From.Article = article
		}
		if has(article) {
			c.To.Article = article
		}
		if has("or-" + article) {
			c.Also = append(c.Also, Form{Article: article})
		}
	}
	if has("or-plural") {
		c.Also = append(c.Also, Form{Plural: true})
	}
	return Noun(c)
}

func TestEveryWordingIsGivenForItsCases(t *testing.T) {
	cards, err := card.ReadAll(reasons.Files())
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range cards {
		cases := slices.DeleteFunc(slices.Clone(c.Fields), func(f card.Field) bool { return f.Key != "case" })
		if len(cases) == 0 {
			t.Error(c.Errorf("%s has no case", c.Name))
		}
		wording := shipped().wordings[c.Name]
		opening, _, _ := strings.Cut(wording.Reason.EN, "{")
		for _, f := range cases {
			got := explainCase(t, f.Value)
			isAfterthought := strings.HasPrefix(c.Name, "also.")
			if !isAfterthought && got.ID != c.Name || !strings.Contains(got.Reason.EN, opening) {
				t.Error(f.Errorf("%s: got %s: %s", f.Value, got.ID, got.Reason.EN))
			}
			if strings.Contains(got.Reason.EN, `""`) || strings.Contains(got.Reason.JA, "  ") || strings.Contains(got.Reason.JA, "（）") {
				t.Error(f.Errorf("a blank is empty in %q", got.Reason))
			}
		}
		for blank := range card.Blanks(wording.Hint.JA + wording.Hint.EN) {
			if blank != "cue" && blank != "next" {
				t.Error(c.Errorf("{%s} in the hint may give the answer away", blank))
			}
		}
	}
}

func TestEveryNameInTheCodeIsInTheFiles(t *testing.T) {
	paths, err := filepath.Glob("*.go")
	if err != nil {
		t.Fatal(err)
	}
	name := regexp.MustCompile(`"(@[a-z-]+|(?:article|number|agreement|verb|preposition|comma|word|also)\.[a-z-]*[a-z])"`)
	for _, path := range paths {
		source, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, found := range name.FindAllStringSubmatch(string(source), -1) {
			if shipped().wordings[found[1]] == nil && shipped().lists[found[1]] == nil {
				t.Errorf("%s: %s is not defined", path, found[1])
			}
		}
	}
}

func TestBothArticlesAreExplainedWhereBothFit(t *testing.T) {
	got := explainCase(t, "I saw old [fox] outside. -> a or-the").Reason
	for _, want := range []string{"an old fox", "the old fox"} {
		if !strings.Contains(got.EN, want) || !strings.Contains(got.JA, want) {
			t.Errorf("%q lacks %q", got, want)
		}
	}
}

func TestTheReasonQuotesTheWordAsWritten(t *testing.T) {
	const want = `The subject "prices" is plural, so the verb is "have", not "has".`
	if got := explainCase(t, "The prices [has>have] gone up. -> agreement").Reason.EN; got != want {
		t.Errorf("got %q", got)
	}
}

func TestAnyChangeAnywhereGetsAReason(t *testing.T) {
	forms := []Form{{}, {Plural: true}, {Article: "a"}, {Article: "the"}, {Article: "the", Plural: true}}
	for _, text := range []string{"Dogs", ", of", "There is the 犬 that like to, and it were", "All the most of my 2 friend can't goes"} {
		sentence := analyze(t, text)
		var all []finding.Explanation
		for at := range len(sentence.Tokens) + 1 {
			for word := range strings.SplitSeq(",|to|in|is|have|do|it|'s|the|going|gone|these|well|", "|") {
				for _, kind := range []finding.Type{finding.Agreement, finding.Other} {
					all = append(all, Word(WordCase{sentence, at, false, word, kind}), Word(WordCase{sentence, at, true, word, kind}))
				}
			}
		}
		for _, phrase := range english.NounPhrases(sentence) {
			for _, from := range forms {
				for _, to := range forms {
					all = append(all, Noun(NounCase{Sentence: sentence, Phrase: phrase, From: from, To: to, Also: forms}))
				}
			}
		}
		for _, got := range all {
			if got.ID == "" || got.Reason.JA == "" || got.Hint.EN == "" {
				t.Fatalf("%q: %+v", text, got)
			}
		}
	}
}

func TestBadFilesAreReportedWithPathAndLine(t *testing.T) {
	for content, want := range map[string]string{"[x]\nja: a\nodd: b\n": "a.txt:3:", "\n[x]\nja: a\n": "a.txt:2:"} {
		if _, err := load(fstest.MapFS{"a.txt": {Data: []byte(content)}}); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", content, err, want)
		}
	}
}
