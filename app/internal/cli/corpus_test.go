package cli

import (
	"strings"
	"testing"

	"eisaku/engine/corpus/corpustest"
)

func TestCorpusFromAddingToRemoving(t *testing.T) {
	t.Setenv("EISAKU_HOME", corpustest.Home(t))
	const pairs = "登り窯\tclimbing kiln\n登り窯を三日間たいた。\tWe fired the climbing kiln for three days.\n"
	for _, step := range []struct {
		args   string
		status int
		want   string // in the output or the messages
	}{
		{"corpus", statusFailed, "Use one of"},
		{"corpus list -o x", statusFailed, "Use one of"},
		{"corpus list", statusDone, "no corpora yet"},
		{"corpus add missing.txt", statusFailed, "missing.txt"},
		{"corpus add --name pottery", statusDone, `Added "pottery" (10 English words`},
		{"corpus add", statusFailed, `already been added as "pottery"`},
		{"phrase --examples climbing kiln", statusDone, "(2 in your corpora)\n\tWe fired the climbing kiln"},
		{"lookup 登り窯", statusDone, "climbing kiln"},
		{"corpus disable pottery", statusDone, ""},
		{"corpus list", statusDone, "pottery\toff\t"},
		{"phrase climbing kiln", statusDone, " 0.0%  climbing kiln\n"},
		{"corpus export pottery", statusDone, "登り窯\tclimbing kiln\tphrase"},
		{"corpus enable pottery", statusDone, ""},
		{"corpus list --lang ja", statusDone, "pottery\tオン\t英語 10 語"},
		{"corpus remove pottery", statusDone, ""},
		{"corpus remove pottery", statusFailed, `no corpus called "pottery"`},
	} {
		if out, errs, status := run(t, pairs, strings.Fields(step.args)...); status != step.status || !strings.Contains(out+errs, step.want) {
			t.Fatalf("%s: status %d, out %q, error %q", step.args, status, out, errs)
		}
	}
}

func TestAFieldsUsageIsNoLongerFlagged(t *testing.T) {
	t.Setenv("EISAKU_HOME", corpustest.Home(t))
	const draft = "The crew returns to surface."
	_, _, before := run(t, draft, "check", "--method", "paper")
	run(t, "At noon the shift returns to surface. The cage returns to surface.", "corpus", "add")
	if out, _, after := run(t, draft, "check", "--method", "paper"); before != statusFound || after != statusDone {
		t.Errorf("status %d before and %d after: %s", before, after, out)
	}
}
