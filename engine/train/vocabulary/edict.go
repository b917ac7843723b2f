package main

import (
	"slices"
	"strings"

	"eisaku/engine/internal/vocabulary"
)

func (d *dictionaries) addEDICT(line string) {
	head, body, _ := strings.Cut(line, " /")
	written, reading, _ := strings.Cut(strings.TrimSuffix(head, "]"), " [")
	common := strings.HasSuffix(body, "/(P)/")
	var labels string
	first := true
	for gloss := range strings.SplitSeq(body, "/") {
		if found := leadingLabels.FindString(gloss); found != "" {
			labels = found
		}
		word := written
		if reading != "" && strings.Contains(labels, "(uk)") {
			word = reading
		}
		if gloss == "" || unfitLabel.MatchString(labels) || !japaneseWord.MatchString(word) {
			continue
		}
		gloss = strings.TrimSpace(roundBrackets.ReplaceAllString(gloss, ""))
		base, infinitive := strings.CutPrefix(gloss, "to ")
		weight := 0.6 + 0.6*one(common) + 0.3*one(!laterSense.MatchString(labels)) + 0.3*one(first)
		parts := d.headwords[word]
		for part, form := range forms(word, labels) {
			parts[part] = parts[part] || form != ""
			if key := (partKey{base, vocabulary.Part(part)}); form != "" && infinitive == (key.part == vocabulary.Verb) && !strings.Contains(base, " ") {
				d.edict[key] = append(d.edict[key], vote{form, weight})
			}
		}
		d.headwords[word], first = parts, false
	}
}

// forms gives the shape in which a word list shows an EDICT word for each part of speech that it can be.
func forms(word, labels string) (forms [vocabulary.Parts]string) {
	codes := strings.FieldsFunc(labels, func(r rune) bool { return strings.ContainsRune("(), ", r) })
	for _, code := range slices.Backward(codes) {
		switch {
		case code == "n" || code == "n-t" || code == "n-adv":
			forms[vocabulary.Noun] = word
		case code == "vs":
			forms[vocabulary.Verb] = word + "する"
		case strings.HasPrefix(code, "v5") || code == "v1" || code == "vk" || code == "vz" || code == "vs-s" || code == "vs-i":
			forms[vocabulary.Verb] = word
		case code == "adj-i" || code == "adj-pn" || code == "adj-f" && !isKanji(lastRune(word)):
			forms[vocabulary.Adjective] = word
		case code == "adj-na":
			forms[vocabulary.Adjective] = word + "な"
		case code == "adj-no":
			forms[vocabulary.Adjective] = word + "の"
		case code == "adv":
			forms[vocabulary.Adverb] = word
		case code == "conj" || code == "pn" || code == "exp" || code == "int":
			forms[vocabulary.Other] = word
		}
	}
	return forms
}
