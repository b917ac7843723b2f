// Command vocabulary builds and measures the table of word levels and meanings.
//
//	vocabulary build [-data DIR] [-edict FILE] [-wordnet DIR]
//	vocabulary eval [-data DIR]
package main

import (
	"flag"
	"maps"
	"slices"
	"strconv"

	"eisaku/engine/internal/vocabulary"
	"eisaku/engine/internal/zgob"
	"eisaku/engine/train/internal/wordnet"
	"eisaku/resources/provenance"
)

func main() {
	edict := flag.String("edict", "/usr/share/edict/edict", "EDICT, as in Debian's edict")
	wordnetDir := flag.String("wordnet", wordnet.DebianDir, "WordNet's database, as in Debian's wordnet-base")
	provenance.Main(func(building bool, dataDir string) error { return run(building, dataDir, *edict, *wordnetDir) })
}

func run(building bool, dataDir, edict, wordnetDir string) error {
	record := provenance.NewRecord(dataDir)
	listed, err := readCEFRJ(record)
	if err != nil {
		return err
	}
	if !building {
		return evaluate(listed)
	}
	return build(record, listed, edict, wordnetDir)
}

func build(record *provenance.Record, listed map[string]vocabulary.Grade, edict, wordnetDir string) error {
	words, err := readUsage(record, wordnetDir)
	if err != nil {
		return err
	}
	books, err := readDictionaries(record, edict, words)
	if err != nil {
		return err
	}
	grade := fitGrades(words, listed)
	var table vocabulary.Table
	for _, base := range slices.Sorted(maps.Keys(words)) {
		use := words[base]
		word := vocabulary.Word{Base: base, Grade: grade(base), Can: use.possibleParts(), Usual: use.usualPart()}
		for part := range vocabulary.Parts {
			if word.Can[part] {
				word.Meanings[part] = books.meaning(base, part, use)
			}
		}
		if word.Grade < vocabulary.Beyond || word.Meanings != [vocabulary.Parts]string{} {
			table = append(table, word)
		}
	}
	packed, err := zgob.Encode(table)
	if err != nil {
		return err
	}
	return record.Write("resources/vocabulary/words.zst", packed, map[string]string{"words": strconv.Itoa(len(table))})
}
