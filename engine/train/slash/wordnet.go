package main

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"eisaku/engine/internal/doi"
	"eisaku/resources/provenance"
)

type synset struct {
	file   string // the lexicographer's file, such as noun.animal, by number
	parent string // its first hypernym, or the head of an adjective's cluster
}

// part is WordNet's data for one part of speech.
type part struct {
	synsets    map[string]synset
	firstSense map[string]string
	depths     [2]int // where in the hierarchy the middle and narrow classes lie
}

// readWordNet flattens WordNet to three levels, like the paper's thesaurus: a
// word's commonest sense gives its lexicographer's file and two of its ancestors.
func readWordNet(record *provenance.Record, dir string) (doi.Placing, error) {
	parts := map[string]*part{}
	for upos, name := range map[string]string{"NOUN": "noun", "VERB": "verb", "ADJ": "adj", "ADV": "adv"} {
		p := &part{synsets: map[string]synset{}, firstSense: map[string]string{}, depths: [2]int{0, 1}}
		if upos == "NOUN" {
			p.depths = [2]int{4, 6}
		}
		if err := record.Lines(filepath.Join(dir, "data."+name), p.addSynset); err != nil {
			return nil, err
		}
		if err := record.Lines(filepath.Join(dir, "index."+name), p.addWord); err != nil {
			return nil, err
		}
		parts[upos] = p
	}
	return func(upos, lemma string) (classes [3]string, found bool) {
		if p := parts[upos]; p != nil && p.firstSense[lemma] != "" {
			return p.classes(p.firstSense[lemma]), true
		}
		return classes, false
	}, nil
}

func (p *part) addSynset(line string) {
	line, _, _ = strings.Cut(line, "|")
	fields := strings.Fields(line)
	if strings.HasPrefix(line, " ") || len(fields) < 4 {
		return
	}
	s := synset{file: fields[1]}
	upward := slices.IndexFunc(fields, func(f string) bool { return f == "@" || f == "@i" || f == "&" && fields[2] == "s" })
	if upward > 0 {
		s.parent = fields[upward+1]
	}
	p.synsets[fields[0]] = s
}

func (p *part) addWord(line string) {
	fields := strings.Fields(line)
	if strings.HasPrefix(line, " ") || len(fields) < 4 {
		return
	}
	if senses, err := strconv.Atoi(fields[2]); err == nil {
		p.firstSense[fields[0]] = fields[len(fields)-senses]
	}
}

func (p *part) classes(sense string) [3]string {
	var path []string
	for at := sense; at != "" && !slices.Contains(path, at); at = p.synsets[at].parent {
		path = append(path, at)
	}
	slices.Reverse(path)
	last := len(path) - 1
	return [3]string{p.synsets[sense].file, path[min(p.depths[0], last)], path[min(p.depths[1], last)]}
}
