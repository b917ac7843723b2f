package cli

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"slices"

	"eisaku/engine/check"
	"eisaku/engine/report"
	"eisaku/resources/wording"
)

func reportCommand() command {
	return command{
		name: "report", operands: "FILE|FOLDER… -o FOLDER",
		summary: wording.Text{JA: "クラスの作文をまとめて添削し、返却用の添削とまとめを作る", EN: "mark a class's essays: marked copies and a summary"},
		define: func(options *optionSet) func(*invocation) error {
			r := reportRequest{
				folder: options.text("o", "FOLDER", "結果を保存するフォルダー", "the folder to write the report in"),
				format: options.choice("format", string(report.Word), []string{string(report.Word), string(report.HTML)},
					"添削の形式（既定はコメントつきの docx）", "format of the marked copies (default: docx, with comments)"),
				hints:       options.toggle("hints", "答えを載せず、ヒントだけにする", "give hints only, and no answers"),
				title:       options.text("title", "TEXT", "各ページの見出し（既定はフォルダーや表の名前）", "heading of every page (default: the folder's or table's name)"),
				name:        options.text("name-column", "COLUMN", "表の氏名の列（見出し、列の文字、番号、none）", "a table's column of names (heading, letter, number or none)"),
				number:      options.text("number-column", "COLUMN", "表の出席番号の列", "a table's column of pupils' numbers"),
				essay:       options.text("essay-column", "COLUMN", "表の作文の列", "a table's column of essays"),
				sensitivity: options.sensitivity("指摘の量（既定は balanced）", "how much to flag (default: balanced)"),
				paper:       options.paper(),
			}
			return r.run
		},
	}
}

type reportRequest struct {
	folder, format, title, sensitivity *string
	name, number, essay                *string
	hints, paper                       *bool
}

func (r reportRequest) run(call *invocation) error {
	if *r.folder == "" || len(call.operands) == 0 || slices.Contains(call.operands, "-") {
		return wording.Errorf(nil,
			"作文のファイルかフォルダーと、保存先を指定してください。例: eisaku report 作文 -o 添削結果",
			"Name the essays' files or folder, and a folder to write in, as in: eisaku report essays -o marked")
	}
	batch, err := report.Gather(call.operands)
	if err != nil {
		return err
	}
	if *r.title != "" {
		batch.Title = *r.title
	}
	for _, table := range batch.Tables {
		if err := r.chooseColumns(call, table); err != nil {
			return err
		}
	}
	class, err := r.mark(call, batch)
	if err != nil {
		return err
	}
	for _, problem := range class.Problems {
		fmt.Fprintln(call.progress, call.lang.Say("添削できません: ", "Not marked: ")+problem.Why(call.lang))
	}
	if len(class.Pupils) == 0 {
		return wording.Errorf(nil, "添削できる作文がありませんでした。", "No essay could be marked.")
	}
	written, err := class.Write(call.ctx, *r.folder, report.Options{Lang: call.lang, Format: report.Format(*r.format), Hints: *r.hints}, nil)
	if err != nil {
		return err
	}
	for i, pupil := range class.Pupils {
		fmt.Fprintf(call.out, "%s\t%s\n", written.Copies[i], pupil.Tally().Score(call.lang))
	}
	fmt.Fprintf(call.out, "%s\n%s\n%s\n", written.AllCopies, written.Summary, written.Workbook)
	return nil
}

func (r reportRequest) mark(call *invocation, batch *report.Batch) (*report.Class, error) {
	library, err := call.library()
	if err != nil {
		return nil, err
	}
	var progress func(float64)
	if isTerminal(call.progress) {
		progress = func(done float64) {
			fmt.Fprint(call.progress, call.lang.Sayf("\r添削中… %3.0f%%", "\rMarking… %3.0f%%", 100*done))
		}
		defer fmt.Fprintln(call.progress)
	}
	return batch.Mark(call.ctx, check.New(library), check.Options{Sensitivity: check.Sensitivity(*r.sensitivity), Paper: *r.paper}, progress)
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

// chooseColumns applies the options, and says which columns will be read, since the rest are guesses.
func (r reportRequest) chooseColumns(call *invocation, table *report.Table) error {
	choose := func(column *int, wanted string, optional bool) (err error) {
		if optional && wanted == "none" {
			*column = report.NoColumn
		} else if wanted != "" {
			*column, err = table.Find(wanted)
		}
		return err
	}
	if err := cmp.Or(choose(&table.Essay, *r.essay, false), choose(&table.Name, *r.name, true), choose(&table.Number, *r.number, true)); err != nil {
		return err
	}
	label := func(column int) string {
		if column == report.NoColumn {
			return call.lang.Say("なし", "none")
		}
		return table.Columns()[column]
	}
	fmt.Fprintln(call.progress, call.lang.Sayf("%s: 作文の列 [%s]、氏名の列 [%s]、出席番号の列 [%s]", "%s: essay column [%s], name column [%s], number column [%s]",
		table.Path, label(table.Essay), label(table.Name), label(table.Number)))
	return nil
}
