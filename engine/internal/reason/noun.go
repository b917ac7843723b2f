package reason

import (
	"slices"
	"strings"

	"eisaku/engine/internal/countability"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
	"eisaku/engine/internal/reason/card"
)

// Form is a noun's article ("a", "the" or "") and number.
type Form struct {
	Article string
	Plural  bool
}

// NounCase is a change of article, number or both in a tagged and parsed sentence.
type NounCase struct {
	Sentence  english.Sentence
	Phrase    english.NounPhrase
	From, To  Form
	Also      []Form // other likely forms
	Mentioned bool   // the noun occurred earlier in the text
}

// mostlyMass is the share of bare singulars, in percent, from which a noun is usually uncountable.
const mostlyMass = 70

// nounCase adds what every test of a NounCase needs.
type nounCase struct {
	NounCase
	tokens
	noun   string // the head in the singular, lower case
	body   int    // the first token after any article
	before int    // the token before the phrase
	usage  countability.Entry
}

// Noun explains a change of article or number.
func Noun(c NounCase) finding.Explanation {
	n := newNounCase(c)
	var v verdict
	switch {
	case c.From == c.To:
		v = verdict{id: "article.wording"}
	case c.From.Article == c.To.Article && c.To.Plural:
		v = n.whyPlural()
	case c.From.Article == c.To.Article:
		v = n.whySingular()
	case c.To.Article == "the":
		v = n.whyThe()
	case c.To.Article == "a":
		v = n.whyA()
	default:
		v = n.whyNoArticle()
	}
	blanks := map[string]string{
		"noun": n.head(false), "head": n.head(c.To.Plural), "plural": n.head(true), "fixed": n.spell(c.To),
		"with-a": n.spell(Form{Article: "a"}), "with-the": n.spell(Form{"the", c.To.Plural}), "as-plural": n.spell(Form{Plural: true}),
	}
	explanation := v.explain(blanks)
	for _, id := range n.afterthoughts(v) {
		explanation.Reason = card.Join(explanation.Reason, verdict{id: id}.explain(blanks).Reason)
	}
	return explanation
}

// IsDecisive reports whether a noun's reason leaves no other form to choose.
func IsDecisive(e finding.Explanation) bool { return listed("@decisive", e.ID) }

func newNounCase(c NounCase) *nounCase {
	n := &nounCase{NounCase: c, tokens: c.Sentence.Tokens, body: c.Phrase.Start, before: c.Phrase.Start - 1}
	if n.noun = n.at(c.Phrase.Head).Lower; c.From.Plural {
		n.noun = english.Lemma(n.noun, "NNS")
	}
	if n.at(n.body).Tag == "PDT" {
		n.before = n.body
		n.body++
	}
	if english.IsArticle(n.at(n.body).Lower) && n.body < c.Phrase.Head {
		n.body++
	}
	n.usage = countability.Find(n.noun)
	return n
}

// afterthoughts names the sentences that follow the reason: what another likely form would mean.
func (n *nounCase) afterthoughts(v verdict) (ids []string) {
	if n.From.Article != n.To.Article && n.From.Plural != n.To.Plural && n.To.Article == "the" {
		ids = append(ids, "also.number")
	}
	if !listed("@open-to-choice", v.id) {
		return ids
	}
	switch {
	case n.To.Article != "the" && n.From.Article != "the" && slices.ContainsFunc(n.Also, func(f Form) bool { return f.Article == "the" }):
		ids = append(ids, "also.the")
	case n.To.Article != "a" && n.From.Article != "a" && slices.Contains(n.Also, Form{Article: "a"}):
		ids = append(ids, "also.a")
	case !n.To.Plural && !n.From.Plural && slices.Contains(n.Also, Form{Plural: true}):
		ids = append(ids, "also.plural")
	}
	return ids
}

func (n *nounCase) head(plural bool) string {
	written := n.word(n.Phrase.Head)
	switch {
	case plural == n.From.Plural:
		return written
	case plural:
		return english.MatchCase(written, english.Plural(n.noun))
	}
	return english.MatchCase(written, n.noun)
}

// spell writes the phrase in a form.
func (n *nounCase) spell(f Form) string {
	phrase := strings.TrimSpace(n.words(n.body, n.Phrase.Head) + " " + n.head(f.Plural))
	switch f.Article {
	case "a":
		return english.Indefinite(phrase) + " " + phrase
	case "the":
		return "the " + phrase
	}
	return phrase
}

// modifier returns the first word before the head that is in a list, or "".
func (n *nounCase) modifier(list string) string {
	for i := n.body; i < n.Phrase.Head; i++ {
		if listed(list, n.at(i).Lower) {
			return n.at(i).Lower
		}
	}
	return ""
}

// capitalised reports whether the writer treats the head as a name, whatever its tag.
func (n *nounCase) capitalised() bool {
	head := n.at(n.Phrase.Head)
	return isName(head) || n.Phrase.Head > 0 && head.Text != head.Lower
}

func (n *nounCase) unmodified() bool { return n.body == n.Phrase.Head }

// setPhrase returns the phrase as fixed, with the word before it, if a list has it.
func (n *nounCase) setPhrase(list string) string {
	fixed, lead := n.spell(n.To), n.at(n.before)
	if !listed(list, lead.Lemma, strings.ReplaceAll(strings.ToLower(fixed), " ", "_")) {
		return ""
	}
	return lead.Lemma + " " + fixed
}

// partitive returns "one of", "most of" and the like if they come just before the phrase.
func (n *nounCase) partitive(list string) string {
	if n.at(n.before).Lower == "of" && listed(list, n.at(n.before-1).Lower) {
		return n.at(n.before-1).Lower + " of"
	}
	return ""
}

func (n *nounCase) uncountable() bool {
	return n.usage.Class == countability.Uncountable || n.usage.Mass >= mostlyMass
}

func (n *nounCase) countable() bool { return n.usage.Class == countability.Countable }

// standsBare reports whether the writer left a countable singular with no determiner at all.
func (n *nounCase) standsBare() bool {
	return n.From == Form{} && n.Phrase.Determiner < 0 && n.countable()
}
