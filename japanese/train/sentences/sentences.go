// Package sentences serves the maintainers' trainers: it reads the Japanese
// sentences that adjectives and nouns are counted in. The app does not link it.
package sentences

import (
	"fmt"
	"path/filepath"
	"strings"

	"eisaku/japanese/internal/logistic"
	"eisaku/resources/provenance"
)

// Each calls visit once for each distinct sentence of the Japanese texts and of
// the Japanese side of the parallel data, but for those of the evaluation set.
func Each(record *provenance.Record, dataDir string, visit func(sentence string)) error {
	seen := map[logistic.ID]bool{}
	err := provenance.NewRecord(dataDir).Lines("nophrase/dev.tsv", func(line string) {
		if cells := strings.Split(line, "\t"); len(cells) > 2 {
			seen[logistic.Name(cells[2])] = true
		}
	})
	if err != nil {
		return err
	}
	for _, pattern := range []string{"japanese/*.txt.xz", "parallel/*.tsv.xz"} {
		paths, err := filepath.Glob(filepath.Join(dataDir, pattern))
		if err != nil || len(paths) == 0 {
			return fmt.Errorf("no %s in %s", pattern, dataDir)
		}
		for _, path := range paths {
			file := filepath.Base(path)
			err := record.Lines(filepath.Join(filepath.Dir(pattern), file), func(line string) {
				sentence, _, _ := strings.Cut(line, "\t")
				if id := logistic.Name(sentence); !seen[id] {
					seen[id] = true
					visit(sentence)
				}
			})
			if err != nil {
				return err
			}
		}
	}
	return nil
}
