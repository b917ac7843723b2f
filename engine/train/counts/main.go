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
	"fmt"
	"os"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "counts:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	usage := errors.New("usage: counts build|examples|eval -data DIR [-o FILE]")
	if len(args) == 0 {
		return usage
	}
	flags := flag.NewFlagSet(args[0], flag.ExitOnError)
	data := flags.String("data", "../shared/data", "the data folder")
	out := flags.String("o", "", "the seed to write")
	if err := flags.Parse(args[1:]); err != nil {
		return err
	}
	switch args[0] {
	case "build":
		return build(*data, *out)
	case "examples":
		if *out != "" {
			return buildExamples(*data, *out)
		}
	case "eval":
		return eval(*data)
	}
	return usage
}
