package classpane

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"maps"

	"eisaku/app/internal/store"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/check"
	"eisaku/engine/report"
)

// source is where a class is read from.
type source struct {
	Paths   []string `json:"paths"`
	Columns *columns `json:"columns,omitempty"` // of a lone table, if the teacher has chosen them
}

type columns struct {
	Essay  int `json:"essay"`
	Name   int `json:"name"`
	Number int `json:"number"`
}

type markedClass struct {
	*report.Class
	source       source
	sensitivity  check.Sensitivity
	table        *report.Table     // if the class came from just one
	fingerprints map[string]string // of the essays, by the pupil's name
}

func (p *pane) Open(paths []string) {
	p.host.ConfirmDiscard(p, func() {
		// Saved decisions stay, for the folder may be the same one with a late essay in it.
		p.mark(source{Paths: paths}, func() { p.rejected, p.selected = p.saved.rejected.clone(), 0 })
	})
}

func (p *pane) markAgain() { p.mark(p.marked.source, func() {}) }

// mark keeps what is on the screen until it has succeeded, and then calls adopt.
func (p *pane) mark(from source, adopt func()) {
	sensitivity, dir := p.sensitivity(), p.host.DataDir()
	shell.RunWithProgress(p.host, &p.marking, say("作文を添削しています…", "Marking the essays…"),
		func(ctx context.Context, progress func(float64)) (*markedClass, error) {
			checker, err := p.checker()
			if err != nil {
				return nil, err
			}
			words, _ := store.Words(dir) // the check pane reports an unreadable list
			return from.mark(ctx, checker, check.Options{Sensitivity: sensitivity, Words: words}, progress)
		},
		func(marked *markedClass, err error) {
			if err == nil {
				p.marked, p.saved.files = marked, nil
				adopt()
				// A draft's decisions wait here if its folder was away, as on a USB stick.
				maps.Copy(p.rejected, p.recovered)
				p.recovered = nil
				p.host.Edited(p)
			} else if p.marked != nil {
				p.host.SetSetting(sensitivityKey, string(p.marked.sensitivity))
			}
			p.finish(err)
		})
	p.rebuild()
}

func (s source) mark(ctx context.Context, checker report.Checker, options check.Options, progress func(float64)) (*markedClass, error) {
	batch, err := report.Gather(s.Paths)
	if err != nil {
		return nil, err
	}
	marked := &markedClass{source: s, sensitivity: options.Sensitivity, fingerprints: map[string]string{}}
	if len(batch.Tables) == 1 {
		marked.table = batch.Tables[0]
		if c := s.Columns; c != nil {
			marked.table.Essay, marked.table.Name, marked.table.Number = c.Essay, c.Name, c.Number
		}
	}
	if marked.Class, err = batch.Mark(ctx, checker, options, progress); err != nil {
		return nil, err
	}
	for _, pupil := range marked.Pupils {
		sum := sha256.Sum256([]byte(pupil.Text))
		marked.fingerprints[pupil.Name] = hex.EncodeToString(sum[:16])
	}
	return marked, nil
}
