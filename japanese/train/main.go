// Command train builds and measures the models in resources/japanese.
//
//	go run ./japanese/train build|eval -data DIR [-only bunsetsu|attachment]
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"

	"eisaku/japanese"
)

const modelDir = "resources/japanese/"

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "train:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) == 0 || args[0] != "build" && args[0] != "eval" {
		return errors.New("usage: train build|eval -data DIR")
	}
	flags := flag.NewFlagSet(args[0], flag.ExitOnError)
	dataDir := flags.String("data", "../shared/data", "the data folder")
	if err := flags.Parse(args[1:]); err != nil {
		return err
	}
	analyzer, err := japanese.Shipped()
	if err != nil {
		return err
	}
	if args[0] == "eval" {
		return evalBunsetsu(*dataDir, analyzer)
	}
	return buildBunsetsu(*dataDir, analyzer)
}
