// Command vocabulary builds and measures the table of word levels and meanings.
//
//	vocabulary build [-data DIR] [-edict FILE] [-wordnet DIR]
//	vocabulary eval [-data DIR]
package main

import (
	"flag"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"eisaku/engine/internal/vocabulary"
	"eisaku/engine/internal/zgob"
	"eisaku/resources/provenance"
)

func main() {
	edict := flag.String("edict", "/usr/share/edict/edict", "EDICT, as in Debian's edict")
	wordnet := flag.String("wordnet", "/usr/share/wordnet", "WordNet's database, as in Debian's wordnet-base")
	provenance.Main(func(building bool, dataDir string) error { return run(building, dataDir, *edict, *wordnet) })
}

func run(building bool, dataDir, edict, wordnet string) error {
	record := provenance.NewRecord(dataDir)
	listed, err := readCEFRJ(record)
	if err != nil {
		return err
	}
	if !building {
		return evaluate(listed)
	}
	return build(record, listed, edict, wordnet)
}

func build(record *provenance.Record, listed map[string]vocabulary.Grade, edict, wordnet string) error {
	words, err := readUsage(record, wordnet)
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

func evaluate(listed map[string]vocabulary.Grade) error {
	table, err := vocabulary.Shipped()
	if err != nil {
		return err
	}
	var checked, exact, near, glossed float64
	var sameSide [vocabulary.B2]float64
	for base, want := range listed {
		if fitted(base) {
			continue
		}
		word, _ := table.Find(base)
		checked++
		exact += one(word.Grade == want)
		near += one(max(word.Grade, want)-min(word.Grade, want) <= 1)
		glossed += one(word.Meanings[word.Usual] != "")
		for known := vocabulary.A1; known <= vocabulary.B1; known++ {
			sameSide[known] += one(word.Grade > known == (want > known))
		}
	}
	fmt.Printf("%d words; against the %.0f CEFR-J words that the levels were not fitted to:\n", len(table), checked)
	fmt.Printf("  same level %.3f, within one level %.3f, has a meaning %.3f\n", exact/checked, near/checked, glossed/checked)
	fmt.Printf("  agrees on hard or not: beginner %.3f, intermediate %.3f, advanced %.3f\n", sameSide[1]/checked, sameSide[2]/checked, sameSide[3]/checked)
	return nil
}

func one(set bool) float64 {
	if set {
		return 1
	}
	return 0
}
