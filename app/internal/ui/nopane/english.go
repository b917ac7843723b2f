package nopane

import (
	"context"

	"eisaku/app/internal/ui/shell"
	"eisaku/engine/lookup"
	"eisaku/engine/nophrase"
	"eisaku/japanese/attach"
)

// unsure stands for the English of a reading that has none likely to be right.
const unsure = "?"

// translate fetches the English of the readings of the phrase shown.
func (p *pane) translate() {
	p.translating.Cancel()
	p.english = [2]string{}
	if len(p.analysis.Phrases) == 0 {
		return
	}
	host, phrase := p.host, p.analysis.Phrases[p.selected]
	var wanted []int
	for i := range p.english {
		if nophrase.WorthTranslating(phrase, i) {
			// The line is there from the start, so that no button moves under the pointer.
			wanted, p.english[i] = append(wanted, i), "…"
		}
	}
	shell.Run(host, &p.translating, func(ctx context.Context) (english [2]string, err error) {
		finder, err := shell.Shared(host, lookup.New)
		if err != nil {
			return english, err
		}
		for _, i := range wanted {
			candidates, err := finder.Reading(ctx, phrase.Adjective.Text, phrase.A.Text, phrase.B.Text, phrase.Readings[i].Head == attach.B)
			if err != nil {
				return english, err
			}
			english[i] = unsure
			if sure := nophrase.SureEnglish(drafts(candidates)); sure != "" {
				english[i] = captioned(phrase, sure)
			}
		}
		return english, nil
	}, func(english [2]string, err error) {
		host.ShowError(err)
		p.english = english
		p.showSide()
	})
}

func drafts(candidates []lookup.Candidate) (drafts []nophrase.Draft) {
	for _, c := range candidates {
		drafts = append(drafts, nophrase.Draft{English: c.English, Chance: c.Score})
	}
	return drafts
}

// captioned says which words the English is of, if the phrase goes on after B.
func captioned(phrase attach.Phrase, english string) string {
	if len(phrase.Chain) > 2 {
		return phrase.Text + " → " + english
	}
	return english
}
