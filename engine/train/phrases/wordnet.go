package main

import (
	"slices"
	"strconv"
	"strings"

	"eisaku/resources/provenance"
)

const wordNetDir = "/usr/share/wordnet/"

// partsOfSpeech is how much a word is used as each of them.
type partsOfSpeech struct{ noun, verb, adjective, adverb float64 }

// wordNet is what the dictionary needs to know of English words.
type wordNet struct {
	uses       map[string]partsOfSpeech
	verbsOf    map[string][]string // participation → participate
	adjectives map[string][]string // Mexico → Mexican
}

type synset struct {
	words    []string
	pointers []string // four fields each: kind, offset, part of speech, source and target
}

func readWordNet(record *provenance.Record) (*wordNet, error) {
	w := &wordNet{uses: map[string]partsOfSpeech{}, verbsOf: map[string][]string{}, adjectives: map[string][]string{}}
	synsets := map[string]synset{}
	var order []string
	for kind, file := range []string{"noun", "verb", "adj", "adv"} {
		err := record.Lines(wordNetDir+"data."+file, func(line string) {
			if id, set, ok := parseSynset(line); ok {
				id = "nvar"[kind:kind+1] + id
				synsets[id], order = set, append(order, id)
				for _, word := range set.words {
					w.count(word, kind, 0.3)
				}
			}
		})
		if err != nil {
			return nil, err
		}
	}
	for _, id := range order {
		w.follow(id[0], synsets[id], synsets)
	}
	return w, record.Lines(wordNetDir+"cntlist.rev", func(line string) {
		word, rest, _ := strings.Cut(line, "%")
		if count, err := strconv.Atoi(rest[strings.LastIndexByte(rest, ' ')+1:]); err == nil {
			w.count(word, map[byte]int{'1': 0, '2': 1, '3': 2, '4': 3, '5': 2}[rest[0]], float64(count))
		}
	})
}

func parseSynset(line string) (id string, set synset, ok bool) {
	line, _, _ = strings.Cut(line, "|")
	fields := strings.Fields(line)
	if strings.HasPrefix(line, " ") || len(fields) < 7 {
		return "", set, false
	}
	words, _ := strconv.ParseInt(fields[3], 16, 0)
	for i := range int(words) {
		word, _, _ := strings.Cut(fields[4+2*i], "(")
		set.words = append(set.words, strings.ReplaceAll(word, "_", " "))
	}
	fields = fields[4+2*words:]
	pointers, _ := strconv.Atoi(fields[0])
	set.pointers = fields[1 : 1+4*pointers]
	return line[:8], set, true
}

func (w *wordNet) count(word string, kind int, times float64) {
	word = strings.ToLower(word)
	uses := w.uses[word]
	*[]*float64{&uses.noun, &uses.verb, &uses.adjective, &uses.adverb}[kind] += times
	w.uses[word] = uses
}

func (w *wordNet) follow(kind byte, set synset, synsets map[string]synset) {
	for pointer := range slices.Chunk(set.pointers, 4) {
		from, _ := strconv.ParseInt(pointer[3][:2], 16, 0)
		to, _ := strconv.ParseInt(pointer[3][2:], 16, 0)
		target := synsets[pointer[2]+pointer[1]]
		if from == 0 || to == 0 || int(to) > len(target.words) {
			continue
		}
		source, other := set.words[from-1], target.words[to-1]
		switch {
		case kind == 'n' && pointer[0] == "+" && pointer[2] == "v" && !slices.Contains(w.verbsOf[source], other):
			w.verbsOf[source] = append(w.verbsOf[source], other)
		case kind == 'a' && pointer[0] == `\` && pointer[2] == "n" && !slices.Contains(w.adjectives[other], source):
			w.adjectives[other] = append(w.adjectives[other], source)
		}
	}
}

// verbsFor returns the verbs that say what a noun gloss such as "dismissal" or "taking part" does.
func (w *wordNet) verbsFor(gloss string) []string {
	first, rest, isPhrase := strings.Cut(gloss, " ")
	if stem, ok := strings.CutSuffix(first, "ing"); ok && len(stem) > 1 {
		best := ""
		for _, verb := range []string{stem, stem + "e", stem[:len(stem)-1]} {
			doubled := verb != stem[:len(stem)-1] || stem[len(stem)-1] == stem[len(stem)-2]
			if doubled && w.uses[verb].verb > w.uses[best].verb {
				best = verb
			}
		}
		if best != "" {
			return []string{strings.TrimSpace(best + " " + rest)}
		}
	}
	if isPhrase {
		return nil
	}
	verbs := slices.Clone(w.verbsOf[gloss])
	if len(verbs) == 0 && w.uses[gloss].verb > 0 {
		return []string{gloss}
	}
	slices.SortStableFunc(verbs, func(a, b string) int { return int(10 * (w.uses[b].verb - w.uses[a].verb)) })
	return verbs[:min(len(verbs), 1)]
}
