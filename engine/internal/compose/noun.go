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

// describeNoun reads off the words whether a noun has its determiner, and its number.
func (p *phrase) describeNoun() {
	if len(p.words) > 1 && isDeterminer(p.words[0]) {
		p.closed, p.front, p.number = true, 1, numberOf(p.words[0])
	}
	head := p.head
	if head == phrasetable.Fixed {
		head = slices.Index(p.words, p.headWord())
		if p.number = singular; isPlural(p.words[head]) || slices.Contains(p.words, "and") {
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

// usualForms is what is expected of a noun that no corpus showed.
func usualForms(p *phrase) [phrasetable.FormCount]float32 {
	head := p.headWord()
	switch {
	case p.isName() && len(p.words) > 1:
		return [...]float32{0.5, 0.02, 0.46, 0.02, 0, 0, 0}
	case p.isName():
		return [...]float32{0.8, 0.04, 0.15, 0.01, 0, 0, 0}
	case p.number == plural && p.head == phrasetable.Fixed:
		return [...]float32{0, 0, 0, 0, 0.6, 0.33, 0.07}
	case slices.ContainsFunc([]string{"ness", "ity", "ing", "ism", "ics", "ence", "ance"}, func(end string) bool { return strings.HasSuffix(head, end) }):
		return [...]float32{0.6, 0.06, 0.24, 0.05, 0.03, 0.015, 0.005}
	}
	return [...]float32{0.17, 0.24, 0.28, 0.05, 0.17, 0.075, 0.015}
}

// blend updates chances, which count as so many sightings, by what was seen.
func blend(chances [phrasetable.FormCount]float32, sightings float32, seen phrasetable.Forms) [phrasetable.FormCount]float32 {
	all := sightings
	for _, count := range seen {
		all += float32(count)
	}
	for i := range chances {
		chances[i] = (sightings*chances[i] + float32(seen[i])) / all
	}
	return chances
}

// lean multiplies the chances of the singular and the plural with one kind of determiner.
func (p *phrase) lean(form phrasetable.Form, by float32) {
	p.forms[form] *= by
	if form == phrasetable.Definite || form == phrasetable.Owned {
		p.forms[form-phrasetable.Definite+phrasetable.PluralDefinite] *= by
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

// inNumber returns a noun in the singular or the plural, which is then fixed.
func (p phrase) inNumber(n number) phrase {
	if p.head != phrasetable.Fixed {
		if n == plural {
			p.replace(p.head, english.Plural(p.words[p.head]))
		}
		p.head = phrasetable.Fixed
	}
	p.number = n
	return p
}

func formNumber(f phrasetable.Form) number {
	if f >= phrasetable.Plural {
		return plural
	}
	return singular
}

// dressed returns a noun with each article and number that is at least so likely.
// With bare set, its sentence already has the determiner.
func (p *phrase) dressed(bare bool, least float32) []phrase {
	if p.pronoun {
		return []phrase{*p}
	}
	chances, all := p.forms, float32(0)
	if bare || p.closed {
		chances = [phrasetable.FormCount]float32{}
		for f, chance := range p.forms {
			if formNumber(phrasetable.Form(f)) == plural {
				chances[phrasetable.Plural] += chance
			} else {
				chances[phrasetable.Bare] += chance
			}
		}
		// After "some" or "a lot of", only a mass noun stays singular.
		if p.closed && p.front > 0 && p.number == anyNumber && among(p.words[p.front-1], "of some all most enough more any such") {
			chances[phrasetable.Bare] = p.forms[phrasetable.Bare]
		}
	}
	for f := range chances {
		if p.number != anyNumber && p.number != formNumber(phrasetable.Form(f)) {
			chances[f] = 0
		} else if f == int(phrasetable.Bare) || f == int(phrasetable.Plural) {
			chances[f] += 0.002
		}
		all += chances[f]
	}
	var variants []phrase
	for f, chance := range chances {
		if chance /= all; chance >= least {
			variants = append(variants, p.inForm(phrasetable.Form(f), chance))
		}
	}
	slices.SortStableFunc(variants, func(a, b phrase) int { return cmp.Compare(b.evidence[form], a.evidence[form]) })
	return variants
}

func (p phrase) inForm(f phrasetable.Form, chance float32) phrase {
	if formNumber(f) == plural && p.number == anyNumber {
		p.evidence[plurals]++
	}
	p = p.inNumber(formNumber(f))
	p.evidence[form] += logOf(float64(chance))
	switch f {
	case phrasetable.Indefinite:
		p.insert(0, english.Indefinite(p.words[0]))
	case phrasetable.Definite, phrasetable.PluralDefinite:
		p.insert(0, "the")
		p.evidence[definites]++
	case phrasetable.Owned, phrasetable.PluralOwned:
		p.insert(0, "one's")
		p.evidence[owners]++
	}
	p.closed = true
	return p
}

// person is a personal pronoun in all its cases.
type person struct {
	subject, object, owner, self string
}

func persons() []person {
	return []person{
		{"I", "me", "my", "myself"}, {"we", "us", "our", "ourselves"}, {"you", "you", "your", "yourself"}, {"he", "him", "his", "himself"},
		{"she", "her", "her", "herself"}, {"they", "them", "their", "themselves"}, {"it", "it", "its", "itself"},
	}
}

// personOf finds the person that a pronoun in any case belongs to.
func personOf(word string) (person, bool) {
	for _, p := range persons() {
		if strings.EqualFold(word, p.subject) || word == p.object || word == p.owner || word == p.self {
			return p, true
		}
	}
	return person{}, false
}

// pronounFor gives a Japanese pronoun's English, in the object case.
func pronounFor(japanese string) string {
	switch {
	case among(japanese, "私 わたし 僕 ぼく 俺 あたし わたくし"):
		return "me"
	case among(japanese, "私たち 私達 わたしたち 僕たち 僕達 僕ら ぼくたち 我々 われわれ 俺たち"):
		return "us"
	case among(japanese, "あなた 君 きみ 貴方 あなたたち あなた達 あなた方 君たち お前"):
		return "you"
	case among(japanese, "彼ら 彼等 彼女たち 彼女ら 彼女達 それら"):
		return "them"
	case among(japanese, "自分 自分自身 自分たち"):
		return "oneself"
	}
	return map[string]string{"彼": "him", "彼女": "her", "それ": "it"}[japanese]
}

// owner returns the words that say a dressed noun owns what follows.
func (p *phrase) owner() []string {
	if who, ok := personOf(p.words[0]); ok && p.pronoun {
		return []string{who.owner}
	}
	switch {
	case p.pronoun:
		return []string{"one's"}
	case p.number == plural && strings.HasSuffix(p.last(), "s"):
		return slices.Concat(p.words, []string{"'"})
	}
	return slices.Concat(p.words, []string{"'s"})
}

// subject returns a dressed noun's words as a subject, and the person that its verb agrees with.
func (p *phrase) subject() ([]string, string) {
	if who, ok := personOf(p.words[0]); ok && p.pronoun {
		return []string{who.subject}, who.subject
	}
	if p.number == plural {
		return p.words, "they"
	}
	return p.words, "it"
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
