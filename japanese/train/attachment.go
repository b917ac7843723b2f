package main

import (
	"fmt"
	"math"
	"slices"

	"eisaku/japanese/internal/judge"
	"eisaku/japanese/internal/logistic"
	"eisaku/resources/provenance"
)

const (
	attachmentCost   = 0.045
	attachmentEpochs = 25
	// treebankWeight is how many model-labelled phrases one of the treebanks' counts as.
	treebankWeight = 2
)

// bench is the judge without weights, and the phrases to train and test it on.
type bench struct {
	judge    judge.Judge
	own      []labelled
	treebank treebankPhrases
}

func (b *bench) examples(phrases []labelled, weight float64) []logistic.Example {
	examples := make([]logistic.Example, len(phrases))
	for i, l := range phrases {
		examples[i] = logistic.Example{Features: b.judge.Case(l.Phrase, 0).Features(), Positive: l.ForB, Cost: weight * attachmentCost}
	}
	return examples
}

func (b *bench) fit(own, treebank []labelled) *judge.Judge {
	fitted := b.judge
	examples := b.examples(own, 1)
	// The model's labels favour B more than the treebanks' do. A feature that
	// only they have takes up the difference, and is absent in use.
	for i := range examples {
		examples[i].Features = append(examples[i].Features, logistic.Feature{ID: logistic.Name("model-labelled"), Value: 1})
	}
	fitted.Weights = logistic.Fit(append(examples, b.examples(treebank, treebankWeight)...), attachmentEpochs)
	return &fitted
}

func (b *bench) write(record *provenance.Record) error {
	space, err := b.judge.Vectors.Encode()
	if err != nil {
		return err
	}
	if err := record.Write(modelDir+"vectors.zst", space, map[string]string{"fewest": fmt.Sprint(fewestForVector), "epochs": fmt.Sprint(vectorEpochs)}); err != nil {
		return err
	}
	weights, err := b.fit(b.own, b.treebank.open).Weights.Encode()
	if err != nil {
		return err
	}
	return record.Write(modelDir+"attachment.zst", weights, map[string]string{
		"cost": fmt.Sprint(attachmentCost), "epochs": fmt.Sprint(attachmentEpochs), "treebank weight": fmt.Sprint(treebankWeight),
		"model-labelled phrases": fmt.Sprint(len(b.own)), "treebank phrases (gsd, pud, wac, keyaki-open)": fmt.Sprint(len(b.treebank.open)),
	})
}

type outcome struct {
	judge.Verdict
	right, forB bool
}

func outcomes(j *judge.Judge, phrases []labelled, decide func(*judge.Case) judge.Verdict) []outcome {
	all := make([]outcome, len(phrases))
	for i, l := range phrases {
		v := decide(j.Case(l.Phrase, 0))
		all[i] = outcome{v, v.ForB == l.ForB, l.ForB}
	}
	return all
}

func split(phrases []labelled, fold int) (kept, heldOut []labelled) {
	for i, l := range phrases {
		if i%folds == fold {
			heldOut = append(heldOut, l)
		} else {
			kept = append(kept, l)
		}
	}
	return kept, heldOut
}

func (b *bench) eval() {
	var own, open []outcome
	for fold := range folds {
		kept, heldOut := split(b.own, fold)
		j := b.fit(kept, b.treebank.open)
		own = append(own, outcomes(j, heldOut, j.Decide)...)
		kept, heldOut = split(b.treebank.open, fold)
		j = b.fit(b.own, kept)
		open = append(open, outcomes(j, heldOut, j.Decide)...)
	}
	j := b.fit(b.own, b.treebank.open)
	shut := outcomes(j, b.treebank.shut, j.Decide)
	all := slices.Concat(open, shut)
	fmt.Printf("found %.3f of %d\n", float64(len(all))/float64(b.treebank.rows), b.treebank.rows)
	report("model-labelled, cross-validated", own)
	report("treebank open, cross-validated", open)
	report("treebank evaluation-only", shut)
	report("treebank, all", all)
	for _, band := range [][2]float64{{0.5, 0.65}, {0.65, 0.8}, {0.8, 0.9}, {0.9, 0.97}, {0.97, 1.01}} {
		report(fmt.Sprintf("  confidence from %.2f", band[0]), slices.DeleteFunc(slices.Clone(all), func(o outcome) bool {
			return o.Confidence < band[0] || o.Confidence >= band[1]
		}))
	}
	b.evalPaper()
}

func (b *bench) evalPaper() {
	phrases := slices.Concat(b.treebank.open, b.treebank.shut)
	for _, exception := range []bool{true, false} {
		for _, t := range []float64{1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 7, 10, 20} {
			report(fmt.Sprintf("paper, exception %t, t %.1f", exception, t), outcomes(&b.judge, phrases, func(c *judge.Case) judge.Verdict { return c.Paper(t, exception) }))
		}
	}
}

func report(name string, all []outcome) {
	var right, forA, saidB, sure, sureRight, confidence, loss float64
	count := func(holds bool) float64 {
		if holds {
			return 1
		}
		return 0
	}
	for _, o := range all {
		right += count(o.right)
		forA += count(!o.forB)
		saidB += count(o.ForB)
		sure += count(o.Sure)
		sureRight += count(o.Sure && o.right)
		confidence += o.Confidence
		loss -= math.Log(max(1e-3, math.Abs(count(!o.right)-o.Confidence)))
	}
	n := float64(len(all))
	fmt.Printf("%-32s n %4d  accuracy %.3f  always A %.3f  said B %.3f  sure %.3f  right if sure %.3f  confidence %.3f  log loss %.3f\n",
		name, len(all), right/n, forA/n, saidB/n, sure/n, sureRight/max(sure, 1), confidence/n, loss/n)
}
