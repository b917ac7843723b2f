package lookup

import (
	"eisaku/engine/corpus"
	"eisaku/engine/internal/compose"
	"eisaku/engine/nophrase"
	"eisaku/japanese/attach"
)

// newComposer gives the composer the verdicts on の-phrases.
func newComposer(library *corpus.Library) (*compose.Composer, error) {
	composer, err := compose.New(library.Packs())
	if err != nil {
		return nil, err
	}
	judge := nophrase.New(library)
	composer.Attach = func(text string) (verdicts []compose.Attachment) {
		// With no verdict both readings stay open, which is still an answer.
		analysis, _ := judge.Analyze(text, nophrase.Options{})
		for _, p := range analysis.Phrases {
			toB := 1 - p.Readings[0].Probability
			if p.Corrected && p.Head == attach.A {
				toB = 0
			} else if p.Corrected {
				toB = 1
			}
			if !p.OwnSubject || p.Corrected {
				verdicts = append(verdicts, compose.Attachment{Start: p.Adjective.Start, A: p.A.Start, No: p.A.End, End: p.B.End, ToB: toB})
			}
		}
		return verdicts
	}
	return composer, nil
}
