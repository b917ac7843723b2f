// Checker trains the neural tagger behind the default English checker.
//
//	checker build  -data DIR   train, resuming from the work folder, and ship the result
//	checker export -data DIR   ship the last checkpoint as it is
//	checker sample -data DIR   print some training examples
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strconv"

	"eisaku/engine/internal/corrector"
	"eisaku/resources/provenance"
)

func main() {
	if err := dispatch(os.Args[1:]); err != nil {
		log.Fatal(err)
	}
}

func dispatch(args []string) error {
	errUsage := errors.New("usage: checker build|export|sample [-data DIR] [-work DIR] [-decay N] [-updates N] [-essay-updates N]")
	if len(args) == 0 {
		return errUsage
	}
	flags := flag.NewFlagSet("checker", flag.ExitOnError)
	data := flags.String("data", "../shared/data", "the data folder")
	work := flags.String("work", ".work/checker", "folder of the tagged corpus and the checkpoint; delete it to start afresh")
	var plan schedule
	flags.IntVar(&plan.decay, "decay", 5000, "update at which the learning rate starts to fall")
	flags.IntVar(&plan.end, "updates", 12000, "number of updates")
	flags.IntVar(&plan.withEssays, "essay-updates", 200, "number of further updates with the essays mixed in")
	if err := errors.Join(flags.Parse(args[1:]), os.MkdirAll(*work, 0o755)); err != nil {
		return err
	}
	c, err := loadCorpus(filepath.Join(*work, "corpus.gob"), *data)
	if err != nil {
		return err
	}
	r, err := newRun(c)
	if err != nil {
		return err
	}
	checkpoint := filepath.Join(*work, "checkpoint.gob")
	if err := r.resume(checkpoint); err != nil {
		return err
	}
	switch args[0] {
	case "build":
		if err := r.train(plan, checkpoint); err != nil {
			return err
		}
		return r.export(*data, plan)
	case "export":
		return r.export(*data, plan)
	case "sample":
		examples, _ := r.lesson(plan, plan.end)
		for _, e := range examples {
			fmt.Println(e)
		}
		return nil
	}
	return errUsage
}

func (r *run) export(dataDir string, plan schedule) error {
	record := provenance.NewRecord(dataDir)
	for _, s := range sources() {
		for _, name := range s.files {
			if err := record.Note(name); err != nil {
				return err
			}
		}
	}
	network := r.trainer.Network()
	model := corrector.Encode(r.lexicon.words, network.Encode(r.lexicon.shippedRows()))
	return record.Write("resources/checker/checker.bin", model, map[string]string{
		"seed": strconv.Itoa(seed), "updates": strconv.Itoa(r.trainer.Updates()), "decay from": strconv.Itoa(plan.decay),
		"updates with essays": strconv.Itoa(plan.withEssays), "tokens an update": strconv.Itoa(tokensPerUpdate), "shape": fmt.Sprintf("%+v", network.Shape),
	})
}

// String shows each label in brackets.
func (e example) String() (text string) {
	for i, word := range e.words {
		if label := e.marks[i].insertion; label != corrector.Keep {
			text += "[+" + string(label) + "] "
		}
		text += word.Text
		if label := e.marks[i].change; label != corrector.Keep {
			text += "[" + string(label) + "]"
		}
		text += " "
	}
	return text
}
