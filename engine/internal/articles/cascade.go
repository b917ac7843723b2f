package articles

import (
	"iter"
	"slices"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/ngram"
)

// mostLeft is the context that Lapata and Keller found best, and leaves room for a word on the right.
const mostLeft = 2

// cascade yields ever looser queries for a target. For each window of context
// it varies the other nouns, then the verbs, drops adverbs, and shortens the
// compound; then it drops a word and begins again. When no context is left to
// drop, the first modifier goes, and last of all the word on the left.
func cascade(t target, left, right []neighbour) iter.Seq[query] {
	return func(yield func(query) bool) {
		dropped, modifiers := false, t.modifiers
		for ; ; modifiers = modifiers[1:] {
			for before, after := range windows(len(left), len(right), ngram.MaxWords-t.length(modifiers)) {
				for q := range loosenings(left, right, modifiers, before, after) {
					q.dropped = dropped
					if !yield(q) {
						return
					}
				}
				dropped = true
			}
			if dropped = true; len(modifiers) == 0 || decidesArticle(modifiers[0]) {
				break
			}
		}
		for after := min(len(right), 1); after >= 0 && !t.numberOnly; after-- {
			if !yield(query{left: []neighbour{{anyOpener: true}}, right: right[:after], modifiers: modifiers, step: WordsDropped}) {
				return
			}
		}
	}
}

// windows yields how many words to keep on each side: as many as the counts
// have room for, then without the last word while any follows the noun, then
// without the first, which makes room for one on the right again. One word on the
// left stays.
func windows(left, right, room int) iter.Seq2[int, int] {
	return func(yield func(before, after int) bool) {
		before := min(left, mostLeft, room)
		after := min(right, room-before)
		for before > 0 && yield(before, after) {
			if after > 0 {
				after--
			} else {
				before, after = before-1, min(right, 1)
			}
		}
	}
}

// loosenings yields those steps within one window that change the query.
func loosenings(left, right []neighbour, modifiers []english.Token, before, after int) iter.Seq[query] {
	return func(yield func(query) bool) {
		q := query{left: left[:before], right: right[:after], modifiers: modifiers}
		try := func(step Step, changed bool) bool {
			q.step = step
			return !changed || yield(q)
		}
		has := func(test func(neighbour) bool) bool {
			return slices.ContainsFunc(q.left, test) || slices.ContainsFunc(q.right, test)
		}
		if !try(AsWritten, true) ||
			!try(NounsVaried, has(func(n neighbour) bool { return n.freeArticle || n.mayTakeArticle || n.otherNumber != "" })) ||
			!try(VerbsVaried, has(func(n neighbour) bool { return n.IsVerb() && !n.agrees })) {
			return
		}
		adverb := func(n neighbour) bool { return isAdverb(n.Token) }
		droppable := func(m english.Token) bool { return isAdverb(m) && !decidesArticle(m) }
		if has(adverb) || slices.ContainsFunc(modifiers, droppable) {
			left, right := slices.DeleteFunc(slices.Clone(left), adverb), slices.DeleteFunc(slices.Clone(right), adverb)
			q.left, q.right = left[:min(before, len(left))], right[:min(after, len(right))]
			q.modifiers = slices.DeleteFunc(slices.Clone(modifiers), droppable)
			if len(q.left) == 0 || !try(AdverbsDropped, true) {
				return
			}
		}
		for {
			i := slices.IndexFunc(q.modifiers, isCommonNoun)
			if i < 0 {
				return
			}
			if q.modifiers = slices.Concat(q.modifiers[:i], q.modifiers[i+1:]); !try(CompoundShortened, true) {
				return
			}
		}
	}
}
