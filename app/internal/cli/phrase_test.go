package cli

import (
	"regexp"
	"testing"
)

func TestPhraseCounts(t *testing.T) {
	for query, want := range map[string]string{
		"depend _ the":     `^\d+ +[\d.]+%  depend on the\n`,
		"play a/the piano": `^\d+ +[\d.]+%  play the piano\n.*  play a piano\n$`,
	} {
		if out, errs, status := run(t, "", "phrase", query); status != statusDone || !regexp.MustCompile(want).MatchString(out) {
			t.Errorf("%s: status %d, out %q, error %q", query, status, out, errs)
		}
	}
	if out, errs, status := run(t, "", "phrase"); status != statusFailed || out != "" || errs == "" {
		t.Errorf("no query: status %d, out %q, error %q", status, out, errs)
	}
}
