package slashpane

import (
	"context"
	"path/filepath"
	"slices"
	"strconv"

	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/handout"
	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

// picker is a drop-down list whose choice is remembered.
type picker[Value ~string] struct {
	*widget.Select
	values []Value
}

func newPicker[Value ~string](host *shell.Host, setting string, values []Value, labels []string, changed func()) picker[Value] {
	setting = "slash.handout." + setting
	p := picker[Value]{widget.NewSelect(labels, nil), values}
	p.SetSelectedIndex(max(slices.Index(values, Value(host.Setting(setting))), 0))
	p.OnChanged = func(string) {
		host.SetSetting(setting, string(p.value()))
		changed()
	}
	return p
}

func (p picker[Value]) value() Value { return p.values[p.SelectedIndex()] }

// handoutForm asks what to print.
type handoutForm struct {
	pane      *pane
	kind      picker[handout.Kind]
	version   picker[handout.Version]
	paper     picker[handout.Paper]
	numbering picker[handout.Numbering]
	lang      picker[wording.Lang]
	ending    picker[string]
	glossary  *widget.Check
	form      *widget.Form
	note      *kit.Text
}

const glossarySetting = "slash.handout.glossary"

func (p *pane) askHandout() { p.withPassage(func() { newHandoutForm(p).show() }) }

func newHandoutForm(p *pane) *handoutForm {
	host, say := p.host, p.host.Say
	f := &handoutForm{pane: p, note: kit.NewNote("")}
	var kinds []string
	for _, kind := range handout.Kinds() {
		kinds = append(kinds, kind.Label().In(host.Lang()))
	}
	f.kind = newPicker(host, "kind", handout.Kinds(), kinds, f.update)
	f.version = newPicker(host, "version", []handout.Version{handout.Both, handout.Exercise, handout.Answers},
		[]string{say("問題と解答", "Exercise and answers"), say("問題だけ", "Exercise only"), say("解答だけ", "Answers only")}, f.update)
	f.paper = newPicker(host, "paper", handout.Papers(), []string{"A4", "B5 (JIS)", "B4 (JIS)", "A3"}, f.update)
	f.numbering = newPicker(host, "numbering", []handout.Numbering{handout.Lines, handout.Sentences, handout.NoNumbers},
		[]string{say("行番号", "Lines"), say("文番号", "Sentences"), say("なし", "None")}, f.update)
	f.lang = newPicker(host, "lang", []wording.Lang{wording.Japanese, wording.English}, []string{say("日本語", "Japanese"), say("英語", "English")}, f.update)
	f.ending = newPicker(host, "ending", []string{".pdf", ".docx", ".html", ".tsv"}, []string{"PDF", "Word", "HTML", say("TSV（Anki 用）", "TSV (for Anki)")}, f.update)
	f.glossary = &widget.Check{
		Text: say("下に単語の意味を載せる", "List the hard words below"), Checked: host.Setting(glossarySetting) == "true",
		OnChanged: func(on bool) {
			host.SetSetting(glossarySetting, strconv.FormatBool(on))
			f.update()
		},
	}
	return f
}

func (f *handoutForm) show() {
	host, say := f.pane.host, f.pane.host.Say
	f.form = widget.NewForm(
		widget.NewFormItem(say("種類", "Kind"), f.kind.Select), widget.NewFormItem(say("解答", "Answers"), f.version.Select),
		widget.NewFormItem(say("用紙", "Paper"), f.paper.Select), widget.NewFormItem(say("番号", "Numbers"), f.numbering.Select),
		widget.NewFormItem(say("指示文", "Instructions"), f.lang.Select), widget.NewFormItem(say("語注", "Glossary"), f.glossary),
		widget.NewFormItem(say("形式", "Format"), f.ending.Select),
	)
	f.update()
	kit.ShowDialog(host.Window(), say("プリントを作る", "Make a handout"), kit.Column(f.form, f.note),
		kit.Answer{Label: say("キャンセル", "Cancel"), Run: f.pane.Shown}, kit.Answer{Label: say("保存して開く…", "Save and open…"), Run: f.write})
}

// chosenKind is the word list where the format has no place for the kind that is picked.
func (f *handoutForm) chosenKind() handout.Kind {
	if f.makesCards() && f.kind.value() != handout.Sight {
		return handout.WordList
	}
	return f.kind.value()
}

func (f *handoutForm) makesCards() bool { return f.ending.value() == ".tsv" }

func (f *handoutForm) listsWords() bool {
	return f.chosenKind() == handout.WordList || f.chosenKind() == handout.WordTest
}

// update greys what does not apply.
func (f *handoutForm) update() {
	printed := !f.makesCards()
	enable(f.version, printed && f.chosenKind().IsExercise())
	enable(f.paper, printed)
	enable(f.lang, printed)
	enable(f.numbering, printed && !f.listsWords())
	enable(f.glossary, printed && !f.listsWords())
	f.note.SetText(f.advice())
	f.form.Refresh()
}

// advice says what would surprise, or else what comes next.
func (f *handoutForm) advice() string {
	host, lesson := f.pane.host, f.pane.lesson
	entries := lesson.Entries()
	showsMeanings := f.listsWords() || f.glossary.Checked && !f.makesCards()
	blank := slices.IndexFunc(entries, func(e slash.Entry) bool { return e.Meaning == "" })
	switch {
	case f.listsWords() && len(entries) == 0:
		return host.Say("単語リストが空のため、作れません。", "This cannot be made: the word list is empty.")
	case f.chosenKind() == handout.Sight && !slices.ContainsFunc(lesson.Chunks(), func(c slash.Chunk) bool { return c.Japanese != "" }):
		return host.Say("訳がまだないため、解答も空欄になります（「対訳」で入力できます）。", "The answers will be blank: type the Japanese under Columns.")
	case showsMeanings && blank >= 0:
		return host.Sayf("意味が空欄の単語があります（%s など）。単語リストで入力できます。", "Some words, such as %s, have no meaning yet. Type it in the word list.", entries[blank].Base)
	case f.makesCards() && f.listsWords():
		return host.Say("単語リストを書き出します。Anki で読み込んでください。", "This writes the word list, to import into Anki.")
	case f.makesCards():
		return host.Say("区切りごとの英文と訳を書き出します。Anki で読み込んでください。", "This writes the chunks and their Japanese, to import into Anki.")
	case showsMeanings:
		return host.Say("単語の意味は自動で付けたものです。本文に合うか、配る前に確かめてください。", "The meanings are automatic. Check that they fit the passage before you hand it out.")
	case f.chosenKind() == handout.Slashed:
		return host.Say("解答を付けるには、種類で「スラッシュを入れよう」などの問題を選びます。", "For a sheet with answers, choose a kind such as Add the slashes.")
	}
	return host.Say("保存したファイルが開いたら、そこから印刷してください。", "When the saved file opens, print it from there.")
}

func (f *handoutForm) write() {
	host, lesson := f.pane.host, f.pane.lesson
	options := handout.Options{
		Kind: f.chosenKind(), Paper: f.paper.value(), Numbering: f.numbering.value(), Version: f.version.value(),
		Glossary: f.glossary.Checked, Lang: f.lang.value(),
	}
	// The kind is in the name, so that the handout does not take the place of the passage's own file.
	name := f.pane.fileName() + " " + options.Kind.Label().In(host.Lang()) + f.ending.value()
	host.ChooseSaveFile(wording.Text{JA: "プリントを保存", EN: "Save the handout"}, name, func(path string) {
		shell.Run(host, nil, func(context.Context) (string, error) { return path, handout.Save(path, lesson, options) }, func(path string, err error) {
			if host.ShowError(err); err != nil {
				return
			}
			host.SetStatus(wording.Textf("%s を保存しました。", "Saved %s.", filepath.Base(path)))
			if filepath.Ext(path) != ".tsv" {
				host.Launch(path)
			}
		})
	})
}
