package main

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"eisaku/japanese"
	"eisaku/japanese/internal/nounclass"
	"eisaku/resources/provenance"
)

// fewestNouns is how many nouns a synset needs below it to become a class.
const fewestNouns = 14

type synset struct {
	id, english string
	hypernyms   []*synset // the shallowest first: that one is the parent in the tree
	depth, tags int
	below       int
	class       *nounclass.Class
}

// category ties one of JUMAN's categories to the synsets that mean the same.
// The first synset is the class of a noun that WordNet lacks.
type category struct {
	name    string
	anchors []string
}

// categories lists the narrower before the wider.
func categories() []category {
	return []category{
		{"人", []string{"00007846"}}, {"組織・団体", []string{"08008335", "07950920"}},
		{"動物-部位", []string{"05220461"}}, {"動物", []string{"00015388"}},
		{"人工物-食べ物", []string{"00021265", "07555863"}},
		{"植物-部位", []string{"13086908"}}, {"植物", []string{"00017222"}},
		{"人工物-衣類", []string{"03051540"}}, {"人工物-乗り物", []string{"04524313"}}, {"人工物-金銭", []string{"13384557", "13329641"}},
		{"場所-施設", []string{"04341686", "03315023", "04564698"}}, {"場所-施設部位", []string{"02735688", "04341686"}},
		{"場所-自然", []string{"09287968", "09225146", "09334396"}},
		{"場所-その他", []string{"00027167"}}, {"場所-機能", []string{"08621598", "00027167"}},
		{"人工物-その他", []string{"00021939"}}, {"自然物", []string{"00019128", "00019613", "11408559"}},
		{"時間", []string{"15113229", "00028270", "15180528", "15154774"}}, {"数量", []string{"00033615"}},
		{"色", []string{"04956594"}}, {"形・模様", []string{"00027807"}}, {"抽象物", []string{"00002137"}},
	}
}

// isCalendar reports whether a time is a day, a part of one, a month, a season or a year.
func (s *synset) isCalendar() bool {
	return s.isBelow([]string{"15157041", "15228378", "15155220", "15164957", "15167027", "15236475", "15239579", "15209413", "15203791", "15154774"}) ||
		slices.Contains([]string{"morning", "evening", "afternoon", "night", "week", "weekend"}, s.english)
}

func (s *synset) isBelow(anchors []string) bool {
	return slices.Contains(anchors, s.id) || slices.ContainsFunc(s.hypernyms, func(h *synset) bool { return h.isBelow(anchors) })
}

type thesaurus struct {
	synsets    map[string]*synset
	senses     map[string][]*synset // by lemma
	categories map[string][]string  // by lemma
}

func readThesaurus(record *provenance.Record) (*thesaurus, error) {
	t := &thesaurus{map[string]*synset{}, map[string][]*synset{}, map[string][]string{}}
	find := func(id string) *synset {
		id = strings.TrimSuffix(id, "-n")
		if t.synsets[id] == nil {
			t.synsets[id] = &synset{id: id}
		}
		return t.synsets[id]
	}
	err := eachRow(record, "thesaurus/wordnet-noun-hierarchy.tsv.xz", 6, func(cells []string) {
		s := find(cells[0])
		s.english = strings.ReplaceAll(cells[4], "_", " ")
		s.depth, _ = strconv.Atoi(cells[2])
		s.tags, _ = strconv.Atoi(cells[5])
		for id := range strings.FieldsFuncSeq(cells[1], func(r rune) bool { return r == ',' }) {
			s.hypernyms = append(s.hypernyms, find(id))
		}
	})
	if err != nil {
		return nil, err
	}
	for _, s := range t.synsets {
		slices.SortStableFunc(s.hypernyms, func(a, b *synset) int { return a.depth - b.depth })
	}
	err = eachRow(record, "thesaurus/wnja-nouns.tsv.xz", 2, func(cells []string) {
		if lemma, s := japanese.Normalize(cells[0]), find(cells[1]); japanese.Contains(lemma) {
			t.senses[lemma] = append(t.senses[lemma], s)
		}
	})
	if err != nil {
		return nil, err
	}
	return t, eachRow(record, "thesaurus/juman-noun-categories.tsv.xz", 5, func(cells []string) {
		lemma := japanese.Normalize(cells[0])
		t.categories[lemma] = append(t.categories[lemma], strings.Split(cells[4], ";")...)
	})
}

// eachRow reads a tab-separated file after its header.
func eachRow(record *provenance.Record, name string, columns int, visit func(cells []string)) error {
	header := true
	return record.Lines(name, func(line string) {
		if cells := strings.Split(line, "\t"); !header && len(cells) >= columns {
			visit(cells)
		}
		header = false
	})
}

// chooseSense stands in for the paper's choice of a sense in context. Neither
// source ranks senses, so it prefers one that both agree on, that is common in
// English, and that has the lemma's other senses near it.
func (t *thesaurus) chooseSense(lemma string, all []category) (best *synset, name string) {
	listed := t.categories[lemma]
	bestScore := math.Inf(-1)
	consider := func(s *synset, c category, score float64) {
		if score > bestScore {
			best, name, bestScore = s, c.name, score
		}
	}
	for _, c := range all {
		if slices.Contains(listed, c.name) {
			consider(t.synsets[c.anchors[0]], c, 3)
		}
	}
	for _, s := range t.senses[lemma] {
		score := 0.5 * math.Log1p(float64(s.tags))
		for _, other := range t.senses[lemma] {
			if len(s.hypernyms) > 0 && other.isBelow([]string{s.hypernyms[0].id}) {
				score += 0.3
			}
		}
		consider(s, all[len(all)-1], min(score, 2.8))
		for _, c := range all {
			switch {
			case !s.isBelow(c.anchors):
			case slices.Contains(listed, c.name) && c.name != "抽象物":
				consider(s, c, score+5)
			case slices.Contains(listed, c.name):
				consider(s, c, score+3.5)
			default:
				consider(s, c, min(score, 2.8)+0.01)
			}
		}
	}
	return best, name
}

func (t *thesaurus) tree() *nounclass.Tree {
	all := categories()
	tree := &nounclass.Tree{Nouns: map[string]nounclass.Sense{}}
	chosen := map[string]*synset{}
	for _, lemma := range slices.Concat(slices.Collect(maps.Keys(t.senses)), slices.Collect(maps.Keys(t.categories))) {
		if chosen[lemma] != nil {
			continue
		}
		s, name := t.chooseSense(lemma, all)
		if s == nil {
			continue
		}
		chosen[lemma] = s
		relative := slices.Contains(t.categories[lemma], "場所-機能") || name == "時間" && !slices.ContainsFunc(t.senses[lemma], (*synset).isCalendar)
		tree.Nouns[lemma] = nounclass.Sense{Category: name, Relative: relative}
		for ; s != nil; s = s.parent() {
			s.below++
		}
	}
	ordered := slices.SortedFunc(maps.Values(t.synsets), func(a, b *synset) int { return cmp.Or(a.depth-b.depth, cmp.Compare(a.id, b.id)) })
	for _, s := range ordered {
		if parent := s.parent(); parent != nil {
			s.class = parent.class
		}
		if s.below >= fewestNouns {
			s.class = &nounclass.Class{ID: s.id, Name: s.english, Parent: s.class}
			tree.Classes = append(tree.Classes, s.class)
		}
	}
	for lemma, sense := range tree.Nouns {
		sense.Class = chosen[lemma].class
		tree.Nouns[lemma] = sense
	}
	return tree
}

func (s *synset) parent() *synset {
	if len(s.hypernyms) == 0 {
		return nil
	}
	return s.hypernyms[0]
}

func buildClasses(dataDir string) (*nounclass.Tree, error) {
	record := provenance.NewRecord(dataDir)
	source, err := readThesaurus(record)
	if err != nil {
		return nil, err
	}
	tree := source.tree()
	file, err := tree.Encode()
	if err != nil {
		return nil, err
	}
	fmt.Printf("%d noun classes, %d nouns\n", len(tree.Classes), len(tree.Nouns))
	if err := record.Write(modelDir+"classes.zst", file, map[string]string{"fewest nouns": fmt.Sprint(fewestNouns)}); err != nil {
		return nil, err
	}
	return nounclass.Decode(file)
}
