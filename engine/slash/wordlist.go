package slash

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/gap"
	"eisaku/engine/internal/vocabulary"
	"eisaku/resources/wording"
)

// term is a word that the list shows at some level.
type term struct {
	Key     string           `json:"key"` // the base form as found; the teacher may change Base
	Base    string           `json:"base"`
	Part    string           `json:"part"`
	Meaning string           `json:"meaning"`
	Grade   vocabulary.Grade `json:"grade"`
	Edited  bool             `json:"edited,omitempty"`
	Added   bool             `json:"added,omitempty"`
	Removed bool             `json:"removed,omitempty"`
}

// listed takes beginners to know the A1 words, and each later level one grade more.
func (t term) listed(level Level) bool {
	return !t.Removed && (t.Added || int(t.Grade) > int(vocabulary.A1)+level.rank())
}

// Entry is a row of the word list.
type Entry struct {
	Key           string // identifies it to the lesson's methods
	Base, Meaning string
	Part          wording.Text // its part of speech, in short
}

// Entries returns the word list at the lesson's level, in the order of the passage.
func (l Lesson) Entries() []Entry {
	parts := map[string]wording.Text{
		"noun": {JA: "名", EN: "n."}, "verb": {JA: "動", EN: "v."}, "adjective": {JA: "形", EN: "adj."}, "adverb": {JA: "副", EN: "adv."},
		vocabulary.PhrasePart: {JA: "熟", EN: "phr."},
	}
	var entries []Entry
	for _, t := range l.terms {
		if t.listed(l.Level) {
			entries = append(entries, Entry{t.Key, t.Base, t.Meaning, parts[t.Part]})
		}
	}
	return entries
}

// WithEntry sets the base form and meaning of the entry with the same key.
func (l Lesson) WithEntry(entry Entry) Lesson {
	return l.withTerm(entry.Key, func(t *term) { t.Base, t.Meaning, t.Edited = entry.Base, entry.Meaning, true })
}

// WithoutEntry takes an entry off the list at every level.
func (l Lesson) WithoutEntry(key string) Lesson {
	return l.withTerm(key, func(t *term) { t.Added, t.Removed = false, true })
}

func (l Lesson) withTerm(key string, edit func(*term)) Lesson {
	if i := l.termIndex(key); i >= 0 {
		l.terms = slices.Clone(l.terms)
		edit(&l.terms[i])
	}
	return l
}

func (l Lesson) termIndex(key string) int {
	return slices.IndexFunc(l.terms, func(t term) bool { return t.Key == key })
}

// WithWord puts a word or phrase on the list at every level. A word of the
// passage is listed under its base form.
func (l Lesson) WithWord(spelling string) (Lesson, error) {
	spelling = strings.Join(strings.Fields(spelling), " ")
	key := strings.ToLower(spelling)
	if key == "" {
		return l, nil
	}
	if i := slices.IndexFunc(l.words, func(w word) bool {
		return w.term != "" && strings.EqualFold(Word{Text: l.text[w.Start:w.End]}.Bare(), key)
	}); i >= 0 {
		key = l.words[i].term
	}
	if l.termIndex(key) < 0 {
		table, err := vocabulary.Shipped()
		if err != nil {
			return l, err
		}
		t := term{Key: key, Base: spelling}
		t.Part, t.Meaning = table.Define(key)
		l.terms = append(slices.Clip(l.terms), t)
	}
	return l.withTerm(key, func(t *term) { t.Added, t.Removed = true, false }), nil
}

// findTerms lists the words and phrases of tagged sentences, keeping what the teacher did to the old list.
func (l *Lesson) findTerms(sentences []gap.Sentence, old []term) error {
	table, err := vocabulary.Shipped()
	if err != nil {
		return err
	}
	own, seen := map[string]term{}, map[string]bool{}
	for _, t := range old {
		if t.Edited || t.Added || t.Removed {
			own[t.Key] = t
		}
	}
	for _, s := range sentences {
		glosses := table.Glosses(s.Tokens)
		for i := range s.Len() {
			at := slices.IndexFunc(s.Word(i), func(t english.Token) bool { return t.Kind == english.Word })
			if at < 0 {
				continue
			}
			found := termOf(glosses[s.FirstToken(i)+at], s.Word(i)[at].Lemma, own)
			if l.words[s.First+i].term = found.Key; found.Key != "" && !seen[found.Key] {
				seen[found.Key], l.terms = true, append(l.terms, found)
			}
		}
	}
	for _, t := range old {
		if t.Added && !seen[t.Key] {
			l.terms = append(l.terms, t)
		}
	}
	return nil
}

// termOf prefers the teacher's own entry, also one for the bare word where a phrase is now found.
func termOf(gloss vocabulary.Gloss, lemma string, own map[string]term) term {
	if kept, found := own[gloss.Base]; found {
		return kept
	}
	if kept := own[lemma]; kept.Edited && gloss.Base != "" {
		return kept
	}
	return term{Key: gloss.Base, Base: gloss.Base, Part: gloss.Part, Meaning: gloss.Meaning, Grade: gloss.Grade}
}
