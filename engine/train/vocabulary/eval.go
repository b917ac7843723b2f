package main

import (
	"fmt"

	"eisaku/engine/internal/vocabulary"
)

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
