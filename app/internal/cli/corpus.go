package cli

import (
	"fmt"
	"time"

	"eisaku/engine/corpus"
	"eisaku/resources/wording"
)

func corpusCommand() command {
	return command{
		name:     "corpus",
		operands: "add|list|remove|export …",
		summary: wording.Text{
			JA: "自分の文章や対訳をコーパスにする（enable、disable でオン・オフ）",
			EN: "your own texts and sentence pairs (also enable, disable)",
		},
		define: func(options *optionSet) func(*invocation) error {
			name := options.text("name", "NAME", "add: コーパスの名前（既定は最初のファイルの名前）", "add: the corpus's name (default: the first file's)")
			out := options.text("o", "OUT", "export: 書き出す TSV ファイル（既定は標準出力）", "export: the TSV file to write (default: standard output)")
			return func(call *invocation) error { return manageCorpora(call, *name, *out) }
		},
	}
}

func manageCorpora(call *invocation, name, out string) error {
	action := ""
	if len(call.operands) > 0 {
		action, call.operands = call.operands[0], call.operands[1:]
	}
	var run func(*corpus.Library) error
	switch given := len(call.operands); {
	case name != "" && action != "add", out != "" && action != "export":
	case action == "add":
		run = func(library *corpus.Library) error { return addCorpus(call, library, name) }
	case action == "list" && given == 0:
		run = func(library *corpus.Library) error { return listCorpora(call, library) }
	case (action == "enable" || action == "disable" || action == "remove") && given > 0:
		run = func(library *corpus.Library) error { return changeCorpora(call, library, action) }
	case action == "export" && given <= 1:
		run = func(library *corpus.Library) error { return exportCorpus(call, library, out) }
	}
	if run == nil {
		return wording.Errorf(nil, "使い方:\n%s", "Use one of:\n%s", `  eisaku corpus add [--name NAME] FILE|FOLDER…
  eisaku corpus list
  eisaku corpus enable|disable|remove NAME…
  eisaku corpus export [NAME] [-o OUT]`)
	}
	library, err := call.library()
	if err != nil {
		return err
	}
	return run(library)
}

func addCorpus(call *invocation, library *corpus.Library, name string) error {
	shown := time.Now()
	added, skipped, err := library.Add(call.ctx, corpus.Import{Paths: call.files(), Input: call.in, Name: name, Progress: func(done float64) {
		if time.Since(shown) > 2*time.Second {
			shown = time.Now()
			fmt.Fprintln(call.progress, call.lang.Sayf("取り込み中… %.0f%%", "Importing… %.0f%%", 100*done))
		}
	}})
	for _, reason := range skipped {
		fmt.Fprintln(call.progress, call.lang.Sayf("スキップ: %s", "Skipped: %s", call.lang.Explain(reason)))
	}
	if err == nil {
		fmt.Fprintln(call.out, call.lang.Sayf("「%s」を追加しました（%s）。", `Added "%s" (%s).`, added.Name, added.In(call.lang)))
	}
	return err
}

func listCorpora(call *invocation, library *corpus.Library) error {
	corpora, err := library.List(call.ctx)
	if len(corpora) == 0 && err == nil {
		fmt.Fprintln(call.progress, call.lang.Say(
			"コーパスはまだありません。eisaku corpus add FILE で追加できます。",
			"There are no corpora yet. Add one with `eisaku corpus add FILE`."))
	}
	for _, c := range corpora {
		state, detail := call.lang.Say("オフ", "off"), c.In(call.lang)
		if c.Enabled {
			state = call.lang.Say("オン", "on")
		}
		if c.Problem != nil {
			detail = call.lang.Explain(c.Problem)
		}
		fmt.Fprintf(call.out, "%s\t%s\t%s\n", c.Name, state, detail)
	}
	return err
}

func changeCorpora(call *invocation, library *corpus.Library, action string) error {
	for _, name := range call.operands {
		var err error
		if action == "remove" {
			err = library.Remove(call.ctx, name)
		} else {
			err = library.SetEnabled(call.ctx, name, action == "enable")
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func exportCorpus(call *invocation, library *corpus.Library, out string) error {
	name := ""
	if len(call.operands) > 0 {
		name = call.operands[0]
	}
	if out == "" || out == "-" {
		return library.Export(call.ctx, name, call.out)
	}
	return library.ExportFile(call.ctx, name, out)
}
