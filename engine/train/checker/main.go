// Checker trains the neural tagger behind the default English checker.
//
//	checker build  -data DIR   train, resuming from the work folder, and ship the result
//	checker export -data DIR   ship the last checkpoint as it is
//	checker sample -data DIR   print some training examples
package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"

	"eisaku/resources/provenance"
)

func main() {
	work := flag.String("work", ".work/checker", "folder of the tagged corpus and the checkpoint; delete it to start afresh")
	var plan schedule
	flag.IntVar(&plan.decay, "decay", 5000, "update at which the learning rate starts to fall")
	flag.IntVar(&plan.end, "updates", 12000, "number of updates")
	flag.IntVar(&plan.withEssays, "essay-updates", 200, "number of further updates with the essays mixed in")
	resumed := func(command func(r *run, dataDir string) error) func(string) error {
		return func(dataDir string) error {
			r, err := resumeRun(*work, dataDir)
			if err != nil {
				return err
			}
			return command(r, dataDir)
		}
	}
	provenance.Dispatch(map[string]func(string) error{
		"build": resumed(func(r *run, dataDir string) error {
			if err := r.train(plan, checkpointIn(*work)); err != nil {
				return err
			}
			return r.export(dataDir, plan)
		}),
		"export": resumed(func(r *run, dataDir string) error { return r.export(dataDir, plan) }),
		"sample": resumed(func(r *run, _ string) error {
			examples, _ := r.lesson(plan, plan.end)
			for _, e := range examples {
				fmt.Println(e)
			}
			return nil
		}),
	})
}

func checkpointIn(work string) string { return filepath.Join(work, "checkpoint.gob") }

func resumeRun(work, dataDir string) (*run, error) {
	if err := os.MkdirAll(work, 0o755); err != nil {
		return nil, err
	}
	c, err := loadCorpus(filepath.Join(work, "corpus.gob"), dataDir)
	if err != nil {
		return nil, err
	}
	r, err := newRun(c)
	if err != nil {
		return nil, err
	}
	return r, r.resume(checkpointIn(work))
}
