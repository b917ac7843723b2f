package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/ngram"
	"eisaku/engine/internal/phrasetable"
)

// nounForms is how a noun is used in the English counts and then in the parallel text.
func (s *search) nounForms(p *phrase) [phrasetable.FormCount]float32 {
	noun := p.words[p.head]
	chances, ok := s.formsOf[noun]
	if !ok {
		chances = blend(s.countedForms(strings.ToLower(noun), usualForms(p)), 12, s.habit(noun, phrasetable.Noun))
		s.formsOf[noun] = chances
	}
	return chances
}

// countedForms moves chances towards what the counts show of a noun's articles and plural.
func (s *search) countedForms(noun string, chances [phrasetable.FormCount]float32) [phrasetable.FormCount]float32 {
	count := func(words ...string) float32 { return float32(s.counts.Count(words...)) }
	one, many := count(noun), count(english.Plural(noun))
	if english.Plural(noun) == noun {
		many = 0
	}
	if one+many == 0 {
		return chances
	}
	// A noun after "of" or "with" has no article; about a quarter of bare nouns stand there.
	bare, indefinite := 4*(count("of", noun)+count("with", noun)), 1.6*count(english.Indefinite(noun), noun)
	definite, owned := count("the", noun), 2*(count("his", noun)+count("my", noun))
	if many > one/8 {
		bare /= 4 // a countable noun is bare only as a modifier
	}
	all := bare + indefinite + definite + owned
	singulars, trust := one/(one+many), 0.9*all/(all+20)
	for f, seen := range []float32{bare, indefinite, definite, owned} {
		chances[f] = (1-trust)*chances[f] + trust*singulars*seen/max(all, 1)
	}
	plurals := chances[phrasetable.Plural] + chances[phrasetable.PluralDefinite] + chances[phrasetable.PluralOwned]
	trust = 0.95 * (one + many) / (one + many + 20)
	for f := phrasetable.Plural; f < phrasetable.FormCount; f++ {
		chances[f] *= 1 - trust + trust*(1-singulars)/plurals
	}
	return chances
}

// collocates measures how much more often than by chance a verb takes its
// object's head, in any tense and with any article. Fluency sees only one of these.
func (s *search) collocates(p *phrase) float32 {
	verb, rest := p.words[p.head], p.words[p.head+1:]
	between := ""
	if len(rest) > 1 && (isPreposition(rest[0]) || among(rest[0], verbParticles)) {
		between, rest = rest[0], rest[1:]
	}
	if end := slices.IndexFunc(rest, isPreposition); end >= 0 {
		rest = rest[:end]
	}
	if verb == "be" || len(rest) == 0 || !p.hasObject && between == "" {
		return 0
	}
	key := [3]string{verb, between, english.Singular(strings.ToLower(rest[len(rest)-1]))}
	pull, ok := s.pulls[key]
	if !ok {
		lead := [][]string{slices.Compact([]string{verb, english.Conjugate(verb, "VBD"), english.Conjugate(verb, "VBG")})}
		nouns := slices.Compact([]string{key[2], english.Plural(key[2])})
		expected := float64(s.sum(lead...)) * float64(s.sum(nouns)) / float64(s.counts.Total()+1)
		if between != "" {
			lead = append(lead, []string{between})
		}
		together := s.sum(append(lead, nouns)...) + s.sum(append(lead, []string{"the", "a", "an", "his", "their"}, nouns)...)
		pull = max(0, logOf((float64(together)+2)/(expected+2)))
		s.pulls[key] = pull
	}
	return pull
}

func (s *search) sum(slots ...[]string) int {
	weighted, _ := s.counts.Sum(slots...)
	return weighted
}

// uses counts a phrase in the corpora, or 0 if it is longer than they count.
func (s *search) uses(words []string) int {
	if len(words) > ngram.MaxWords {
		return 0
	}
	return s.counts.Count(lowered(s.slot.resolved(words))...)
}

// isPersonNoun reports a noun that "who" follows more often than "which".
func isPersonNoun(counts *ngram.Counts, noun string) bool {
	one := english.Singular(noun)
	if among(one, personNouns) || among(noun, personNouns) {
		return true
	}
	forms := []string{one, english.Plural(one)}
	who, _ := counts.Sum(forms, []string{"who"})
	which, _ := counts.Sum(forms, []string{"which"})
	return who > 2*which+2 || who >= which && (strings.HasSuffix(one, "ist") || strings.HasSuffix(one, "ian") || strings.HasSuffix(one, "man") || strings.HasSuffix(one, "er"))
}

// isDoneByPeople reports a verb that often follows "I" or "we".
func (s *search) isDoneByPeople(verb string) bool {
	past := []string{english.Conjugate(verb, "VBD")}
	return 20*s.sum([]string{"i", "we"}, past) > s.sum(past)
}

// isDoneToPeople reports a verb that "me" often follows.
func (s *search) isDoneToPeople(verb string) bool {
	past := []string{english.Conjugate(verb, "VBD")}
	return 40*s.sum(past, []string{"me", "us"}) > s.sum(past)
}

// cannotBe reports a noun that the slot's subject, a person, is said to be but cannot: "I am shyness".
func (s *search) cannotBe(noun *phrase) bool {
	return !s.slot.alone && among(s.slot.person.subject, "I we he she") && !noun.pronoun && !noun.quantity && !noun.isName() &&
		!isPersonNoun(s.counts, strings.ToLower(noun.headWord()))
}
