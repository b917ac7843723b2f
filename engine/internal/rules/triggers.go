package rules

import (
	"math"
	"math/bits"
)

// commonWords make poor triggers, as do the edges of the sentence.
const commonWords = `^ $ , . the a an to of in on at for with by and but that this i you he she it we they my is are was were be have not n't`

// What it costs to try a pattern at every common word or tag, where any other word costs 1.
const (
	commonWordCost = 100
	tagCost        = 200
)

// index files each line under the words and tags that trigger it.
func (l *loader) index() {
	l.set.byWord = make([][]*matchLine, l.set.vocabulary.size())
	for _, line := range l.lines {
		for word := range members(line.triggers.words...) {
			l.set.byWord[word] = append(l.set.byWord[word], line)
		}
		for tag := range members(line.triggers.tags) {
			l.set.byTag[tag] = append(l.set.byTag[tag], line)
		}
	}
}

// rarestStep picks the step under whose words and tags the pattern is indexed.
func (l *loader) rarestStep(p pattern) (index int, triggers *class) {
	common, least := l.set.vocabulary.classes["@common"].words, math.MaxInt
	for i, s := range p {
		for _, t := range s.tests {
			if s.least != 1 || s.most != 1 || t.negated || len(t.class.checks) > 0 {
				continue
			}
			cost := tagCost * bits.OnesCount64(t.class.tags)
			for at, word := range t.class.words {
				if cost += bits.OnesCount64(word); at < len(common) {
					cost += commonWordCost * bits.OnesCount64(word&common[at])
				}
			}
			if cost < least {
				index, triggers, least = i, t.class, cost
			}
		}
	}
	return index, triggers
}
