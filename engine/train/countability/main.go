// Command countability builds and measures the table of countable and uncountable nouns.
package main

import (
	"fmt"

	"eisaku/engine/internal/countability"
	"eisaku/engine/internal/english"
	"eisaku/resources/provenance"
)

const (
	modelPath = "resources/countability/nouns.bin"
	// leastUses is how many telling uses a noun needs to be listed.
	leastUses = 8
	// Bounds on the percentage of bare singulars. They are short of 0 and 100
	// because tagging errs, and because "a deep love" is said of uncountables too.
	countableUpTo   = 10
	uncountableFrom = 88
)

func main() { provenance.Main(run) }

func run(building bool, dataDir string) error {
	record := provenance.NewRecord(dataDir)
	dictionary, err := readMarks(record)
	if err != nil {
		return err
	}
	if !building {
		evaluate(dictionary)
		return nil
	}
	return build(record, dictionary)
}

func build(record *provenance.Record, dictionary map[string]marks) error {
	usages, err := countUsage(record)
	if err != nil {
		return err
	}
	entries := map[string]countability.Entry{}
	for noun, u := range usages {
		if u.total() >= leastUses && english.FormsOf(noun)&english.SingularNoun != 0 {
			entries[noun] = classify(noun, u, dictionary[noun])
		}
	}
	fmt.Println(len(entries), "nouns")
	return record.Write(modelPath, countability.Encode(entries), map[string]string{
		"leastUses": fmt.Sprint(leastUses), "countableUpTo": fmt.Sprint(countableUpTo), "uncountableFrom": fmt.Sprint(uncountableFrom),
	})
}

// classify goes by the corpus. The dictionary can only turn a firm verdict into Both.
func classify(noun string, u usage, m marks) countability.Entry {
	entry := countability.Entry{Class: countability.Both, Mass: 100 * u.bare() / u.total()}
	sameInPlural := english.Plural(noun) == noun && u.indefinite*20 > u.total()
	switch {
	case entry.Mass <= countableUpTo && (m.countable || !m.uncountable):
		entry.Class = countability.Countable
	case entry.Mass >= uncountableFrom && u.plural*20 <= u.total() && !sameInPlural && (m.uncountable || !m.countable):
		entry.Class = countability.Uncountable
	}
	return entry
}

// evaluate compares the corpus's share of bare singulars, which the dictionary
// does not influence, with the dictionary's marks.
func evaluate(dictionary map[string]marks) {
	var countable, uncountable struct{ nouns, agreeing int }
	for noun, m := range dictionary {
		switch entry := countability.Find(noun); {
		case entry.Class == countability.Unknown:
		case entry.Mass <= countableUpTo:
			countable.nouns++
			if m.countable {
				countable.agreeing++
			}
		case entry.Mass >= uncountableFrom:
			uncountable.nouns++
			if m.uncountable {
				uncountable.agreeing++
			}
		}
	}
	fmt.Printf("countable by the corpus: %d of %d have a countable sense in EJDict\n", countable.agreeing, countable.nouns)
	fmt.Printf("uncountable by the corpus: %d of %d have an uncountable sense in EJDict\n", uncountable.agreeing, uncountable.nouns)
}
