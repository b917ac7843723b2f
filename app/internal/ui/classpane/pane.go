// Package classpane is the pane for marking a class.
package classpane

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/store"
	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/check"
	"eisaku/engine/document"
	"eisaku/engine/report"
	"eisaku/resources/wording"
)

const (
	sensitivityKey = "class.sensitivity"
	hintsKey       = "class.hints"
	formatKey      = "class.format"
)

type pane struct {
	host      *shell.Host
	checker   func() (report.Checker, error)
	root      *fyne.Container
	list      *widget.List
	savedNote *kit.Text
	detail    *fyne.Container

	batch    *report.Batch
	marked   *report.Class
	markedAs check.Sensitivity
	rejected map[findingKey]bool
	edits    int // counts changes to rejected
	savedAt  int // the value of edits in the last saved report
	selected int // row of the list: the summary, then the pupils, then the problems
	written  *report.Written
	outdated bool // something was changed after written was saved

	marking, saving shell.Job
}

// findingKey names a finding in a way that survives marking again.
type findingKey struct {
	essay, replacement string
	span               check.Span
}

func keyOf(pupil report.Pupil, f check.Finding) findingKey {
	return findingKey{pupil.Text, f.Replacement, f.Span}
}

// New returns the pane.
func New(host *shell.Host) shell.Pane {
	return &pane{
		host: host, root: container.NewStack(), savedNote: kit.NewRichText(), rejected: map[findingKey]bool{},
		checker: func() (report.Checker, error) { return host.Checker() },
	}
}

func (p *pane) Title() wording.Text { return wording.Text{JA: "クラス添削", EN: "Class"} }

func (p *pane) Content() fyne.CanvasObject {
	p.show()
	return p.root
}

func (p *pane) Commands() []shell.Command {
	return []shell.Command{
		{Label: wording.Text{JA: "作文のフォルダーを開く…", EN: "Open a Folder of Essays…"}, Key: fyne.KeyD, Run: p.chooseFolder},
		{Label: wording.Text{JA: "フォームの回答（表）を開く…", EN: "Open a Table of Answers…"}, Key: fyne.KeyT, Run: p.chooseTable},
	}
}

func (p *pane) Endings() []string {
	return slices.Concat([]string{shell.Folder}, document.TableEndings(), document.Endings())
}

func (p *pane) chooseFolder() {
	p.host.ChooseFolder(wording.Text{JA: "作文の入ったフォルダー", EN: "The folder of essays"}, func(path string) { p.Open([]string{path}) })
}

func (p *pane) chooseTable() {
	p.host.ChooseFile(wording.Text{JA: "フォームの回答（CSV・Excel）", EN: "A table of answers (CSV or Excel)"}, document.TableEndings(),
		func(path string) { p.Open([]string{path}) })
}

func (p *pane) Open(paths []string) {
	p.host.ConfirmDiscard(p, func() {
		p.mark(func() (*report.Batch, error) { return report.Gather(paths) }, func() {
			p.rejected, p.savedAt, p.selected = map[findingKey]bool{}, p.edits, 0
		})
	})
}

// markAgain marks the open batch, after change has worked on a copy of its tables.
func (p *pane) markAgain(change func(*report.Table)) {
	batch := *p.batch
	batch.Tables = nil
	for _, table := range p.batch.Tables {
		changed := *table
		change(&changed)
		batch.Tables = append(batch.Tables, &changed)
	}
	p.mark(func() (*report.Batch, error) { return &batch, nil }, func() {})
}

type marking struct {
	batch *report.Batch
	class *report.Class
}

// mark keeps what is on the screen until it has succeeded, and then calls adopt.
func (p *pane) mark(gather func() (*report.Batch, error), adopt func()) {
	sensitivity, dir := p.sensitivity(), p.host.DataDir()
	shell.RunWithProgress(p.host, &p.marking, wording.Text{JA: "作文を添削しています…", EN: "Marking the essays…"},
		func(ctx context.Context, progress func(float64)) (m marking, err error) {
			if m.batch, err = gather(); err != nil {
				return m, err
			}
			checker, err := p.checker()
			if err != nil {
				return m, err
			}
			words, _ := store.Words(dir) // the check pane reports an unreadable list
			m.class, err = m.batch.Mark(ctx, checker, check.Options{Sensitivity: sensitivity, Words: words}, progress)
			return m, err
		},
		func(m marking, err error) {
			if err == nil {
				p.batch, p.marked, p.markedAs, p.written = m.batch, m.class, sensitivity, nil
				adopt()
				p.host.Edited(p)
			} else if p.marked != nil {
				p.host.SetSetting(sensitivityKey, string(p.markedAs))
			}
			p.finish(err)
		})
	p.show()
}

func (p *pane) finish(err error) {
	if errors.Is(err, context.Canceled) {
		p.host.SetStatus(wording.Text{JA: "中止しました。", EN: "Stopped."})
	}
	p.show()
	// A pane has no position while another is in front, and must then leave the keyboard alone.
	if !fyne.CurrentApp().Driver().AbsolutePositionForObject(p.root).IsZero() {
		p.Shown()
	}
	p.host.ShowError(err)
}

func (p *pane) sensitivity() check.Sensitivity {
	return check.Sensitivity(cmp.Or(p.host.Setting(sensitivityKey), string(check.Balanced)))
}

func (p *pane) options() report.Options {
	return report.Options{Lang: p.host.Lang(), Format: report.Format(p.host.Setting(formatKey)), Hints: p.host.Setting(hintsKey) == "on"}
}

// approved returns the essay without the findings that the teacher has rejected.
func (p *pane) approved(pupil report.Pupil) report.Pupil {
	pupil.Findings = slices.DeleteFunc(slices.Clone(pupil.Findings), func(f check.Finding) bool { return p.rejected[keyOf(pupil, f)] })
	return pupil
}

func (p *pane) approvedClass() *report.Class {
	class := *p.marked
	class.Pupils = nil
	for _, pupil := range p.marked.Pupils {
		class.Pupils = append(class.Pupils, p.approved(pupil))
	}
	return &class
}

func (p *pane) reject(key findingKey, rejected bool) {
	p.rejected[key] = rejected
	p.edits++
	p.outdate()
	p.host.Edited(p)
}

// Unsaved is about the teacher's own decisions; marking can be done again at any time.
func (p *pane) Unsaved() bool { return p.edits != p.savedAt }

func (p *pane) canSave() bool {
	return p.marked != nil && len(p.marked.Pupils) > 0 && !p.marking.Running() && !p.saving.Running()
}

// Save always asks where, and writes in a new folder there.
func (p *pane) Save(_ bool, saved func()) {
	if !p.canSave() {
		p.host.SetStatus(wording.Text{JA: "添削が終わると保存できます。", EN: "You can save once essays have been marked."})
		return
	}
	p.host.ChooseFolder(wording.Text{JA: "保存する場所（中に新しいフォルダーを作ります）", EN: "Where to save (a new folder is made there)"}, func(parent string) {
		class, options, edits := p.approvedClass(), p.options(), p.edits
		shell.RunWithProgress(p.host, &p.saving, wording.Text{JA: "添削を保存しています…", EN: "Saving the marked copies…"},
			func(ctx context.Context, progress func(float64)) (report.Written, error) {
				return class.Write(ctx, class.NewFolder(parent, options.Lang), options, progress)
			},
			func(written report.Written, err error) {
				if err == nil {
					p.written, p.savedAt, p.outdated = &written, edits, p.edits != edits || p.options() != options
					p.host.Edited(p)
				}
				p.finish(err)
				if err == nil && saved != nil {
					saved()
				}
			})
		p.show()
	})
}

// TextToSend is the essay that is showing.
func (p *pane) TextToSend() string {
	if p.marked == nil || p.selected < 1 || p.selected > len(p.marked.Pupils) {
		return ""
	}
	return p.marked.Pupils[p.selected-1].Text
}
