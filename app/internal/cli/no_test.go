package cli

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestNoShowsBunsetsuAndBothReadings(t *testing.T) {
	out, errs, status := run(t, "白い門の下で待つ。\n", "no", "--explain")
	for _, want := range []string{"白い | 門の | 下で | 待つ。\n", "白い modifies 門", "［白い門］の下", "白い［門の下］", "白い + 門: "} {
		if status != statusDone || !strings.Contains(out, want) {
			t.Errorf("no %q in %q (status %d, %s)", want, out, status, errs)
		}
	}
}

func TestNoSaysWhyItFoundNothing(t *testing.T) {
	for input, want := range map[string]string{"": "no Japanese", "a long night": "no Japanese", "雨が降る。": "no phrase of the form"} {
		if _, errs, status := run(t, input, "no"); status != statusDone || !strings.Contains(errs, want) {
			t.Errorf("%q: status %d, %q", input, status, errs)
		}
	}
}

func TestNoJSONCountsCodePoints(t *testing.T) {
	for _, method := range []string{"default", "paper"} {
		out, errs, _ := run(t, `{"id":1,"text":"😀白いﾄﾞｱの下"}`+"\n"+`{"id":2,"text":" "}`, "no", "--jsonl", "--method", method)
		first, second, _ := strings.Cut(out, "\n")
		var answer noAnswer
		if err := json.Unmarshal([]byte(first), &answer); err != nil || len(answer.Phrases) != 1 {
			t.Fatalf("%s: %v %s", out, err, errs)
		}
		if p := answer.Phrases[0]; p.Start != 1 || p.End != 8 || p.A != "ﾄﾞｱ" || p.Head != "A" || strings.Join(answer.Bunsetsu, "") != "😀白いﾄﾞｱの下" {
			t.Errorf("%s: %+v", method, answer)
		}
		if want := `{"id":2,"bunsetsu":[],"phrases":[]}` + "\n"; second != want {
			t.Errorf("got %s, want %s", second, want)
		}
	}
}
