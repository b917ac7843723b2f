package cli

import (
	"strings"
	"testing"
)

func TestSlashPrintsTheTextWithItsSlashes(t *testing.T) {
	const text = "After the rain stopped, we set off. Good.\n\nYes.\n"
	for _, c := range []struct {
		args []string
		want string
	}{
		{nil, "After the rain stopped, / we set off. Good.\n\nYes.\n"},
		{[]string{"--end-marks", "--level", "advanced"}, "After the rain stopped, / we set off. // Good. //\n\nYes. //\n"},
		{[]string{"--method", "paper"}, "stopped, / we"},
		{[]string{"--reasons"}, "After the rain stopped,\tAfter punctuation"},
		{[]string{"--reasons", "--lang", "ja"}, "we set off.\t文の終わり"},
	} {
		if out, errs, status := run(t, text, append([]string{"slash"}, c.args...)...); status != statusDone || !strings.Contains(out, c.want) {
			t.Errorf("%q: %q, %q", c.args, out, errs)
		}
	}
}

func TestSlashAnswersJSONLines(t *testing.T) {
	out, _, _ := run(t, `{"id":"2","text":"After the rain stopped, we set off."}`+"\n"+`{"id":3,"text":" "}`+"\n"+`{"id":4,"text":"We / left."}`, "slash", "--jsonl")
	want := `{"id":"2","chunks":["After the rain stopped,","we set off."]}` + "\n" + `{"id":3,"chunks":[]}` + "\n" + `{"id":4,"chunks":["We /","left."]}` + "\n"
	if out != want {
		t.Errorf("%s", out)
	}
}

func TestSlashLearnsAndForgetsAStyle(t *testing.T) {
	t.Setenv("EISAKU_HOME", t.TempDir())
	learnt := func(args ...string) bool {
		out, _, _ := run(t, "He loves the color of leaves.", append([]string{"slash"}, args...)...)
		return strings.Contains(out, "color / of")
	}
	_, notes, _ := run(t, "I like the smell / of tea. We saw the top / of Fuji. She knows the name / of it. Draw a map / of town. We need a photo / of you.", "slash", "--learn")
	if !strings.Contains(notes, "learnt: 5") || !learnt() || learnt("--no-style") {
		t.Errorf("%q; learnt %v", notes, learnt())
	}
	if _, _, status := run(t, "", "slash", "--forget"); status != statusDone || learnt() {
		t.Errorf("status %d, learnt %v", status, learnt())
	}
}
