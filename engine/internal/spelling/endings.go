package spelling

import (
	"strings"

	"eisaku/engine/internal/english"
)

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
