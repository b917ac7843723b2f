package main

import (
	"cmp"
	"hash/crc32"
	"maps"
	"math"
	"slices"
	"strings"

	"eisaku/engine/internal/vocabulary"
	"eisaku/resources/provenance"
)

// readCEFRJ returns the lowest level of each plain word of the list.
func readCEFRJ(record *provenance.Record) (map[string]vocabulary.Grade, error) {
	listed := map[string]vocabulary.Grade{}
	return listed, record.Lines("lexicon/cefrj-vocabulary-profile-1.5.csv", func(line string) {
		fields := strings.Split(line, ",")
		if len(fields) < 3 {
			return
		}
		base, _, _ := strings.Cut(fields[0], "/")
		grade := vocabulary.Grade(1 + slices.Index([]string{"A1", "A2", "B1", "B2"}, fields[2]))
		if grade > 0 && plainWord.MatchString(base) && (listed[base] == 0 || grade < listed[base]) {
			listed[base] = grade
		}
	})
}

// fitted picks the half of the list that sets the weights. The other half checks them.
func fitted(base string) bool { return crc32.ChecksumIEEE([]byte(base))%2 == 0 }

type evidence [genres + 6]float64

func (all usages) evidence(base string) (e evidence) {
	var total float64
	for genre, count := range all.of(base).counts {
		e[genre] = math.Log1p(count)
		total += count
	}
	use := all.of(base)
	rank := math.Log(float64(cmp.Or(use.rank, 40000)))
	copy(e[genres:], []float64{math.Log1p(total), rank, min(rank, math.Log(3000)), one(use.basic), float64(len(base)), 1})
	return e
}

func (e evidence) dot(weights evidence) (sum float64) {
	for i, value := range e {
		sum += value * weights[i]
	}
	return sum
}

// fitGrades ranks words by a weighted sum of their log frequencies in each
// genre, their rank in mGSL, EJDict's mark for basic words and their length. It
// gives each grade as many words as the list does.
func fitGrades(all usages, listed map[string]vocabulary.Grade) func(base string) vocabulary.Grade {
	var samples []evidence
	var grades []vocabulary.Grade
	for _, base := range slices.Sorted(maps.Keys(listed)) {
		if fitted(base) {
			samples, grades = append(samples, all.evidence(base)), append(grades, listed[base])
		}
	}
	weights := leastSquares(samples, grades)
	var ranked []float64
	for base := range all {
		ranked = append(ranked, all.evidence(base).dot(weights))
	}
	slices.Sort(ranked)
	var limits []float64
	for grade := vocabulary.A1; grade <= vocabulary.B2; grade++ {
		within := 0
		for _, g := range grades {
			if g <= grade {
				within += 2 // for both halves
			}
		}
		limits = append(limits, ranked[within])
	}
	return func(base string) vocabulary.Grade {
		easier, _ := slices.BinarySearch(limits, all.evidence(base).dot(weights))
		return vocabulary.A1 + vocabulary.Grade(easier)
	}
}

// leastSquares solves the normal equations by Gauss-Seidel sweeps.
func leastSquares(samples []evidence, grades []vocabulary.Grade) (weights evidence) {
	var products [len(weights)]evidence
	var targets evidence
	for n, sample := range samples {
		for i, a := range sample {
			targets[i] += a * float64(grades[n])
			for j, b := range sample {
				products[i][j] += a * b
			}
		}
	}
	for range 20000 {
		for i := range weights {
			weights[i] += (targets[i] - products[i].dot(weights)) / products[i][i]
		}
	}
	return weights
}
