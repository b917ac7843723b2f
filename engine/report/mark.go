package report

import (
	"context"
	"runtime"
	"slices"
	"strings"
	"sync"

	"eisaku/engine/check"
	"eisaku/engine/document"
	"eisaku/resources/wording"
)

// Checker finds the errors in a text. It is called from several goroutines at once.
type Checker interface {
	Check(ctx context.Context, text string, options check.Options) ([]check.Finding, error)
}

// Class is a marked batch.
type Class struct {
	Title    string
	Pupils   []Pupil
	Problems []Problem

	sources []string // the files that it was read from
}

// Pupil is one marked essay. A caller may take out findings that the teacher rejects.
type Pupil struct {
	Name     string // unique in the class
	Text     string
	Words    int
	Findings []check.Finding
}

// Mark checks every essay, and fails only if ctx ends. It calls progress, which
// may be nil, with a fraction from 0 to 1.
func (b *Batch) Mark(ctx context.Context, checker Checker, options check.Options, progress func(done float64)) (*Class, error) {
	essays := slices.Clone(b.files)
	for _, table := range b.Tables {
		essays = append(essays, table.essays()...)
	}
	pupils, failures := make([]Pupil, len(essays)), make([]error, len(essays))
	inParallel(ctx, len(essays), progress, func(i int) { pupils[i], failures[i] = essays[i].mark(ctx, checker, options) })
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	class := &Class{Title: b.Title, Problems: slices.Clone(b.problems)}
	taken := map[string]bool{}
	for i, e := range essays {
		class.sources = append(class.sources, e.path)
		if failures[i] != nil {
			class.Problems = append(class.Problems, Problem{e.name, failures[i], e.path})
			continue
		}
		pupils[i].Name = firstFree(e.name, func(name string) bool { return !taken[name] })
		taken[pupils[i].Name] = true
		class.Pupils = append(class.Pupils, pupils[i])
	}
	class.sources = slices.Compact(class.sources)
	return class, nil
}

func inParallel(ctx context.Context, count int, progress func(float64), work func(i int)) {
	var workers sync.WaitGroup
	var mu sync.Mutex
	done := 0
	slots := make(chan struct{}, runtime.GOMAXPROCS(0))
	for i := 0; i < count && ctx.Err() == nil; i++ {
		slots <- struct{}{}
		workers.Go(func() {
			work(i)
			mu.Lock()
			defer mu.Unlock()
			if done++; progress != nil {
				progress(float64(done) / float64(count))
			}
			<-slots
		})
	}
	workers.Wait()
}

func (e essay) mark(ctx context.Context, checker Checker, options check.Options) (p Pupil, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = wording.Errorf(nil, "%s のチェック中に内部エラーが起きました: %v", "An internal error occurred while checking %s: %v", e.name, cause)
		}
	}()
	if !e.inTable {
		if e.text, err = document.ReadFile(e.path); err != nil {
			return p, err
		}
	}
	if err := document.CheckLength(e.text); err != nil {
		return p, err
	}
	// Pupils paste from mail, or press Enter at the edge of the form's box.
	p.Text = strings.TrimRight(strings.TrimLeft(document.Mend(e.text), "\n"), " \t\n")
	if p.Words = document.CountWords(p.Text); p.Words == 0 {
		return p, wording.Errorf(nil, "%s の作文には英文がありません。未記入かもしれません。", "%s has no English text; it may have been left blank.", e.name)
	}
	p.Findings, err = checker.Check(ctx, p.Text, options)
	return p, err
}
