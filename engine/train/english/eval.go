package main

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"

	"eisaku/engine/internal/english"
	"eisaku/resources/provenance"
)

// evaluate scores the model files as they are on disk, on the treebanks' own tokens, punctuation included.
func evaluate(data string) error {
	var failures error
	read := func(name string) []byte {
		file, err := os.ReadFile(modelPath(name))
		failures = errors.Join(failures, err)
		return file
	}
	analyzer, err := english.Load(english.Models{Lexicon: read("lexicon"), Tagger: read("tagger"), Parser: read("parser"), Labeller: read("labeller")})
	if err = errors.Join(failures, err); err != nil {
		return err
	}
	fmt.Printf("%-36s %7s %6s %6s %6s %6s %6s\n", "English analysis, %", "tokens", "UPOS", "Penn", "lemma", "UAS", "LAS")
	for _, name := range []string{"ewt-dev", "gum-dev", "eslspok-dev"} {
		sentences, err := readTreebank(provenance.NewRecord(data), name)
		if err != nil {
			return err
		}
		score(analyzer, name, sentences)
		if name == "ewt-dev" {
			random := rand.New(rand.NewPCG(2, 2))
			for i, sentence := range sentences {
				sentences[i] = withSlips(mergeHyphens(sentence), random, 0.5)
			}
			score(analyzer, name+", with learners' slips", sentences)
		}
	}
	return nil
}

func score(analyzer *english.Analyzer, name string, sentences []english.Sentence) {
	var total, lemmas int
	var right [5]int
	for _, gold := range sentences {
		guess := english.Sentence{Tokens: make([]english.Token, len(gold.Tokens))}
		for i, token := range gold.Tokens {
			guess.Tokens[i] = english.NewToken(token.Text)
		}
		analyzer.Tag(guess)
		analyzer.Parse(guess)
		for i, want := range gold.Tokens {
			got := guess.Tokens[i]
			// Lemmas are scored where words inflect; pronouns' lemmas are a matter of convention.
			inflects := want.Lemma != "_" && slices.Contains([]string{"NOUN", "VERB", "AUX", "ADJ", "ADV"}, want.UPOS)
			if total++; inflects {
				lemmas++
			}
			for column, same := range [...]bool{
				got.UPOS == want.UPOS, got.Tag == want.Tag, inflects && got.Lemma == want.Lemma,
				got.Head == want.Head, got.Head == want.Head && got.Relation == want.Relation,
			} {
				if same {
					right[column]++
				}
			}
		}
	}
	fmt.Printf("%-36s %7d", name, total)
	for column, of := range [...]int{total, total, lemmas, total, total} {
		if of == 0 {
			fmt.Printf(" %6s", "-")
		} else {
			fmt.Printf(" %6.2f", 100*float64(right[column])/float64(of))
		}
	}
	fmt.Println()
}
