package main

import (
	"errors"
	"fmt"
	"strconv"

	"eisaku/engine/internal/corrector"
	"eisaku/resources/provenance"
)

func (r *run) export(dataDir string, plan schedule) error {
	if r.trainer.Updates() == 0 {
		return errors.New("the work folder has no checkpoint to export")
	}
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
