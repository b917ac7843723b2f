package provenance

import (
	"flag"
	"fmt"
	"os"
)

// Main runs a trainer: "build" or "eval", then -data DIR and any flags that the
// trainer has declared with the flag package. It exits on failure.
func Main(run func(build bool, dataDir string) error) {
	dataDir := flag.String("data", "../shared/data", "the data folder")
	if len(os.Args) < 2 || os.Args[1] != "build" && os.Args[1] != "eval" {
		fmt.Fprintln(os.Stderr, "usage: build|eval [FLAG…]")
		flag.PrintDefaults()
		os.Exit(2)
	}
	_ = flag.CommandLine.Parse(os.Args[2:]) // exits on a bad flag
	if err := run(os.Args[1] == "build", *dataDir); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}
