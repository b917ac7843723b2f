package compose

import (
	"cmp"
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/phrasetable"
)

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

// chanceOf is how likely a noun is to have a number.
func (p *phrase) chanceOf(n number) float64 {
	if p.number == n {
		return 1
	}
	var with, all float32
	for f, chance := range p.forms {
		if all += chance; formNumber(phrasetable.Form(f)) == n {
			with += chance
		}
	}
	return float64(with/all) + 0.01
}
