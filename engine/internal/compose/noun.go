package compose

import (
	"cmp"
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/phrasetable"
)

const (
	singularDeterminers = "a an this that each every another one either neither much little 1"
	pluralDeterminers   = "these those many several few both various numerous two three four five six seven eight nine ten eleven twelve twenty hundred thousand million hundreds thousands millions"
	otherDeterminers    = "the my your his her its our their one's whose some any no all most enough which what more less such"
	personNouns         = `person people man men woman women boy girl child children kid baby friend student pupil teacher doctor nurse mother father
mom dad parent parents brother sister son daughter wife husband uncle aunt grandmother grandfather lady gentleman guy someone anyone everyone those customer guest worker
player writer author driver singer owner leader member neighbor classmate tourist traveler visitor king queen president boss employee scientist artist officer`
	kinNouns    = "father mother dad mom parent parents brother sister grandfather grandmother grandparents uncle aunt cousin"
	animalNouns = "dog cat bird horse animal cow pig fish rabbit monkey bear lion"
)

func isPlural(word string) bool {
	return word == "people" || word == "police" || word == strings.ToLower(word) && english.Singular(word) != word
}

func isDigits(word string) bool { return word[0] >= '0' && word[0] <= '9' }

func isCapitalized(word string) bool { return word[0] >= 'A' && word[0] <= 'Z' }

// numberOf is the number that a determiner demands.
func numberOf(word string) number {
	switch {
	case among(word, singularDeterminers):
		return singular
	case among(word, pluralDeterminers), isDigits(word) && strings.Trim(word, "0123456789,.") == "":
		return plural
	}
	return anyNumber
}

func isDeterminer(word string) bool {
	return word != "little" && word != "various" && numberOf(word) != anyNumber || among(word, otherDeterminers)
}

// headWord is the noun that a noun phrase is about.
func (p *phrase) headWord() string {
	if p.head != phrasetable.Fixed {
		return p.words[p.head]
	}
	if at := slices.IndexFunc(p.words[1:], isPreposition); at >= 0 {
		return p.words[at]
	}
	return p.last()
}

func (p *phrase) isPerson() bool { return among(p.headWord(), personNouns) }
func (p *phrase) isName() bool   { return p.head == phrasetable.Fixed && isCapitalized(p.headWord()) }

func (p *phrase) isInfinitive() bool {
	return p.words[0] == "to" || len(p.words) > 1 && p.words[0] == "not" && p.words[1] == "to"
}

// describeNoun reads off the words whether a noun has its determiner, and its number.
func (p *phrase) describeNoun() {
	if len(p.words) > 1 && isDeterminer(p.words[0]) {
		p.closed, p.front, p.number = true, 1, numberOf(p.words[0])
	}
	head := p.head
	if head == phrasetable.Fixed {
		head = slices.Index(p.words, p.headWord())
		p.number = singular
		if isPlural(p.words[head]) || slices.Contains(p.words, "and") {
			p.number = plural
		}
	}
	if at := slices.IndexFunc(p.words[:head], func(word string) bool { return word == "'s" || word == "'" }); at >= 0 {
		p.front = at + 1
		p.closed = p.closed || isCapitalized(p.words[0])
	}
	p.narrowed = head < len(p.words)-1
	if among(p.words[0], "something anything nothing everything someone anyone everyone somebody nobody everybody this that these those what who today tomorrow yesterday") {
		p.closed = true
	}
}

// narrow puts words after a noun. That makes "the" likelier, and "my" less so.
func (p *phrase) narrow(words ...string) {
	p.append(words...)
	if !p.narrowed {
		p.lean(phrasetable.Definite, 2)
		p.lean(phrasetable.Owned, 0.1)
	}
	p.narrowed = true
}

// modified returns a noun with an adjective, a noun or a determiner before it.
func modified(noun, modifier *phrase, words []string, chance float64) (phrase, bool) {
	p := noun.with(chance, modifier)
	last := words[len(words)-1]
	determines := isDeterminer(words[0]) || among(last, "of 's '")
	switch {
	case noun.pronoun, noun.closed && noun.front == 0, slices.Contains(noun.words, last) && !determines:
		return p, false
	case determines && noun.closed && !isDigits(noun.words[0]) && numberOf(noun.words[0]) != plural:
		return p, false
	case determines:
		p.insert(0, words...)
		p.closed, p.front = true, len(words)
		if wanted := cmp.Or(numberOf(last), numberOf(words[0])); wanted != anyNumber && !among(last, "of 's '") {
			p.number = wanted
			return p, noun.number == anyNumber || noun.number == wanted
		}
	default:
		p.insert(p.front, words...)
		if among(words[0], "most best worst first last next same only whole following main") || strings.HasSuffix(words[0], "est") && len(words[0]) > 6 {
			p.lean(phrasetable.Definite, 8)
		} else if modifier.class == phrasetable.Adjective {
			p.lean(phrasetable.Indefinite, 2.2)
			p.lean(phrasetable.Plural, 1.5)
			p.lean(phrasetable.Owned, 0.5)
		}
	}
	return p, true
}

func (p phrase) asName() phrase {
	p.closed, p.number = true, singular
	return p
}
