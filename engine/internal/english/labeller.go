package english

import "eisaku/engine/internal/english/linear"

// family is what a word's dependents say about it.
type family struct {
	leftRoles, rightRoles uint64
	marker, auxiliary     uint64 // words
	first                 uint64 // the tag of its leftmost dependent
	labelled              uint64 // the set of relations given to its dependents so far
	laterNouns            uint64 // bare nouns among its dependents not yet labelled, left side × 256 + right side
}

// labelTree names each arc of a finished tree, left to right, by asking choose.
// The words are as beamSearch.read leaves them.
func labelTree(words []parseWord, tokens []Token, relations []string, choose func(i int, features []uint64) int) {
	families := gatherFamilies(words, tokens)
	var features [30]uint64
	for i := range tokens {
		head := tokens[i].Head
		if head < 0 {
			tokens[i].Relation = "root"
			continue
		}
		d, h, own, siblings := &words[i+1], &words[head+1], &families[i], &families[head]
		before, after, above := &words[i], &words[i+2], &words[tokens[head].Head+1]
		siblings.laterNouns -= bareNounCount(d, own, i < head)
		side, distance := uint64(0), i-head
		if i < head {
			side, distance = 1, head-i
		}
		dep, pair := linear.Pair(side, d.tag), linear.Triple(side, d.coarse, h.coarse)
		features = [...]uint64{
			dep, pair, linear.Pair(dep, h.tag), linear.Pair(side, d.word), linear.Pair(pair, d.word), linear.Pair(pair, h.word),
			linear.Pair(d.word, h.word), linear.Pair(pair, d.class), linear.Pair(pair, h.class), linear.Pair(d.word, h.tag),
			linear.Pair(pair, distanceBand(distance)), linear.Pair(dep, before.tag), linear.Pair(dep, after.tag), linear.Pair(pair, before.word),
			linear.Pair(pair, own.leftRoles), linear.Triple(dep, own.leftRoles, own.rightRoles), linear.Pair(pair, own.marker),
			linear.Pair(own.marker, h.word), linear.Pair(dep, own.marker), linear.Pair(pair, own.first), linear.Pair(dep, own.labelled),
			linear.Triple(dep, h.tag, siblings.auxiliary), linear.Pair(pair, siblings.leftRoles), linear.Pair(pair, siblings.labelled),
			linear.Pair(pair, siblings.laterNouns), linear.Triple(dep, h.word, siblings.laterNouns), linear.Pair(pair, above.coarse),
			linear.Triple(own.marker, h.tag, siblings.auxiliary), linear.Triple(d.word, h.coarse, siblings.rightRoles),
			linear.Triple(dep, h.word, own.leftRoles),
		}
		class := choose(i, features[:])
		tokens[i].Relation = relations[class]
		siblings.labelled |= 1 << (class % 64)
	}
}

func gatherFamilies(words []parseWord, tokens []Token) []family {
	families := make([]family, len(tokens))
	for i := range tokens {
		head := tokens[i].Head
		if head < 0 {
			continue
		}
		d, f := &words[i+1], &families[head]
		f.laterNouns += bareNounCount(d, &families[i], i < head)
		if i > head {
			f.rightRoles |= d.role
			continue
		}
		f.leftRoles |= d.role
		if f.first == 0 {
			f.first = d.tag
		}
		if d.marks && f.marker == 0 {
			f.marker = d.word
		}
		if tokens[i].UPOS == "AUX" {
			f.auxiliary = d.word
		}
	}
	return families
}

func bareNounCount(word *parseWord, own *family, onLeft bool) uint64 {
	switch {
	case word.role != 1 || own.marker != 0:
		return 0
	case onLeft:
		return 256
	}
	return 1
}
