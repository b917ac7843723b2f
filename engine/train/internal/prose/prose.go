// Package prose reads the English of the data folder's texts and sentence pairs.
package prose

import (
	"strings"

	"eisaku/resources/provenance"
)

// Source is a file of which one line in OneIn is read.
type Source struct {
	Name  string
	OneIn int
}

// Each visits the sampled lines. Japanese is empty but for a sentence pair.
func Each(record *provenance.Record, sources []Source, visit func(japanese, english string)) error {
	for _, s := range sources {
		lines := 0
		err := record.Lines(s.Name, func(line string) {
			if lines++; lines%s.OneIn != 0 {
				return
			}
			if japanese, english, isPair := strings.Cut(line, "\t"); isPair {
				visit(japanese, english)
			} else {
				visit("", line)
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// Text names a file of English paragraphs.
func Text(name string, oneIn int) Source { return Source{"english/" + name + ".txt.xz", oneIn} }

// Pairs names a file of sentence pairs.
func Pairs(name string, oneIn int) Source { return Source{"parallel/" + name + ".tsv.xz", oneIn} }
