package cli

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestLookupAnswersInPlainText(t *testing.T) {
	for query, want := range map[string]string{
		"We must 環境を守る.": "protect the environment", "depend _": "depend on", "library": "図書館", "I like ぬぽぽぴ.": "is not in the dictionary",
	} {
		if out, _, status := run(t, "", "lookup", "--lang", "en", query); status != statusDone || !strings.Contains(out, want) {
			t.Errorf("%s: status %d\n%s", query, status, out)
		}
	}
}

func TestLookupLinesCountCodePoints(t *testing.T) {
	out, _, status := run(t, `{"id":1,"text":"😀 I ate aりんごtoday."}`+"\n"+`{"id":2,"text":"Plain."}`, "lookup", "--jsonl")
	first, second, _ := strings.Cut(out, "\n")
	var answer lookupAnswer
	if err := json.Unmarshal([]byte(first), &answer); err != nil || status != statusDone || len(answer.Spans) != 1 {
		t.Fatalf("%v, status %d\n%s", err, status, out)
	}
	span := answer.Spans[0]
	if best := span.Candidates[0]; span.Start != 9 || span.End != 12 || best.English != " apple " || best.Edit != (lookupEdit{8, 12, "an apple "}) {
		t.Error(first)
	}
	if second != `{"id":2,"spans":[]}`+"\n" {
		t.Error(second)
	}
}
