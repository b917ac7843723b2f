package judge

import (
	"testing"

	"eisaku/japanese/internal/nounclass"
	"eisaku/japanese/internal/tally"
)

func TestPaper(t *testing.T) {
	child := func(id string, parent *nounclass.Class) *nounclass.Class {
		return &nounclass.Class{ID: id, Parent: parent, Depth: parent.Depth + 1}
	}
	root := &nounclass.Class{ID: "root", Depth: 1}
	concrete, abstract := child("concrete", root), child("abstract", root)
	living, made, time := child("living", concrete), child("made", concrete), child("time", abstract)
	animal, plant := child("animal", living), child("plant", living)
	dog := child("dog", animal)
	row := tally.Row{[]byte("@abstract\t100\n@animal\t8\n@concrete\t15\n@dog\t1\n@living\t12\n@made\t3\n@plant\t2\n@time\t30\n")}
	for _, c := range []struct {
		name           string
		a, b           *nounclass.Class
		t              float64
		relative       bool
		countA, countB int
		forB           bool
	}{
		{"just below the shared class", plant, dog, 3, false, 2, 8, true},
		{"exactly t times is enough", plant, dog, 4, false, 2, 8, true},
		{"nearness wins", plant, dog, 4.5, false, 2, 8, false},
		{"never above depth 3", dog, time, 2, false, 12, 30, true},
		{"the exception", made, time, 2, true, 3, 30, false},
		{"a class and its own descendant", living, dog, 2, false, 4, 8, true},
		{"one class", dog, dog, 1, false, 1, 1, false},
		{"an unknown B", dog, nil, 1, false, 12, 0, false},
	} {
		phrase := Case{A: Candidate{Sense: nounclass.Sense{Class: c.a}}, B: Candidate{Sense: nounclass.Sense{Class: c.b, Relative: c.relative}}, row: row}
		a, b := phrase.Generalise()
		if v := phrase.Paper(c.t, true); a.Frequency != c.countA || b.Frequency != c.countB || v.ForB != c.forB {
			t.Errorf("%s: frequencies %d and %d, verdict %+v", c.name, a.Frequency, b.Frequency, v)
		}
	}
}
