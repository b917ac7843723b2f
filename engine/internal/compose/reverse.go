package compose

import (
	"slices"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/phrasetable"
)

// Japanese returns the Japanese for an English word or phrase, likeliest first.
func (c *Composer) Japanese(phrase string, most int) []string {
	sentences := english.Split(phrase)
	if len(sentences) != 1 {
		return nil
	}
	var found []string
	for _, key := range englishKeys(sentences[0].Tokens) {
		for _, table := range slices.Backward(c.tables()) {
			for _, e := range table.Get(phrasetable.ByEnglish, key) {
				if len(found) < most && !slices.Contains(found, e.Text) {
					found = append(found, e.Text)
				}
			}
		}
	}
	return found
}

// englishKeys lists a phrase as written, then as the tables may have it.
func englishKeys(tokens []english.Token) []string {
	var written []string
	for _, t := range tokens {
		if t.Kind != english.Punct {
			written = append(written, t.Lower)
		}
	}
	if len(written) == 0 {
		return nil
	}
	plain := slices.Clone(written)
	for i, word := range plain {
		if among(word, "my your his her our their") {
			plain[i] = "one's"
		}
	}
	if len(plain) > 1 && among(plain[0], "a an the to") {
		plain = plain[1:]
	}
	verb, noun := slices.Clone(plain), slices.Clone(plain)
	verb[0], noun[len(noun)-1] = english.Lemma(verb[0], "VBD"), english.Singular(noun[len(noun)-1])
	doing := slices.Concat([]string{english.Lemma(plain[0], "VBG")}, plain[1:])
	forms := [][]string{written, plain, noun, verb, doing}
	if n := len(verb); n > 2 && isPreposition(verb[n-1]) {
		forms = append(forms, verb[:n-1]) // the miner leaves the "to" of "look forward to" with the object
	}
	var keys []string
	for _, words := range forms {
		if key := phrasetable.Join(words); !slices.Contains(keys, key) {
			keys = append(keys, key)
		}
	}
	return keys
}
