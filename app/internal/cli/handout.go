package cli

import (
	"cmp"
	"os"

	"eisaku/engine/handout"
	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

func handoutCommand() command {
	return command{
		name: "handout", operands: "FILE -o OUT",
		summary: wording.Text{JA: "英文やレッスンからプリントを作る", EN: "make a handout from a passage or a lesson"},
		define: func(options *optionSet) func(*invocation) error {
			out := options.text("o", "OUT", "書き出すファイル（.docx、.pdf、.html、.tsv。.eisaku ならレッスン）", "the file to write: .docx, .pdf, .html, .tsv, or .eisaku for a lesson")
			sheet, division := defineSheet(options), defineDivision(options)
			title := options.text("title", "TEXT", "プリントのタイトル", "the title of the sheet")
			return func(call *invocation) error {
				if *out == "" || len(call.operands) > 1 {
					return wording.Errorf(nil,
						"ファイルを 1 つと、書き出す先を指定してください。例: eisaku handout passage.txt -o sheet.docx",
						"Name one file, and where to write. For example: eisaku handout passage.txt -o sheet.docx")
				}
				name := call.files()[0]
				if isSameFile(name, *out) {
					return wording.Errorf(nil, "%s は元のファイルです。別の名前を指定してください。", "%s is the passage itself. Choose another name.", *out)
				}
				lesson, err := division.lesson(call, division.divider(call), name, true)
				if err != nil {
					return err
				}
				if lesson.Title = cmp.Or(*title, lesson.Title); slash.IsLesson(*out) {
					return lesson.Save(*out)
				}
				return handout.Save(*out, lesson, sheet())
			}
		},
	}
}

func defineSheet(options *optionSet) func() handout.Options {
	kind := options.choice("kind", "", choiceNames(handout.Kinds()), "プリントの種類（既定は slashed、.tsv では words）", "what the sheet holds (default: slashed, or words for .tsv)")
	paper := options.choice("paper", "", choiceNames(handout.Papers()), "用紙（既定は A4。B 判は JIS）", "the size of paper (default: A4; the B sizes are JIS)")
	numbers := options.choice("numbers", "", choiceNames([]handout.Numbering{handout.Lines, handout.Sentences, handout.NoNumbers}),
		"行番号か文番号（既定は lines）", "what is numbered (default: lines)")
	answers := options.toggle("answers", "問題の代わりに解答を書き出す", "write the answers in place of the exercise")
	both := options.toggle("with-answers", "問題のあとに解答のページを付ける", "add the answers on a page after the exercise")
	glossary := options.toggle("glossary", "難しい単語に下線を引き、意味の表を付ける", "underline the hard words and list their meanings")
	lang := options.choice("sheet-lang", "", []string{"ja", "en"}, "プリントの指示文の言語（既定は ja）", "language of the sheet's instructions (default: ja)")
	return func() handout.Options {
		sheet := handout.Options{
			Kind: handout.Kind(*kind), Paper: handout.Paper(*paper), Numbering: handout.Numbering(*numbers), Glossary: *glossary, Lang: wording.Lang(*lang),
		}
		if *both {
			sheet.Version = handout.Both
		} else if *answers {
			sheet.Version = handout.Answers
		}
		return sheet
	}
}

func isSameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}
