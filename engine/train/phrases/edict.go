package main

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/encoding/japanese"

	"eisaku/resources/provenance"
)

const edictFile = "/usr/share/edict/edict"

// headword is one line of EDICT.
type headword struct {
	word, reading string
	common        bool
	senses        []sense
}

type sense struct {
	tags    []string
	glosses []string // as written, notes included
}

func (s *sense) has(tags ...string) bool {
	return slices.ContainsFunc(tags, func(tag string) bool { return slices.Contains(s.tags, tag) })
}

func (s *sense) hasPrefix(prefix string) bool {
	return slices.ContainsFunc(s.tags, func(tag string) bool { return strings.HasPrefix(tag, prefix) })
}

var (
	leadingTag = regexp.MustCompile(`^\(([a-zA-Z0-9,:-]+)\) `)
	partTag    = regexp.MustCompile(`^(n|pn|num|exp|int|conj|adv|prt|suf|pref|ctr|cop|unc|aux|adj|v[1-5kzrnsti])($|[,-]|[a-z]($|[,-])|aru)`)
)

func readEDICT(record *provenance.Record, visit func(headword)) error {
	decoder := japanese.EUCJP.NewDecoder()
	return record.Lines(edictFile, func(encoded string) {
		if line, err := decoder.String(encoded); err == nil && !strings.HasPrefix(line, "\u3000") {
			visit(parseEDICT(line))
		}
	})
}

func parseEDICT(line string) headword {
	head, body, _ := strings.Cut(line, " /")
	word, reading, _ := strings.Cut(head, " [")
	h := headword{word: word, reading: strings.TrimSuffix(reading, "]")}
	var spelling []string // tags before the first part of speech hold for every sense
	for field := range strings.SplitSeq(strings.TrimSuffix(body, "/"), "/") {
		if field == "(P)" {
			h.common = true
			continue
		}
		var tags []string
		opens := len(h.senses) == 0
		for strings.HasPrefix(field, "(") {
			tag := leadingTag.FindStringSubmatch(field)
			if tag == nil {
				break
			}
			if partTag.MatchString(tag[1]) {
				if opens = true; len(h.senses) == 0 && spelling == nil {
					spelling = append([]string{}, tags...)
				}
			}
			tags, field = append(tags, strings.Split(tag[1], ",")...), field[len(tag[0]):]
		}
		if opens {
			h.senses = append(h.senses, sense{tags: append(tags, spelling...)})
		}
		last := &h.senses[len(h.senses)-1]
		last.glosses = append(last.glosses, field)
	}
	return h
}

var (
	governed  = regexp.MustCompile(`^(to [a-z ]+) \((by|for|to|at|with|of|into|from|on|in|about)( (someone|something|a |an |the )[^()]*)?\)$`)
	describes = regexp.MustCompile(`^(used (to|for|as|in|when|with|after|before) .|indicates? |counter for |expresses |(honorific|polite|nominalizing) (suffix|prefix))`)
	note      = regexp.MustCompile(`\s*\([^()]*\)`)
	plainText = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9 ',.-]*[A-Za-z0-9.]$|^I$`)
)

// cleanGloss drops a gloss's notes and cuts it into tokens. It returns nothing for a description.
func cleanGloss(gloss string) []string {
	if strings.HasSuffix(gloss, ")") {
		gloss = governed.ReplaceAllString(gloss, "$1 $2")
	}
	for strings.Contains(gloss, "(") && note.MatchString(gloss) {
		gloss = note.ReplaceAllString(gloss, "")
	}
	gloss = strings.Trim(gloss, " !?")
	if !plainText.MatchString(gloss) || strings.Contains(gloss, "..") || describes.MatchString(gloss) {
		return nil
	}
	isVerb := strings.HasPrefix(gloss, "to ")
	var tokens []string
	for word := range strings.FieldsSeq(strings.ReplaceAll(gloss, ",", " ,")) {
		switch stem, owns := strings.CutSuffix(word, "'s"); {
		case word == "etc." || word == "e.g." || word == "esp." || word == "i.e." || word == "usu.":
			return nil
		case isVerb && (word == "something" || word == "someone" || word == "somebody"):
		case owns && word != "one's":
			tokens = append(tokens, stem, "'s")
		default:
			tokens = append(tokens, word)
		}
	}
	return tokens
}
