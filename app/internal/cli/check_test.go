package cli

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
)

func TestCheckPrintsPlaceFixAndReason(t *testing.T) {
	out, _, status := run(t, "今日は晴れ。\n“Well.” My uncle is engineer.\n", "check")
	if status != statusFound || !strings.HasPrefix(out, "-:2:21: Article: “engineer” → “an engineer”") || strings.Count(out, "\n") != 2 {
		t.Errorf("status %d, output %q", status, out)
	}
	if out, _, _ := run(t, "My uncle is engineer.", "check", "--lang", "ja"); !strings.Contains(out, "冠詞") {
		t.Errorf("in Japanese: %q", out)
	}
}

func TestCheckFindsNothingInRightOrEmptyText(t *testing.T) {
	for _, text := range []string{"", "今日は晴れです。", "🙂", "I like cats."} {
		if out, errs, status := run(t, text, "check"); status != statusDone || out != "" {
			t.Errorf("%q: status %d, output %q, error %q", text, status, out, errs)
		}
	}
}

func TestCheckFixWritesTheCorrectedText(t *testing.T) {
	if out, _, status := run(t, "My uncle is engineer.\n", "check", "--fix"); status != statusDone || out != "My uncle is an engineer.\n" {
		t.Errorf("status %d, output %q", status, out)
	}
}

func TestCheckJSONLCountsCodePointsAndKeepsOrder(t *testing.T) {
	input := "\ufeff"
	for id := range 20 {
		input += fmt.Sprintf(`{"id":%d,"text":"🙂 晴れ。\nMy uncle is engineer.","more":1}`+"\r\n\n", id)
	}
	out, errs, status := run(t, input+`{"id":"last","text":""}`, "check", "--jsonl")
	lines := strings.Split(strings.TrimSpace(out), "\n")
	if status != statusDone || len(lines) != 21 || lines[20] != `{"id":"last","edits":[],"advice":[]}` {
		t.Fatalf("status %d, output %q, error %q", status, out, errs)
	}
	for id, line := range lines[:20] {
		var answer checkAnswer
		if err := json.Unmarshal([]byte(line), &answer); err != nil || string(answer.ID) != fmt.Sprint(id) || len(answer.Edits) != 1 {
			t.Fatalf("line %q: %v", line, err)
		}
		if e := answer.Edits[0]; e.Start != 18 || e.Type != "article" || !strings.HasPrefix(e.Replacement, "an ") || e.Alternatives == nil || e.Message == "" {
			t.Errorf("edit %+v", e)
		}
	}
}

func TestBadJSONLNamesItsLineAfterAnsweringTheEarlierOnes(t *testing.T) {
	for input, want := range map[string]string{"not json": "Line 2 is not JSON", `{"id":2}`: "Line 2 is not JSON", "{\"text\":\"\xff\"}": "Line 2 is not UTF-8"} {
		out, errs, status := run(t, `{"id":1,"text":"Hello."}`+"\n"+input, "check", "--jsonl")
		if status != statusFailed || strings.Count(out, "\n") != 1 || !strings.Contains(errs, want) {
			t.Errorf("%q: status %d, output %q, error %q", input, status, out, errs)
		}
	}
}
