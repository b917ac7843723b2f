package reason

import "eisaku/engine/internal/english"

// pluralCue looks for a word that plainly asks for a plural.
func (n *nounCase) pluralCue() verdict {
	if n.at(n.before).Lower == "of" && n.at(n.before-1).Is("one", "each") {
		return verdict{"number.one-of", n.at(n.before-1).Lower + " of"}
	}
	for i := n.body; i < n.Phrase.Head; i++ {
		word := n.at(i)
		isYear := word.Kind == english.Number && len(word.Text) == len("2020")
		if word.Tag == "CD" && !word.Is("one", "1") && !isYear && n.To.Article != "a" {
			return verdict{"number.numeral", n.word(i)}
		}
	}
	if word := n.modifier("@more-than-one"); word != "" {
		return verdict{"number.quantifier", word}
	}
	if phrase := n.partitive("@many-of"); phrase != "" {
		return verdict{"number.quantifier", n.withArticle(phrase)}
	}
	return verdict{}
}

// withArticle turns "number of" into "a number of" where the sentence has that.
func (n *nounCase) withArticle(partitive string) string {
	if article := n.at(n.before - 2).Lower; oneOf(article, "a", "the") {
		return article + " " + partitive
	}
	return partitive
}

func (n *nounCase) whyPlural() verdict {
	if v := n.pluralCue(); v.id != "" {
		return v
	}
	if phrase := n.setPhrase("@phrases-with-plural"); phrase != "" {
		return verdict{"number.set-phrase", phrase}
	}
	amount := ""
	if n.To.Article == "" {
		amount = n.modifier("@any-amount")
	}
	if phrase := n.partitive("@any-amount-of"); phrase != "" {
		amount = n.withArticle(phrase)
	}
	switch verb := n.verb(); {
	case listed("@usually-plural", n.head(true)):
		return verdict{id: "number.usually-plural"}
	case amount != "" && !n.uncountable():
		return verdict{"number.amount", amount}
	case oneOf(verb, "are", "were"):
		return verdict{"number.plural-verb", verb}
	case n.standsBare() && oneOf(n.at(n.before).Lemma, "like", "love", "hate") && n.at(n.before).IsVerb():
		return verdict{id: "number.like-plural"}
	case n.standsBare():
		return verdict{id: "number.bare-singular"}
	}
	return verdict{id: "number.plural"}
}

// verb returns the word right after the phrase, or before it in "there is", if the phrase is its only subject.
func (n *nounCase) verb() string {
	switch {
	case n.followsThereIs() && n.child(n.Phrase.Head, "conj") < 0:
		return n.at(n.skipAdverbs(n.before, -1)).Lower
	case oneOf(n.at(n.Phrase.Head).Relation, "nsubj", "nsubj:pass") && !n.at(n.before).Is("and", "of"):
		return n.at(n.Phrase.End).Lower
	}
	return ""
}

func (n *nounCase) whySingular() verdict {
	if phrase := n.setPhrase("@phrases-without-article"); phrase != "" {
		return verdict{"number.set-phrase", phrase}
	}
	switch verb := n.verb(); {
	case n.modifier("@one-by-one") != "":
		return verdict{"number.each", n.modifier("@one-by-one")}
	case n.To.Article == "a":
		return verdict{"number.one", n.at(n.body - 1).Lower}
	case n.uncountable():
		return verdict{id: "number.uncountable"}
	case n.modifier("@just-one") != "":
		return verdict{"number.one", n.modifier("@just-one")}
	case n.at(n.Phrase.End).IsNoun() && n.at(n.Phrase.Head).Relation == "compound":
		return verdict{"number.before-noun", n.word(n.Phrase.End)}
	case oneOf(verb, "is", "was", "has") || verb != "" && n.at(n.Phrase.End).Tag == "VBZ":
		return verdict{"number.singular-verb", verb}
	case n.usage.Mass >= mostlyMass/2:
		return verdict{id: "number.uncountable-here"}
	}
	return verdict{id: "number.singular"}
}
