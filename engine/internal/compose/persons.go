package compose

import (
	"slices"
	"strings"
)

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

func pronounOfPerson(noun string) string {
	return either(among(noun, "woman girl mother sister daughter wife aunt grandmother grandma lady queen mom mary ms. mrs."), "she", "he")
}

// resolved returns the words with this person's for "one's" and "oneself".
func (p person) resolved(words []string) []string {
	words = slices.Clone(words)
	for i, word := range words {
		switch word {
		case "one's":
			words[i] = p.owner
		case "oneself":
			words[i] = p.self
		}
	}
	return words
}

// ownerOf is the person that "one's" means in the predicate of a subject.
func (p *phrase) ownerOf(agrees string) (person, bool) {
	if p.pronoun || !p.isPerson() {
		who, ok := personOf(agrees)
		return who, ok && p.pronoun
	}
	return personOf(either(agrees == "they", agrees, pronounOfPerson(p.headWord())))
}
