package main

import (
	"fmt"
	"slices"

	"eisaku/engine/internal/doi"
	"eisaku/engine/internal/gap"
)

const folds = 5

type score struct {
	hits, wanted, offered int
}

func (s *score) add(strengths []int, level int, cuts []int) {
	for word, strength := range strengths {
		if strength > level {
			s.wanted++
			if slices.Contains(cuts, word) {
				s.hits++
			}
		}
	}
	s.offered += len(cuts)
}

func (s score) String() string {
	hits := float64(s.hits)
	return fmt.Sprintf("P %.3f  R %.3f  F1 %.3f", hits/float64(s.offered), hits/float64(s.wanted), 2*hits/float64(s.wanted+s.offered))
}

type scores [gap.Levels]score

func (s *scores) add(model *gap.Model, lines []labelled, paper *doi.Model) {
	for _, line := range lines {
		var cuts [gap.Levels][]int
		for _, sentence := range line.sentences {
			found := model.Divide(gap.Describe(sentence, paper.Measures(sentence)), nil)
			if sentence.First > 0 {
				found = append(found, gap.Cut{Strength: gap.Levels})
			}
			for _, cut := range found {
				for level := range cut.Strength {
					cuts[level] = append(cuts[level], sentence.First+cut.Before)
				}
			}
		}
		for level := range s {
			s[level].add(line.strengths, level, cuts[level])
		}
	}
}

func (s *scores) print(title string) {
	fmt.Println(title)
	for level, name := range [...]string{"beginner", "intermediate", "advanced"} {
		fmt.Printf("  %-12s  %v\n", name, s[level])
	}
}

func evaluate(own, shared []labelled, paper *doi.Model) {
	ownExamples := describe(own, paper)
	var crossValidated, unseen scores
	for fold := range folds {
		var training, test []labelled
		for i, line := range shared {
			if i%folds == fold {
				test = append(test, line)
			} else {
				training = append(training, line)
			}
		}
		crossValidated.add(gap.Train(slices.Concat(ownExamples, describe(training, paper)), recipe()), test, paper)
	}
	crossValidated.print(fmt.Sprintf("Default method on levels-model-labelled.txt, %d-fold cross-validation", folds))
	unseen.add(gap.Train(ownExamples, recipe()), shared, paper)
	unseen.print("Default method trained on our own sentences alone")
	evaluatePaper(shared, paper)
}

func evaluatePaper(lines []labelled, paper *doi.Model) {
	const intermediate, fewest, most = 1, 4, 8
	var found [most + 1][2]score
	for _, line := range lines {
		var cuts [most + 1][2][]int
		for _, sentence := range line.sentences {
			search := paper.Search(sentence)
			for x := fewest; x <= most; x++ {
				for i, lambda := range [...]float64{0, doi.Lambda} {
					if sentence.First > 0 {
						cuts[x][i] = append(cuts[x][i], sentence.First)
					}
					for _, word := range search.Divide(x, lambda) {
						cuts[x][i] = append(cuts[x][i], sentence.First+word)
					}
				}
			}
		}
		for x := range found {
			for i := range found[x] {
				found[x][i].add(line.strengths, intermediate, cuts[x][i])
			}
		}
	}
	fmt.Println("The paper's method against the intermediate cuts")
	for x := fewest; x <= most; x++ {
		fmt.Printf("  x=%d  Prob alone: %v   Score: %v\n", x, found[x][0], found[x][1])
	}
}
