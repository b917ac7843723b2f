// Command counts builds the phrase counts and the example pack, and repeats
// the article paper's experiment.
//
//	counts build -data DIR
//	counts examples -data DIR -o FILE
//	counts eval -data DIR
package main

import (
	"errors"
	"flag"

	"eisaku/engine/corpus"
	"eisaku/engine/train/internal/scratch"
	"eisaku/resources/provenance"
)

func main() {
	out := flag.String("o", "", "the seed to write")
	provenance.Dispatch(map[string]func(string) error{
		"build": func(data string) error { return build(data, *out) },
		"eval": func(data string) error {
			return scratch.WithLibrary(func(library *corpus.Library) error { return eval(library, data) })
		},
		"examples": func(data string) error {
			if *out == "" {
				return errors.New("examples needs -o FILE")
			}
			return buildExamples(data, *out)
		},
	})
}
