// Command spelling builds the word list and measures the speller.
//
//	go run ./engine/train/spelling build -data DIR
//	go run ./engine/train/spelling eval -data DIR [-show SET]
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) == 0 || args[0] != "build" && args[0] != "eval" {
		return errors.New("usage: spelling build|eval -data DIR")
	}
	flags := flag.NewFlagSet(args[0], flag.ExitOnError)
	data := flags.String("data", "../shared/data", "the data folder")
	show := flags.String("show", "", "list the disagreements on this learner set")
	if err := flags.Parse(args[1:]); err != nil {
		return err
	}
	if args[0] == "eval" {
		return evaluate(*data, *show)
	}
	return build(*data)
}
