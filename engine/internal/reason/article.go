package reason

import (
	"strings"

	"eisaku/engine/internal/countability"
	"eisaku/engine/internal/english"
)

func (n *nounCase) whyThe() verdict {
	head, lead := n.at(n.Phrase.Head), n.at(n.before)
	if phrase := n.setPhrase("@phrases-with-the"); phrase != "" {
		return verdict{"article.set-phrase-the", phrase}
	}
	for i := n.body; i < n.Phrase.Head; i++ {
		switch word := n.at(i); {
		case word.Tag == "RBS" || word.Lower == "most" && n.at(i+1).Tag == "JJ" && !n.To.Plural:
			return verdict{"article.superlative", n.words(i, i+2)}
		case word.Tag == "JJS" && word.Lower != "most":
			return verdict{"article.superlative", word.Lower}
		case listed("@ordinals", word.Lower):
			return verdict{"article.ordinal", word.Lower}
		case listed("@singling-out", word.Lower):
			return verdict{"article.only-one", word.Lower}
		}
	}
	switch partitive := n.partitive("@parts-of-a-group"); {
	case listed("@unique", n.noun) && n.unmodified() && !n.To.Plural:
		return verdict{id: "article.unique"}
	case head.Kind == english.Number && n.at(n.Phrase.End).Lower == "of" && listed("@months", n.at(n.Phrase.End+1).Lower):
		return verdict{id: "article.date"}
	case n.capitalised() && (listed("@names-with-the", head.Lower) || n.modifier("@names-with-the") != ""):
		return verdict{id: "article.name-with-the"}
	case n.capitalised() && !n.Mentioned && n.at(n.Phrase.End).Lower != "of":
		return verdict{id: "article.the"}
	case listed("@instruments", n.noun) && oneOf(lead.Lemma, "play", "practice", "practise", "learn"):
		return verdict{id: "article.instrument"}
	case partitive != "":
		return verdict{"article.part-of-group", partitive}
	case n.at(n.Phrase.End).Lower == "of":
		return verdict{"article.of-phrase", n.ofPhrase()}
	case n.hasRelativeClause():
		return verdict{"article.relative-clause", n.words(n.Phrase.End, n.Phrase.End+2)}
	case n.Mentioned:
		return verdict{id: "article.already-mentioned"}
	case listed("@everyday-places", n.noun) && n.unmodified() && lead.Tag == "IN" && !n.To.Plural:
		return verdict{id: "article.everyday-place"}
	case n.standsBare() && !n.To.Plural:
		return verdict{id: "article.bare-singular-the"}
	}
	return verdict{id: "article.the"}
}

// ofPhrase spells the "of …" after the phrase, up to its noun.
func (n *nounCase) ofPhrase() string {
	const longest = 5
	of := n.Phrase.End
	if noun := n.at(of).Head; noun > of && noun < of+longest {
		return n.words(of, noun+1)
	}
	return "of …"
}

// hasRelativeClause wants both the parse and the next word to show a clause.
func (n *nounCase) hasRelativeClause() bool {
	next := n.at(n.Phrase.End)
	return n.child(n.Phrase.Head, "acl:relcl") >= 0 && (next.Tagged("WDT", "WP", "WRB", "PRP") || next.Lower == "that")
}

func (n *nounCase) whyA() verdict {
	lead := n.at(n.skipAdverbs(n.before, -1))
	if phrase := n.setPhrase("@phrases-with-a"); phrase != "" {
		return verdict{"article.set-phrase-a", phrase}
	}
	switch first := n.at(n.body).Lower; {
	case oneOf(first, "few", "little") && (n.To.Plural || n.uncountable()):
		return verdict{"article.a-few", first}
	case n.noun == "time" && first == "long":
		return verdict{"article.set-phrase-a", "a long time"}
	case listed("@amounts", n.noun) && n.at(n.Phrase.End).Lower == "of" || oneOf(n.noun, "lot", "bit"):
		return verdict{id: "article.amount"}
	case n.at(n.before).Is("once", "twice", "times") && listed("@time-units", n.noun):
		return verdict{id: "article.per"}
	case n.To.Plural:
		return verdict{id: "article.wording"}
	case n.From.Plural:
		return verdict{id: "article.just-one"}
	case n.at(n.before).Is("such", "what", "quite") || first == "such":
		return verdict{id: "article.such-a"}
	case listed("@jobs", n.noun) && oneOf(lead.Lemma, "be", "become", "as") && !n.followsThereIs():
		return verdict{id: "article.job"}
	case n.followsThereIs():
		return verdict{id: "article.there-is"}
	case n.From.Article == "the" && !n.Mentioned:
		return verdict{id: "article.first-mention"}
	case n.From.Article == "the":
		return verdict{id: "article.any-one"}
	case n.standsBare() && oneOf(lead.Lemma, "be", "become") && n.at(n.Phrase.End).Tag != "POS":
		return verdict{id: "article.one-of-a-kind"}
	case n.standsBare() && !n.Mentioned:
		return verdict{id: "article.bare-singular-new"}
	case n.standsBare():
		return verdict{id: "article.bare-singular"}
	}
	return verdict{id: "article.a"}
}

func (n *nounCase) followsThereIs() bool {
	be := n.skipAdverbs(n.before, -1)
	return n.at(be).Lemma == "be" && n.at(be-1).Lower == "there"
}

// otherDeterminer returns a word such as "my" or "this" that stands beside the article, or "".
func (n *nounCase) otherDeterminer() string {
	if word := n.at(n.body); word.Tag == "PRP$" || listed("@determiners", word.Lower) {
		return word.Lower
	}
	if word := n.at(n.before); word.Is("my", "your", "our", "their", "every", "another") {
		return word.Lower
	}
	return ""
}

func (n *nounCase) whyNoArticle() verdict {
	if other := n.otherDeterminer(); other != "" {
		return verdict{"article.beside-determiner", other}
	}
	if v := n.bareByCustom(); v.id != "" {
		return v
	}
	head := n.at(n.Phrase.Head)
	switch {
	case n.From.Article == "a" && n.From.Plural && n.To.Plural:
		return verdict{id: "article.a-with-plural"}
	case isName(head) && !n.To.Plural && n.usage.Class == countability.Unknown || listed("@areas", n.noun) && isName(head) && n.unmodified():
		return verdict{id: "article.name"}
	case n.capitalised():
	case n.To.Plural && n.From.Article == "a":
		if v := n.pluralCue(); v.id != "" {
			return v
		}
		return verdict{id: "article.plural-not-one"}
	case n.at(n.body).Lower == "most" && n.To.Plural:
		return verdict{id: "article.most"}
	case n.To.Plural:
		return verdict{id: "article.generic-plural"}
	case n.uncountable() && n.From.Article == "a":
		return verdict{id: "article.uncountable"}
	case n.From.Article == "the" && (n.uncountable() || listed("@abstractions", n.noun)):
		return verdict{id: "article.generic-uncountable"}
	}
	return verdict{id: "article.none"}
}

// bareByCustom finds the kinds of phrase in which a singular noun has no article.
func (n *nounCase) bareByCustom() verdict {
	if phrase := n.setPhrase("@phrases-without-article"); phrase != "" {
		return verdict{"article.set-phrase-none", phrase}
	}
	if phrase := n.setPhrase("@phrases-with-plural"); phrase != "" {
		return verdict{"number.set-phrase", phrase}
	}
	lead := n.at(n.before)
	switch first := n.at(n.body).Lower; {
	case n.To.Plural:
	case oneOf(first, "last", "next") && listed("@time-units", n.noun):
		return verdict{"article.last-next", first}
	case lead.Lower == "of" && oneOf(n.at(n.before-1).Lemma, "kind", "sort", "type"):
		return verdict{"article.kind-of", n.at(n.before - 1).Lower}
	case !n.unmodified() && !strings.HasSuffix(n.spell(n.To), "high school"):
	case lead.Lower == "by" && listed("@means", n.noun):
		return verdict{id: "article.by-means"}
	case listed("@institutions", n.noun) && lead.Is("to", "at", "in", "after", "from", "before"):
		return verdict{"article.institution", lead.Lower}
	case listed("@meals", n.noun):
		return verdict{id: "article.meal"}
	case listed("@sports", n.noun):
		return verdict{id: "article.sport"}
	case listed("@subjects", n.noun):
		return verdict{id: "article.subject"}
	}
	return verdict{}
}
