// Command rules measures each rule on corrected learner text and on clean text.
// Rules are written, not trained, so build only checks that they load.
package main

import (
	"flag"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/rules"
	"eisaku/engine/train/internal/prose"
	"eisaku/resources/provenance"
)

func main() {
	list := flag.Bool("list", false, "also print every proposal that no teacher made")
	provenance.Main(func(building bool, dataDir string) error { return run(building, dataDir, *list) })
}

func run(building bool, dataDir string, list bool) error {
	set, err := rules.Shipped()
	if err != nil || building {
		return err
	}
	analyzer, err := english.Shipped()
	if err != nil {
		return err
	}
	e := evaluation{analyzer, set, dataDir, list, map[string]*tally{}}
	for _, name := range []string{"fce-ja-dev", "jle-ja-dev", "fce-dev", "wi-dev", "conll13", "wi-train", "native"} {
		if err := e.learnerSet(name); err != nil {
			return err
		}
	}
	for _, source := range []prose.Source{prose.Text("wikinews", 1), prose.Text("blogs", 1), prose.Text("speeches", 1), prose.Pairs("tatoeba", 1)} {
		if err := e.cleanText(source); err != nil {
			return err
		}
	}
	e.printRules()
	return nil
}
