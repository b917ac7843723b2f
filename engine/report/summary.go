package report

import (
	"cmp"
	"slices"
	"strings"

	"eisaku/engine/check"
	"eisaku/resources/wording"
)

const (
	mistakesShown = 8
	examplesShown = 3
)

// Tally counts one essay or a whole class. Advice is not an error.
type Tally struct {
	Words, Errors, Advice int
	ByType                map[check.Type]int
}

// Per100 turns a count into a rate for every hundred words.
func (t Tally) Per100(count int) float64 {
	if t.Words == 0 {
		return 0
	}
	return 100 * float64(count) / float64(t.Words)
}

// Ranked returns the kinds of error, commonest first.
func (t Tally) Ranked() []check.Type {
	types := check.Types()
	slices.SortStableFunc(types, func(a, b check.Type) int { return t.ByType[b] - t.ByType[a] })
	return types
}

// Score sums an essay up in a line.
func (t Tally) Score(lang wording.Lang) string {
	score := lang.Sayf("%d 語　直すところ %d か所", "Words: %d · To correct: %d", t.Words, t.Errors)
	if t.Advice > 0 {
		score += lang.Sayf("　参考 %d か所", " · Notes: %d", t.Advice)
	}
	return score
}

// Tally counts the essay.
func (p Pupil) Tally() Tally { return tally(p) }

// Tally counts the class.
func (c *Class) Tally() Tally { return tally(c.Pupils...) }

// Score sums the class up in a line.
func (c *Class) Score(lang wording.Lang) string {
	t := c.Tally()
	return lang.Sayf("%d 人　%d 語　誤り %d か所（100 語あたり %.1f）", "Essays: %d · Words: %d · Errors: %d (%.1f per 100 words)",
		len(c.Pupils), t.Words, t.Errors, t.Per100(t.Errors))
}

func tally(pupils ...Pupil) Tally {
	t := Tally{ByType: map[check.Type]int{}}
	for _, p := range pupils {
		t.Words += p.Words
		for _, f := range p.Findings {
			if f.Advice {
				t.Advice++
			} else {
				t.Errors++
				t.ByType[f.Type]++
			}
		}
	}
	return t
}

// Mistake is the errors of a class that have one reason.
type Mistake struct {
	Type          check.Type
	Pupils, Count int
	Examples      []Excerpt    // of different fixes, commonest first
	Reason        wording.Text // of the first example
}

// Frequency says how common the mistake was.
func (m Mistake) Frequency(lang wording.Lang) string {
	return lang.Sayf("%d 人・%d か所", "Pupils: %d · Times: %d", m.Pupils, m.Count)
}

type mistakeGroup struct {
	Mistake
	lastPupil int
	fixes     []*fixGroup
}

type fixGroup struct {
	words   string
	count   int
	excerpt Excerpt
	reason  wording.Text
}

// Mistakes returns the mistakes that the most pupils made.
func (c *Class) Mistakes() []Mistake {
	var groups []*mistakeGroup
	byReason := map[string]*mistakeGroup{}
	for i, p := range c.Pupils {
		excerpts := p.excerpts()
		for j, note := range p.Notes() {
			if note.Advice {
				continue
			}
			key := string(note.Type) + " " + note.ReasonID
			if byReason[key] == nil {
				byReason[key] = &mistakeGroup{Mistake: Mistake{Type: note.Type}, lastPupil: -1}
				groups = append(groups, byReason[key])
			}
			byReason[key].add(i, note, excerpts[j])
		}
	}
	slices.SortStableFunc(groups, func(a, b *mistakeGroup) int { return cmp.Or(b.Pupils-a.Pupils, b.Count-a.Count) })
	var mistakes []Mistake
	for _, g := range groups[:min(len(groups), mistakesShown)] {
		slices.SortStableFunc(g.fixes, func(a, b *fixGroup) int { return b.count - a.count })
		for _, fix := range g.fixes[:min(len(g.fixes), examplesShown)] {
			g.Examples = append(g.Examples, fix.excerpt)
		}
		g.Reason = g.fixes[0].reason
		mistakes = append(mistakes, g.Mistake)
	}
	return mistakes
}

func (g *mistakeGroup) add(pupil int, note Note, excerpt Excerpt) {
	g.Count++
	if g.lastPupil != pupil {
		g.lastPupil = pupil
		g.Pupils++
	}
	words := strings.ToLower(note.Wrong + "\n" + note.Right)
	i := slices.IndexFunc(g.fixes, func(f *fixGroup) bool { return f.words == words })
	if i < 0 {
		g.fixes = append(g.fixes, &fixGroup{words, 1, excerpt, note.Reason})
		return
	}
	fix := g.fixes[i]
	fix.count++
	// The shortest sentence has the least room for an error that was missed.
	if excerpt.contextLength() < fix.excerpt.contextLength() {
		fix.excerpt, fix.reason = excerpt, note.Reason
	}
}
