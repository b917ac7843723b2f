package corrector

import (
	"slices"

	"eisaku/engine/internal/countability"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
)

// preferAgreement blames the verb in "the nurses was": a learner who writes the
// plural of a countable noun usually means it.
func (d *draft) preferAgreement(all []candidate) {
	const plausible, moved, near = 0.04, 0.8, 3
	for i := range all {
		noun := &all[i]
		if noun.kind != number || english.Singular(d.tokens[noun.Token].Lower) != noun.Word || countability.Of(noun.Word) == countability.Uncountable {
			continue
		}
		verb := slices.IndexFunc(all, func(c candidate) bool {
			return c.kind == agreement && c.Token > noun.Token && c.Token <= noun.Token+near && c.p >= plausible*noun.p
		})
		if verb >= 0 {
			all[verb].p, noun.p = min(1, all[verb].p+moved*noun.p), (1-moved)*noun.p
		}
	}
}

// weigh sets a candidate's confidence. Rivals add to it: when a, the and a
// plural are all likely, none is sure, but that something is wrong is.
func (d *draft) weigh(c *candidate, all []candidate) {
	const rivalShare = 0.5
	var rivalry float64
	for _, other := range all {
		if other.Edit != c.Edit && other.p <= c.p && d.areRivals(*c, other) {
			rivalry += other.p
			if d.isWorthOffering(other, *c) && len(c.rivals) < 2 {
				c.rivals = append(c.rivals, other)
			}
		}
	}
	c.confidence = c.kind.calibrated(c.p + rivalShare*min(rivalry, 1-c.p))
}

// isWorthOffering keeps wrong English off the buttons. A noun can often take
// several forms, but a verb has a choice only between two tenses.
func (d *draft) isWorthOffering(rival, best candidate) bool {
	const forTenses, forNouns, forOthers = 0.03, 0.12, 0.3
	switch {
	case best.kind.ofNoun():
		return rival.p >= forNouns*best.p
	case best.kind.ofVerb() && !best.Insert:
		return rival.p >= forTenses*best.p && d.hasTense(best) && d.hasTense(rival) && (best.kind == agreement) != (rival.kind == agreement)
	}
	return rival.p >= forOthers*best.p
}

// hasTense reports whether a change gives a verb that stands right after its subject a present or past form.
func (d *draft) hasTense(c candidate) bool {
	before := c.Token - 1
	for before >= 0 && d.tokens[before].Tag == "RB" {
		before--
	}
	if before < 0 || d.tokens[before].IsVerb() || d.tokens[before].Tagged("MD", "TO", "IN") {
		return false
	}
	return c.kind == agreement || c.Word == "were" || c.Word == english.Conjugate(d.tokens[c.Token].Lemma, "VBD")
}

// preferIndefinite puts "a" before "the" for a noun that is new to the text,
// when the network finds them about as likely: it is what a teacher would try first.
func (d *draft) preferIndefinite(c *candidate) {
	const aboutAsLikely = 0.5
	a := slices.IndexFunc(c.rivals, func(r candidate) bool { return r.Word == "a" && r.p >= aboutAsLikely*c.p })
	if c.kind != missingArticle || a < 0 {
		return
	}
	if phrase, found := d.phraseOf(*c); found && d.original[phrase.Head].Mention < Distant {
		c.Word, c.rivals[a].Word = "a", "the"
	}
}

func (d *draft) areRivals(a, b candidate) bool {
	if a.Token == b.Token && a.Insert == b.Insert {
		return a.kind.errorType() == b.kind.errorType() || a.kind.ofVerb() && b.kind.ofVerb()
	}
	if a.kind == number {
		a, b = b, a
	}
	if b.kind != number || a.kind.errorType() != finding.Article {
		return false
	}
	phrase, found := d.phraseOf(a)
	if !found || phrase.Head != b.Token {
		return false
	}
	toPlural := english.Singular(b.Word) != b.Word
	// "fox" wants an article or a plural; "a foxes" must lose one or the other.
	return toPlural && a.kind == missingArticle || !toPlural && a.kind != missingArticle && d.tokens[a.Token].Lower != "the"
}
