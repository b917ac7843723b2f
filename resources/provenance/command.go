package provenance

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
)

// Main runs a trainer whose commands are "build" and "eval", as Dispatch does.
func Main(run func(build bool, dataDir string) error) {
	Dispatch(map[string]func(string) error{
		"build": func(dataDir string) error { return run(true, dataDir) },
		"eval":  func(dataDir string) error { return run(false, dataDir) },
	})
}

// Dispatch runs the command named by the first argument, after parsing -data DIR
// and any flags that the trainer has declared with the flag package. It exits on failure.
func Dispatch(commands map[string]func(dataDir string) error) {
	dataDir := flag.String("data", "../shared/data", "the data folder")
	if len(os.Args) < 2 || commands[os.Args[1]] == nil {
		fmt.Fprintf(os.Stderr, "usage: %s [FLAG…]\n", strings.Join(slices.Sorted(maps.Keys(commands)), "|"))
		flag.PrintDefaults()
		os.Exit(2)
	}
	_ = flag.CommandLine.Parse(os.Args[2:]) // exits on a bad flag
	if err := commands[os.Args[1]](*dataDir); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}
