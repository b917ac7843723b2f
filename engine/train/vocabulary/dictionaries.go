package main

import (
	"regexp"
	"strings"

	"golang.org/x/text/encoding/japanese"

	"eisaku/engine/internal/vocabulary"
	"eisaku/resources/provenance"
)

// vote is one dictionary's support for a Japanese word.
type vote struct {
	japanese string
	weight   float64
}

type partKey struct {
	base string
	part vocabulary.Part
}

type dictionaries struct {
	edict        map[partKey][]vote // read backwards, from its glosses
	headwords    map[string][vocabulary.Parts]bool
	ejdict, mgsl map[string][]vote // neither gives the part of speech
}

var (
	roundBrackets = regexp.MustCompile(`\([^()]*\)|\{[^{}]*\}`)
	anyBrackets   = regexp.MustCompile(`\([^()]*\)|（[^（）]*）|《[^《》]*》|〈[^〈〉]*〉|\[[^\[\]]*\]`)
	leadingLabels = regexp.MustCompile(`^(\([^()]*\) )+`)
	unfitLabel    = regexp.MustCompile(`[(,](arch|obs|obsc|vulg|sl|m-sl|net-sl|derog|sens|X|col|abbr|iK|oK|io|ik|ok|hon|hum|rare|chn|poet)[,)]`)
	laterSense    = regexp.MustCompile(`\(([2-9]|\d\d)\)`)
	objectMarker  = regexp.MustCompile(`^…*を|^…+[にとがのへで]?`)
	japaneseWord  = regexp.MustCompile(`^[\p{Han}\p{Hiragana}\p{Katakana}ー々]{1,10}$`)
)

func readDictionaries(record *provenance.Record, edict string, words usages) (*dictionaries, error) {
	d := &dictionaries{map[partKey][]vote{}, map[string][vocabulary.Parts]bool{}, map[string][]vote{}, map[string][]vote{}}
	decoder := japanese.EUCJP.NewDecoder()
	err := record.Lines(edict, func(line string) {
		if line, err := decoder.String(line); err == nil {
			d.addEDICT(line)
		}
	})
	if err != nil {
		return nil, err
	}
	if err := record.Lines("lexicon/ejdict.tsv.xz", func(line string) { d.addEJDict(line, words) }); err != nil {
		return nil, err
	}
	rank := 0
	return d, record.Lines("lexicon/mgsl.tsv.xz", func(line string) {
		base, glosses, _ := strings.Cut(line, "\t")
		if rank++; words[base] != nil && words[base].rank == 0 {
			words[base].rank = rank
		}
		for i, gloss := range strings.Split(glosses, "|") {
			d.mgsl[base] = appendVote(d.mgsl[base], gloss, 1.2+0.6*one(i == 0))
		}
	})
}

func appendVote(votes []vote, gloss string, weight float64) []vote {
	gloss = objectMarker.ReplaceAllString(strings.Trim(anyBrackets.ReplaceAllString(gloss, ""), " 〜～"), "")
	if !japaneseWord.MatchString(gloss) {
		return votes
	}
	return append(votes, vote{gloss, weight})
}

func (d *dictionaries) addEJDict(line string, words usages) {
	bases, senses, _ := strings.Cut(line, "\t")
	var votes []vote
	for i, sense := range strings.Split(senses, " / ") {
		for gloss := range strings.FieldsFuncSeq(anyBrackets.ReplaceAllString(sense, ""), func(r rune) bool { return strings.ContainsRune(",;・、", r) }) {
			weight := 0.6 + 0.4*one(i == 0) + 0.6*one(strings.Contains(gloss, "『"))
			votes = appendVote(votes, strings.NewReplacer("『", "", "』", "").Replace(gloss), weight)
		}
	}
	for base := range strings.SplitSeq(bases, ",") {
		base = strings.TrimSpace(base)
		d.ejdict[base] = append(d.ejdict[base], votes...)
		if use := words[base]; use != nil && strings.Contains(senses, "『") {
			use.basic = true
		}
	}
}
