package gap

import "math"

// Measure is what the corpus of chunks says about one gap.
type Measure struct {
	Gain       float64 // the change in the sentence's log likelihood if it is cut here
	End, Start float64 // the log likelihood of a chunk's ending and starting here
	// Bit i is set if the i+2 words before (after) the gap resemble a chunk of the corpus.
	LikeBefore, LikeAfter uint8
}

// Gap is a place where a slash may stand, described for the model.
type Gap struct {
	Before   int // the word that follows it
	Reason   Reason
	features []uint32
}

// Gaps are the places in one sentence where a slash may stand.
type Gaps struct {
	Open  []Gap
	Words int
}

// habitFeatures is how many of a gap's first features a teacher's style may weigh anew.
const habitFeatures = 8

// Describe lists the gaps of a parsed sentence, leaving out those where a
// slash would be plainly wrong. Measures has one entry a word, or is nil.
func Describe(s Sentence, measures []Measure) Gaps {
	t := newTree(s)
	phrases := t.findSetPhrases()
	gaps := Gaps{Words: s.Len()}
	sincePause, untilPause := pauses(s)
	for word := 1; word < s.Len(); word++ {
		at, found := t.siteAt(s.starts[word])
		if !found || phrases[at.right].inside || at.bonded() {
			continue
		}
		reason := at.reason()
		f := featureList{list: make([]uint32, 0, 96)}
		f.habits(at, reason)
		f.neighbours(at)
		f.structure(at, reason)
		kind := atom(reason)
		f.add(flag(phrases[at.left].closes), flag(phrases[at.right].opens), kind)
		f.room(at, kind, bucket(sincePause[word]), bucket(untilPause[word]))
		f.add(kind, bucket(word))
		f.add(kind, bucket(s.Len()-word))
		f.add(kind, atom(min(s.Len()/4, 7)))
		f.add(atom(min(s.Len()/3, 9)))
		if measures != nil {
			f.measures(measures[word], kind)
		}
		gaps.Open = append(gaps.Open, Gap{word, reason, f.list})
	}
	return gaps
}

// pauses counts the words from each gap back to punctuation, and on to it.
func pauses(s Sentence) (since, until []int) {
	n := s.Len()
	since, until = make([]int, n+1), make([]int, n+1)
	endsInMark := func(word int) bool {
		tokens := s.Word(word)
		return len(tokens) > 0 && isMark(&tokens[len(tokens)-1])
	}
	for word := 1; word < n; word++ {
		if since[word] = 1; word > 1 && !endsInMark(word-2) {
			since[word] += since[word-1]
		}
		if until[n-word] = 1; !endsInMark(n - word) {
			until[n-word] += until[n-word+1]
		}
	}
	return since, until
}

// atom is one fact about a gap; a feature is the hash of a few, and of its place in the list.
type atom uint32

const hashPrime = 16777619

func atomOf(s string) atom {
	hash := atom(2166136261)
	for i := range len(s) {
		hash = (hash ^ atom(s[i])) * hashPrime
	}
	return hash
}

func flag(set bool) atom {
	if set {
		return 1
	}
	return 0
}

func bucket(words int) atom {
	if words <= 5 {
		return atom(words)
	}
	return atom(min(3+words/2, 8))
}

type featureList struct {
	list []uint32
}

func (f *featureList) add(atoms ...atom) {
	hash := uint64(len(f.list) + 1)
	for _, a := range atoms {
		hash = (hash<<32 ^ hash>>29 ^ uint64(a)) * 0x9E3779B97F4A7C15
	}
	f.list = append(f.list, uint32(hash>>32))
}

func (f *featureList) habits(s site, reason Reason) {
	kind := atom(reason)
	f.add()
	f.add(kind)
	f.add(kind, atomOf(s.at(s.right).Lower))
	f.add(kind, bucket(s.size(s.opened)))
	f.add(kind, bucket(s.size(s.closed)))
	f.add(kind, atomOf(s.marks))
	f.add(kind, atomOf(s.relation(s.opened)))
	f.add(kind, atomOf(s.at(s.left).UPOS))
}

// neighbours uses no parse, so that the model can outvote a wrong one.
func (f *featureList) neighbours(s site) {
	left, right := s.at(s.left), s.at(s.right)
	l1, l2, l3 := atomOf(left.Tag), atomOf(s.at(s.left-1).Tag), atomOf(s.at(s.left-2).UPOS)
	r1, r2, r3 := atomOf(right.Tag), atomOf(s.at(s.right+1).Tag), atomOf(s.at(s.right+2).UPOS)
	lu, ru, marks := atomOf(left.UPOS), atomOf(right.UPOS), atomOf(s.marks)
	lw, rw := atomOf(left.Lemma), atomOf(right.Lower)
	lu2, ru2 := atomOf(s.at(s.left-1).UPOS), atomOf(s.at(s.right+1).UPOS)
	for _, a := range [...]atom{l1, l2, l3, r1, r2, r3, lu, ru, lw, rw, marks, flag(s.paused()), atomOf(s.at(s.left - 1).Lower), atomOf(s.at(s.right + 1).Lower)} {
		f.add(a)
	}
	f.add(l1, r1, flag(s.paused()))
	f.add(lu, ru, marks)
	f.add(lu, rw)
	f.add(lw, ru)
	f.add(lw, rw)
	f.add(rw, r2)
	f.add(l2, l1)
	f.add(r1, r2)
	f.add(lu2, lu, ru)
	f.add(lu, ru, ru2)
	f.add(ru, ru2, r3)
	f.add(lu2, lu, ru, ru2)
}

func (f *featureList) structure(s site, reason Reason) {
	opened, closed := s.at(s.opened), s.at(s.closed)
	opens, closes := atomOf(opened.Relation), atomOf(closed.Relation)
	openSize, closeSize := bucket(s.size(s.opened)), bucket(s.size(s.closed))
	backward, forward := flag(opened.Head <= s.left), flag(closed.Head >= s.right)
	leftRelation, rightRelation := atomOf(s.at(s.left).Relation), atomOf(s.at(s.right).Relation)
	rw, paused := atomOf(s.at(s.right).Lower), flag(s.paused())
	f.add(opens, backward)
	f.add(closes, forward)
	f.add(openSize, backward)
	f.add(closeSize, forward)
	f.add(opens, openSize)
	f.add(closes, closeSize, forward)
	f.add(opens, closes, paused)
	f.add(opens, atomOf(opened.UPOS), atomOf(s.at(opened.Head).UPOS))
	f.add(opens, atomOf(s.at(s.right).Tag), paused)
	f.add(opens, rw)
	f.add(rw, openSize)
	f.add(leftRelation)
	f.add(rightRelation)
	f.add(leftRelation, rightRelation)
	f.add(opens, atomOf(s.at(opened.Head).Relation))
	f.add(closes, forward, atomOf(s.at(closed.Head).Relation))

	// How far back the new phrase attaches, and how much of it comes before its own modifiers.
	reach, core := atom(0), atom(0)
	if s.opened >= 0 {
		core = bucket(s.wordOf[s.opened] - s.wordOf[s.right] + 1)
		if opened.Head >= 0 && opened.Head <= s.left {
			reach = bucket(s.wordOf[s.right] - s.wordOf[opened.Head])
		}
	}
	f.add(reach)
	f.add(opens, reach)
	f.add(opens, core)
	f.add(atom(reason), reach, core)
	f.add(opens, flag(s.hasSubject(s.opened)), atomOf(opened.Tag))
	f.add(atom(reason), flag(s.holdsVerb(s.closed)), flag(s.holdsVerb(s.opened)))
	f.add(flag(s.holdsVerb(s.closed)), closes, forward)
	f.add(bucket(s.phrasesEnding()), paused)
	f.add(atomOf(s.at(opened.Head).Lemma), opens)
}

func (t *tree) holdsVerb(head int) bool {
	if head < 0 {
		return false
	}
	for i := t.first[head]; i <= t.last[head]; i++ {
		if upos := t.tokens[i].UPOS; upos == "VERB" || upos == "AUX" {
			return true
		}
	}
	return false
}

// phrasesEnding counts the phrases that end at the gap.
func (s site) phrasesEnding() int {
	count := 0
	for at := s.left; at >= 0 && s.last[at] == s.left && count < 9; at = s.tokens[at].Head {
		count++
	}
	return count
}

func (f *featureList) room(s site, kind, since, until atom) {
	paused := flag(s.paused())
	f.add(since, paused)
	f.add(until, paused)
	f.add(kind, since)
	f.add(kind, until)
	f.add(since, until, paused)
}

func (f *featureList) measures(m Measure, kind atom) {
	step := func(value, width float64) atom { return atom(20 + max(-8, min(8, math.Floor(value/width)))) }
	f.add(step(m.Gain, 1))
	f.add(step(m.Gain, 2), kind)
	f.add(step(m.End, 0.7))
	f.add(step(m.Start, 2))
	f.add(atom(m.LikeBefore))
	f.add(atom(m.LikeAfter))
}
