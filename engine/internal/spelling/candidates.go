package spelling

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"

	"eisaku/engine/internal/english"
)

const (
	// mostCandidates are weighed in context.
	mostCandidates = 6
	// A candidate is dropped if, before context, it trails the best by more than this.
	candidateMargin = 5
	// costPerLetter is about the least that each bit of difference in lettersOf costs.
	costPerLetter = 2.3
	// mostDifferent bounds those bits; half as many are allowed when the first letter differs.
	mostDifferent = 6

	// Frequencies, on the scale of FrequencyOf.
	commonWord = 24 // 400 uses
	usualWord  = 16 // 50
	rareWord   = 12 // 20
)

// candidate is something that the writer may have meant.
type candidate struct {
	Word
	cost  float32
	slip  slip // set where the way it was found tells
	base  string
	score float64 // in context
}

func (c candidate) merit() float32 { return float32(c.Frequency)/4 - c.cost }

// candidates lists, likeliest first, what written may stand for at no more than limit.
func (l *wordList) candidates(written string, limit float32) []candidate {
	found := l.byInflection(written)
	found = append(found, l.bySplitting(written)...)
	found = l.byLetters(found, written, limit)
	slices.SortStableFunc(found, func(a, b candidate) int { return cmp.Compare(b.merit(), a.merit()) })
	var kept []candidate
	for _, c := range found {
		repeated := slices.ContainsFunc(kept, func(k candidate) bool { return k.Text == c.Text })
		if !repeated && c.Text != written && len(kept) < mostCandidates && c.merit() >= found[0].merit()-candidateMargin {
			kept = append(kept, c)
		}
	}
	return kept
}

// byLetters appends the words within a few slips. Since each length's words
// come commonest first, the bar that a word must clear soon rules out the rest.
func (l *wordList) byLetters(found []candidate, written string, limit float32) []candidate {
	letters, bar := lettersOf(written), float32(usualWord/4)-limit
	for _, change := range [...]int{0, 1, -1, 2, -2, 3, -3} {
		length := len(written) + change
		if length < 1 || length > longestWord || float32(max(change, -change))*costUndoubled > limit {
			continue
		}
		for _, s := range l.byLength[length] {
			budget := lesser(limit, float32(s.frequency)/4-bar)
			if budget < costUndoubled {
				break
			}
			different := bits.OnesCount64(letters ^ s.letters)
			if different > mostDifferent || float32(different)*costPerLetter > budget || s.first != written[0] && different > mostDifferent/2 {
				continue
			}
			word := l.word(s.word)
			if cost := slipCost(written, word.Text, budget); cost <= budget && cost > 0 {
				c := candidate{Word: word, cost: cost}
				found, bar = append(found, c), max(bar, c.merit()-candidateMargin)
			}
		}
	}
	return found
}

// withBritishForms adds the British twin of each American candidate, as an equally easy slip.
func (l *wordList) withBritishForms(found []candidate) []candidate {
	for _, american := range found {
		for _, change := range [...][2]string{{"or", "our"}, {"iz", "is"}, {"ter", "tre"}, {"nse", "nce"}, {"le", "lle"}, {"li", "lli"}} {
			twin, _ := l.find(strings.Replace(american.Text, change[0], change[1], 1))
			if american.Traits&American != 0 && twin.Traits&British != 0 {
				found = append(slices.DeleteFunc(slices.Clone(found), func(c candidate) bool { return c.Text == twin.Text }), candidate{Word: twin, cost: american.cost})
			}
		}
	}
	return found
}

func (l *wordList) bySplitting(written string) []candidate {
	var found []candidate
	for cut := 1; cut < len(written)-1; cut++ {
		left, right := written[:cut], written[cut:]
		if l.standsAlone(left) && l.standsAlone(right) {
			first, _ := l.find(left)
			second, _ := l.find(right)
			frequency := min(first.Frequency, second.Frequency)
			found = append(found, candidate{Word: Word{Text: left + " " + right, Frequency: frequency / 2}, cost: costRunTogether, slip: runTogether})
		}
	}
	return found
}

// standsAlone keeps letters, prefixes and abbreviations out of a split.
func (l *wordList) standsAlone(word string) bool {
	if len(word) <= 2 {
		return strings.Contains(" a am an as at be by do go he if in is it me my no of on or so to up us we ", " "+word+" ")
	}
	return l.isCommon(word, commonWord)
}

// byInflection finds the forms meant by a regular ending on the wrong stem: goed, childs, studyed, stoping.
func (l *wordList) byInflection(written string) []candidate {
	var found []candidate
	add := func(base, form, ending string) {
		word, _ := l.find(form)
		if word.Traits&Suggestible == 0 || !l.isCommon(base, usualWord) {
			return
		}
		c := candidate{Word: word, base: base, cost: costEndingSpelling, slip: endingSpelling}
		switch {
		case ending == "ed" && !strings.HasSuffix(form, "ed") || ending == "ed" && len(form) <= len(base):
			c.cost, c.slip = costRegularEnding, irregularVerb
		case ending == "plural" && (!strings.HasSuffix(form, "s") || strings.HasSuffix(form, "ves") && !strings.HasSuffix(base, "ve")):
			c.cost, c.slip = costRegularEnding, irregularPlural
		}
		found = append(found, c)
	}
	for _, base := range stems(written, "ed") {
		if english.FormsOf(base)&english.BaseVerb != 0 {
			add(base, english.Conjugate(base, "VBD"), "ed")
			add(base, english.Conjugate(base, "VBN"), "ed")
		} else if verb := english.Lemma(base, "VBD"); verb != base && !strings.HasSuffix(base, "ed") { // tooked
			add(verb, base, "ed")
		}
	}
	for _, base := range stems(written, "ing") {
		if english.FormsOf(base)&english.BaseVerb != 0 {
			add(base, english.Conjugate(base, "VBG"), "ing")
		}
	}
	for _, base := range append(stems(written, "es"), stems(written, "s")...) {
		if len(base) < len(written)-2 || !strings.HasPrefix(written, base) && !strings.HasSuffix(written, "ies") {
			continue
		}
		switch forms := english.FormsOf(base); {
		case forms&english.PluralNoun != 0 && !strings.HasSuffix(base, "s"): // childrens
			add(english.Singular(base), base, "plural")
		case forms&english.SingularNoun != 0:
			add(base, english.Plural(base), "plural")
		case forms&english.BaseVerb != 0:
			add(base, english.Conjugate(base, "VBZ"), "s")
		}
	}
	return found
}

// stems lists the words that written may be, with ending added by any rule or none.
func stems(written, ending string) []string {
	stem, found := strings.CutSuffix(written, ending)
	n := len(stem)
	if !found || n < 2 {
		return nil
	}
	all := []string{stem}
	if ending == "s" {
		return all
	}
	all = append(all, stem+"e")
	switch stem[n-1] {
	case stem[n-2]:
		all = append(all, stem[:n-1], stem[:n-1]+"e")
	case 'i':
		all = append(all, stem[:n-1]+"y")
	}
	return all
}

// soundAlikes are words that are the same in katakana, or nearly the same on the page.
var soundAlikes = readGroups(`their/there then/than to/too hear/here quite/quiet form/from though/thought/through/tough
	lose/loose weather/whether where/were/wear piece/peace weak/week right/write meet/meat buy/by hole/whole know/now new/knew
	thing/think live/leave feel/fill affect/effect accept/except advice/advise breath/breathe desert/dessert diary/dairy/daily
	fun/fan staff/stuff track/truck match/much bag/bug cap/cup lack/luck heart/hurt hard/heard walk/work farm/firm/form
	first/fast born/bone hall/hole/fall law/low bought/boat called/cold coast/cost won't/want want/went seat/sheet sit/seat food/hood
	fair/fare/hair steal/steel brake/break plain/plane sight/site son/sun wait/weight waist/waste road/rode sea/see sale/sail
	flour/flower passed/past principal/principle choose/chose later/latter cheap/cheep hope/hop shopping/shipping dinner/diner`)

func readGroups(groups string) map[string][]string {
	others := map[string][]string{}
	for group := range strings.FieldsSeq(groups) {
		words := strings.Split(group, "/")
		for i, word := range words {
			others[word] = slices.Concat(others[word], words[:i], words[i+1:])
		}
	}
	return others
}

// bySound lists the words that sound like written, or differ in one sound that Japanese lacks.
func (l *wordList) bySound(written string) []candidate {
	var found []candidate
	for _, other := range soundAlikes[written] {
		if word, listed := l.find(other); listed {
			found = append(found, candidate{Word: word, cost: costSound})
		}
	}
	for i := range len(written) {
		size, other := 1, ""
		switch written[i] {
		case 'l':
			other = "r"
		case 'r':
			other = "l"
		case 'b':
			other = "v"
		case 'v':
			other = "b"
		case 's':
			other = "th"
		case 't':
			if strings.HasPrefix(written[i:], "th") {
				size, other = 2, "s"
			}
		}
		if other == "" {
			continue
		}
		if word, _ := l.find(written[:i] + other + written[i+size:]); len(written) > 2 && l.isCommon(word.Text, usualWord) {
			found = append(found, candidate{Word: word, cost: costs.replaced['l']['r']})
		}
	}
	return found
}
