package cli

import (
	"fmt"
	"strconv"
	"strings"

	"eisaku/engine/corpus"
	"eisaku/resources/wording"
)

const shownExamples = 3

func phraseCommand() command {
	return command{
		name:     "phrase",
		operands: "QUERY",
		summary: wording.Text{
			JA: "語句の頻度を調べる（_ は任意の 1 語、a/the は比較）",
			EN: "count a phrase in the corpus (_ for any word, a/the to compare)",
		},
		define: func(options *optionSet) func(*invocation) error {
			withExamples := options.toggle("examples", "例文も表示する", "show example sentences too")
			return func(call *invocation) error { return countPhrase(call, *withExamples) }
		},
	}
}

func countPhrase(call *invocation, withExamples bool) error {
	library, err := call.library()
	if err != nil {
		return err
	}
	counts, err := library.Phrase(strings.Join(call.operands, " "))
	if err != nil {
		return err
	}
	if len(counts) == 0 {
		fmt.Fprintln(call.progress, call.lang.Say("当てはまる語句はコーパスにありません。", "No phrase in the corpus fits."))
	}
	for _, c := range counts {
		fmt.Fprintf(call.out, "%*d  %5.1f%%  %s", len(strconv.Itoa(counts[0].Count)), c.Count, 100*c.Share, c.Phrase)
		if c.Own > 0 {
			fmt.Fprint(call.out, call.lang.Sayf("  （マイコーパスに %d 回）", "  (%d in your corpora)", c.Own))
		}
		fmt.Fprintln(call.out)
		if withExamples {
			printPhraseExamples(call, library.Examples(c.Phrase, shownExamples))
		}
	}
	return nil
}

func printPhraseExamples(call *invocation, examples []corpus.Example) {
	for _, e := range examples {
		fmt.Fprintf(call.out, "\t%s  [%s]\n", strings.TrimSpace(e.English+"  "+e.Japanese), e.Citation())
	}
}
