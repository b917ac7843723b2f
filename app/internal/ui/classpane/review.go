package classpane

import (
	"encoding/json"
	"log"
	"maps"
	"slices"

	"eisaku/app/internal/ui/shell"
	"eisaku/engine/check"
	"eisaku/engine/report"
)

// findingKey names a finding in a way that survives marking again.
type findingKey struct {
	Essay       string `json:"essay"` // a fingerprint of its text
	Start       int    `json:"start"`
	End         int    `json:"end"`
	Replacement string `json:"replacement"`
}

// rejections is the set of findings that the teacher has unticked.
type rejections map[findingKey]bool

func (r rejections) clone() rejections {
	copied := rejections{}
	maps.Copy(copied, r)
	return copied
}

func (p *pane) keyOf(pupil report.Pupil, f check.Finding) findingKey {
	return findingKey{p.marked.fingerprints[pupil.Name], f.Start, f.End, f.Replacement}
}

func (p *pane) keep(key findingKey, kept bool) {
	if kept {
		delete(p.rejected, key)
	} else {
		p.rejected[key] = true
	}
	p.host.Edited(p)
}

// approved returns the essay without the findings that the teacher has rejected.
func (p *pane) approved(pupil report.Pupil) report.Pupil {
	pupil.Findings = slices.DeleteFunc(slices.Clone(pupil.Findings), func(f check.Finding) bool { return p.rejected[p.keyOf(pupil, f)] })
	return pupil
}

func (p *pane) approvedClass() *report.Class {
	class := *p.marked.Class
	class.Pupils = nil
	for _, pupil := range p.marked.Pupils {
		class.Pupils = append(class.Pupils, p.approved(pupil))
	}
	return &class
}

// draft is the teacher's work so far. The essays themselves are read again from their files.
type draft struct {
	source
	Rejected []findingKey `json:"rejected"`
	Selected int          `json:"selected"`
}

func (p *pane) Draft() shell.Draft {
	text, _ := json.Marshal(draft{p.marked.source, slices.Collect(maps.Keys(p.rejected)), p.selected}) // strings and numbers cannot fail
	return shell.Draft{Text: string(text)}
}

func (p *pane) Restore(left shell.Draft) {
	var d draft
	if err := json.Unmarshal([]byte(left.Text), &d); err != nil || len(d.Paths) == 0 {
		log.Printf("the class's draft cannot be read: %v", err)
		return
	}
	p.recovered = rejections{}
	for _, key := range d.Rejected {
		p.recovered[key] = true
	}
	p.mark(d.source, func() { p.selected = max(d.Selected, 0) })
}
