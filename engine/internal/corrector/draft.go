package corrector

import (
	"cmp"
	"slices"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
)

// draft is one sentence on its way to being right.
type draft struct {
	tokens   []english.Token
	phrases  []english.NounPhrase
	original []Word
	favour   float64 // factor on the odds, from the writer's other sentences
	pastness float64 // of the sentences before it
	accepted []candidate
	open     []candidate
	places   []place // of the words that render last returned
}

// place ties a word of the edited sentence to the original one.
type place struct {
	token    int
	inserted bool
}

func (d *draft) edit(token int, insert bool) int {
	return slices.IndexFunc(d.accepted, func(c candidate) bool { return c.Token == token && c.Insert == insert })
}

// render returns the sentence with the accepted edits made.
func (d *draft) render() []Word {
	if d.places = d.places[:0]; len(d.accepted) == 0 {
		for i := range d.original {
			d.places = append(d.places, place{token: i})
		}
		return d.original
	}
	var words []Word
	for i, word := range d.original {
		if e := d.edit(i, true); e >= 0 {
			words, d.places = append(words, Word{Text: d.accepted[e].Word}), append(d.places, place{i, true})
		}
		if e := d.edit(i, false); e >= 0 {
			word.Text = d.accepted[e].Word
		}
		if word.Text != "" {
			words, d.places = append(words, word), append(d.places, place{token: i})
		}
	}
	if first := d.tokens[0]; first.Text != first.Lower {
		if len(words) > 1 && d.places[0].inserted && d.edit(0, false) < 0 && !first.KeepsCapital() {
			words[1].Text = first.Lower
		}
		words[0].Text = english.Capitalised(words[0].Text)
	}
	return words
}

// withdrawDoubted takes back each edit that the network, reading the edited
// sentence, would itself change, so that no fix is followed by advice to undo it.
func (d *draft) withdrawDoubted(predictions []Prediction) (withdrawn bool) {
	const tolerated = 0.3
	doubt := func(c candidate) float64 {
		at := slices.Index(d.places, place{c.Token, c.Insert})
		if at >= 0 {
			return total(predictions[at].Changes)
		}
		after := slices.IndexFunc(d.places, func(p place) bool { return p.token > c.Token })
		return chanceOf(predictions[after].Insertions, Label(Normalise(d.tokens[c.Token].Text)))
	}
	before := len(d.accepted)
	d.accepted = slices.DeleteFunc(d.accepted, func(c candidate) bool { return doubt(c) > tolerated })
	return len(d.accepted) < before
}

// possible lists the edits still open, likeliest first, each with its rivals.
func (d *draft) possible(m *Model, predictions []Prediction) []candidate {
	var all []candidate
	for at, p := range d.places {
		if p.inserted || len(predictions[at].Changes)+len(predictions[at].Insertions) == 0 {
			continue
		}
		gapEdited := d.edit(p.token, true) >= 0 || at > 0 && d.places[at-1].token != p.token-1 || at == 0 && p.token > 0
		prediction := Prediction{inTense(predictions[at].Changes, d.tokens[p.token], d.pastness), predictions[at].Insertions}
		for _, c := range m.candidates(d.tokens, p.token, prediction) {
			if c.Insert && !gapEdited || !c.Insert && d.edit(p.token, false) < 0 {
				all = append(all, c)
			}
		}
	}
	d.preferAgreement(all)
	slices.SortStableFunc(all, func(a, b candidate) int { return cmp.Compare(b.p, a.p) })
	for i := range all {
		d.weigh(&all[i], all)
	}
	for i := range all {
		d.preferIndefinite(&all[i])
	}
	slices.SortStableFunc(all, func(a, b candidate) int { return cmp.Compare(b.confidence, a.confidence) })
	return slices.Clone(slices.DeleteFunc(all, func(c candidate) bool { return favoured(c.confidence, mostFavour) < finding.Thorough }))
}

// phraseOf returns the noun phrase whose article or number an edit changes.
func (d *draft) phraseOf(c candidate) (english.NounPhrase, bool) {
	if !c.kind.ofNoun() {
		return english.NounPhrase{}, false
	}
	if d.phrases == nil {
		d.phrases = english.NounPhrases(english.Sentence{Tokens: d.tokens})
	}
	for _, phrase := range d.phrases {
		if phrase.Start <= c.Token && c.Token < phrase.End && (c.kind != number || c.Token == phrase.Head) {
			return phrase, true
		}
	}
	return english.NounPhrase{}, false
}

// accept takes the confident edits that cannot affect one another. The others
// wait until the network has read the sentence with these made.
func (d *draft) accept(least float64) (accepted bool) {
	earlier := len(d.accepted)
	for _, c := range d.open {
		if c.confidence = favoured(c.confidence, d.favour); c.confidence < least {
			break
		}
		if !slices.ContainsFunc(d.accepted[earlier:], func(a candidate) bool { return d.interact(a, c) }) {
			d.accepted = append(d.accepted, c)
		}
	}
	return len(d.accepted) > earlier
}

func (d *draft) interact(a, b candidate) bool {
	const near, clause = 2, 8
	distance := max(a.Token-b.Token, b.Token-a.Token)
	ofNumber := func(c candidate) bool { return c.kind == number || c.kind == agreement || c.kind == otherWord }
	return distance <= near || d.samePhrase(a, b) || distance <= clause && a.kind != b.kind && ofNumber(a) && ofNumber(b)
}

func (d *draft) samePhrase(a, b candidate) bool {
	first, found := d.phraseOf(a)
	second, alsoFound := d.phraseOf(b)
	return found && alsoFound && first == second
}
