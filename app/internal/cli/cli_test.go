package cli

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"eisaku/engine/corpus/corpustest"
)

// The tests share one data folder, so that the packs unpack once.
func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "eisaku-cli")
	if err == nil {
		err = os.Setenv("EISAKU_HOME", dir)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	corpustest.SharePacks(dir)
	status := m.Run()
	_ = os.RemoveAll(dir)
	os.Exit(status)
}

// run carries out a command line, in English unless args say otherwise.
func run(t *testing.T, input string, args ...string) (stdout, stderr string, status int) {
	t.Helper()
	if !slices.Contains(args, "--lang") {
		args = append(args, "--lang", "en")
	}
	var out, errs bytes.Buffer
	status = Run(t.Context(), args, Streams{In: strings.NewReader(input), Out: &out, Err: &errs})
	return out.String(), errs.String(), status
}

func TestBadCommandLinesAreExplained(t *testing.T) {
	for _, c := range []struct {
		args []string
		want string
	}{
		{[]string{"chekc"}, `no command "chekc"`},
		{[]string{"check", "--nope"}, "no option --nope"},
		{[]string{"check", "--nope", "--lang", "ja"}, "--nope というオプションはありません"},
		{[]string{"check", "--lang", "en", "--lang", "fr"}, `--lang cannot be "fr"`},
		{[]string{"check", "--lang", "en", "--lang"}, "--lang needs a value"},
	} {
		if out, errs, status := run(t, "", c.args...); status != statusFailed || out != "" || !strings.Contains(errs, c.want) {
			t.Errorf("%q: status %d, out %q, error %q", c.args, status, out, errs)
		}
	}
}

func TestHelpListsEveryCommandAndItsOptions(t *testing.T) {
	overview, _, _ := run(t, "", "help")
	for _, cmd := range commands() {
		own, _, status := run(t, "", "help", cmd.name)
		if !strings.Contains(overview, "  "+cmd.name+" ") || status != statusDone || !strings.Contains(own, "--lang ja|en") {
			t.Errorf("%s: status %d, help %q", cmd.name, status, own)
		}
	}
}

func TestOptionsStandBeforeOrAfterOperands(t *testing.T) {
	options := newOptionSet()
	out, paper := options.text("o", "OUT", "", ""), options.paper()
	operands, err := options.parse([]string{"a.txt", "-o", "x", "-", "--method=paper", "--", "--b"})
	if err != nil || *out != "x" || !*paper || !slices.Equal(operands, []string{"a.txt", "-", "--b"}) {
		t.Errorf("operands %q, -o %q, paper %v, error %v", operands, *out, *paper, err)
	}
}
