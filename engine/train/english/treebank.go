package main

import (
	"math/rand/v2"
	"strconv"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/resources/provenance"
)

// readTreebank reads CoNLL-U. Tokens written without a space between them get touching offsets.
func readTreebank(record *provenance.Record, name string) ([]english.Sentence, error) {
	var sentences []english.Sentence
	var tokens []english.Token
	offset := 0
	err := record.Lines("treebank/"+name+".conllu.xz", func(line string) {
		if line == "" && len(tokens) > 0 {
			sentences, tokens = append(sentences, english.Sentence{Tokens: tokens}), nil
		}
		cells := strings.Split(line, "\t")
		if len(cells) != 10 {
			return
		}
		head, err := strconv.Atoi(cells[6])
		if err != nil { // a multi-word token or an empty node
			return
		}
		token := english.NewToken(cells[1])
		token.Lemma, token.UPOS, token.Tag = strings.ToLower(cells[2]), cells[3], cells[4]
		token.Head, token.Relation = head-1, cells[7]
		token.Start, token.End = offset, offset+len(token.Text)
		if offset = token.End; !strings.Contains(cells[9], "SpaceAfter=No") {
			offset++
		}
		tokens = append(tokens, token)
	})
	return sentences, err
}

// readExamples returns each training sentence as annotated, as our tokenizer
// would cut it, and twice as a learner might write it.
func readExamples(record *provenance.Record) ([]english.Example, error) {
	var examples []english.Example
	random := rand.New(rand.NewPCG(1, 1))
	for _, name := range []string{"ewt-train", "gum-train", "eslspok-train"} {
		sentences, err := readTreebank(record, name)
		if err != nil {
			return nil, err
		}
		for _, sentence := range sentences {
			merged := mergeHyphens(sentence)
			examples = append(examples, english.Example{sentence, withSlips(merged, random, 0.5), merged, withSlips(merged, random, 0.25)})
		}
	}
	return examples, nil
}
