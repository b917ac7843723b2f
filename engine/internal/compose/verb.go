package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/phrasetable"
)

const (
	prepositions = `of in on at for with to by from between without into as about after before under over against during through like
among around behind near until upon within toward towards across along above below since than onto`
	// governing are the prepositions that a verb never ends with unless an object follows.
	governing     = "of at for with to from into upon by against"
	verbParticles = "up down out off on in away back over"
	stativeVerbs  = "be have know like love want need believe belong own understand remember resemble contain consist mean seem exist lack depend hate include think"
)

func isPreposition(word string) bool { return among(word, prepositions) }

// describeVerb finds where a verb takes its object.
func (p *phrase) describeVerb() {
	p.head = max(p.head, 0)
	p.objectAt = p.head + 1
	rest := p.words[p.objectAt:]
	p.passive = p.words[p.head] == "be" && len(rest) > 0 && (strings.HasSuffix(rest[0], "ed") || strings.HasSuffix(rest[0], "en"))
	switch {
	case len(rest) == 0:
	case isPreposition(p.last()) || among(p.last(), verbParticles) || p.words[p.head] == "be":
		p.objectAt = len(p.words)
	case !isPreposition(rest[0]) && !strings.HasSuffix(rest[0], "ly") && !among(rest[0], "yesterday today tomorrow tonight last every again together here there"):
		p.hasObject = true
	}
}

// wantsObject reports a verb that ends in a preposition, as "look for" does.
func (p *phrase) wantsObject() bool {
	return p.objectAt == len(p.words) && len(p.words) > p.head+1 && among(p.last(), governing)
}

// takes reports whether a noun can follow a word directly: "go shopping" and "go home", but not "go practice".
func takes(word string, noun *phrase) bool {
	return !among(word, "go come arrive listen belong apologize") ||
		len(noun.words) == 1 && (strings.HasSuffix(noun.words[0], "ing") || among(noun.words[0], "home abroad overseas here there outside"))
}

// withObject gives a verb a dressed noun as its object.
func (p phrase) withObject(object *phrase, chance float64) phrase {
	switch {
	case !takes(p.words[max(p.objectAt, 1)-1], object):
		chance *= 0.001
	case p.hasObject:
		chance *= 0.04
	case p.words[p.head] == "be" && !isPreposition(p.last()) && !p.causative:
		chance *= 0.01
	}
	at := p.objectAt
	if object.pronoun && at == p.head+2 && among(p.words[at-1], verbParticles) {
		at--
	}
	p = p.with(chance, object)
	p.insert(at, object.words...)
	p.hasObject, p.causative = true, false
	p.objectAt = p.head + 1
	return p
}

// finished returns a verb that will get no object from the Japanese.
func (p phrase) finished() phrase {
	if p.causative {
		p = p.with(0.2)
		p.insert(p.objectAt, "someone")
		p.causative = false
	}
	if p.wantsObject() {
		p.words = p.words[:len(p.words)-1]
		p.objectAt = len(p.words)
	}
	return p
}

// conjugated returns a verb in the form of a Penn tag.
func (p phrase) conjugated(tag string) phrase {
	p.replace(p.head, english.Conjugate(p.words[p.head], tag))
	if p.second > 0 {
		p.replace(p.second, english.Conjugate(p.words[p.second], tag))
	}
	return p
}

// under puts a verb, in the form of tag, under other words, whose first is the new head.
func (p phrase) under(tag string, words ...string) phrase {
	if tag != "VB" {
		p = p.conjugated(tag)
	}
	p.insert(0, words...)
	p.head, p.second = 0, 0
	return p
}

// aspects returns a predicate with all of its ending but the tense, the modal
// and the negation. ている has several readings.
func (p phrase) aspects() []phrase {
	e := p.ending
	if e.Passive {
		p = p.under("VBN", "be")
	}
	if lead := strings.Fields(e.Lead); len(lead) > 0 {
		tag := "VBG"
		if lead[len(lead)-1] == "to" {
			tag = "VB"
		}
		p = p.under(tag, lead...)
	}
	switch {
	case e.Experience:
		if p.words[p.head] == "go" && (p.head == len(p.words)-1 || among(p.words[p.head+1], "to abroad overseas there")) {
			p.replace(p.head, "be") // "has gone to" would mean that she is still there
		}
		return []phrase{p.under("VBN", "have")}
	case !e.Continuing || e.Lead != "":
		return []phrase{p}
	}
	if p.words[p.head] == "join" && p.hasObject {
		// 入っている is what came of joining.
		p.replace(p.head, "be")
		p.insert(p.head+1, "in")
		return []phrase{p}
	}
	chances := p.forms
	if among(p.words[p.head], stativeVerbs) {
		chances = [phrasetable.FormCount]float32{phrasetable.Simple: 0.93, phrasetable.Perfect: 0.07}
	}
	var variants []phrase
	for f, variant := range []phrase{phrasetable.Progressive: p.under("VBG", "be"), phrasetable.Simple: p, phrasetable.Perfect: p.under("VBN", "have")} {
		if chances[f] > 0.04 {
			variant.evidence[form] += logOf(float64(chances[f]))
			variant.ending.Experience = phrasetable.Form(f) == phrasetable.Perfect
			variants = append(variants, variant)
		}
	}
	return variants
}

// finite returns one of a predicate's aspects with tense, modal and negation,
// agreeing with a subject pronoun.
func (p phrase) finite(subject string, past bool) phrase {
	e := p.ending
	third := among(subject, "he she it")
	if at := slices.IndexFunc(p.words, func(word string) bool { return among(word, "someone somebody something") }); at >= 0 && e.Negative {
		p.replace(at, "any"+strings.TrimPrefix(p.words[at], "some"))
	}
	switch {
	case e.Modal == "must" && past && !e.Negative:
		p = p.under("VB", "have", "to")
	case e.Modal != "":
		modal := e.Modal
		if past && modal == "can" {
			modal = "could"
		} else if past {
			p = p.under("VBN", "have")
		}
		if e.Negative {
			p.insert(0, "not")
		}
		p.insert(0, modal)
		return p
	}
	tag := "VBP"
	if past {
		tag = "VBD"
	} else if third {
		tag = "VBZ"
	}
	verb := p.words[p.head]
	if e.Negative && verb != "be" && (verb != "have" || !e.Experience) {
		p = p.under("VB", "do")
	}
	p = p.conjugated(tag)
	switch {
	case verb == "be" && past && !third && subject != "I":
		p.replace(p.head, "were")
	case verb == "be" && !past && subject == "I":
		p.replace(p.head, "am")
	}
	if e.Negative && p.ending.Experience && !e.Continuing {
		p.insert(p.head+1, "never")
	} else if e.Negative {
		p.insert(p.head+1, "not")
	}
	return p
}

// contracted returns "do not" as "don't", if the verb has such a form.
func (p phrase) contracted() (phrase, bool) {
	at := slices.Index(p.words, "not")
	if at < 1 || !among(p.words[at-1], "do does did is are was were have has had could should can will") {
		return p, false
	}
	p.replace(at, "n't")
	if stem, ok := map[string]string{"can": "ca", "will": "wo"}[p.words[at-1]]; ok {
		p.replace(at-1, stem)
	}
	return p, true
}

// nonFinite returns one of a predicate's aspects in the form of a tag, with
// "be able to" or "have to" for its modal.
func (p phrase) nonFinite(tag string, keepModal, keepNegative bool) phrase {
	switch {
	case keepModal && p.ending.Modal == "can":
		p = p.under("VB", "be", "able", "to")
	case keepModal && p.ending.Modal == "must" && !p.ending.Negative:
		p = p.under("VB", "have", "to")
	}
	p = p.conjugated(tag)
	if keepNegative && p.ending.Negative {
		p.insert(0, "not")
	}
	return p
}

// complement returns what follows the "be" of a predicate.
func (p phrase) complement(keepNegative bool) (phrase, bool) {
	if p.words[p.head] != "be" || len(p.words) < p.head+2 || p.second > 0 {
		return p, false
	}
	words := slices.Concat(p.words[:p.head], p.words[p.head+1:])
	if keepNegative && p.ending.Negative {
		words = slices.Concat([]string{"not"}, words)
	}
	return p.as(phrasetable.Adjective, words...), true
}

// infinitive returns "to V", or "not to V".
func (p phrase) infinitive() phrase {
	negative := p.ending.Negative
	p = p.nonFinite("VB", true, false)
	p.insert(0, "to")
	if negative {
		p.insert(0, "not")
	}
	return p
}
