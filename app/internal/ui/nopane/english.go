package nopane

import (
	"context"

	"eisaku/app/internal/ui/shell"
	"eisaku/engine/lookup"
	"eisaku/japanese/attach"
)

// translate fetches the English of both readings of the phrase shown.
func (p *pane) translate() {
	// Lookup would put an adjective with its own subject on the wrong noun: 背の高い as "high".
	if len(p.analysis.Phrases) == 0 || p.analysis.Phrases[p.selected].OwnSubject {
		p.translating.Cancel()
		p.english = [2]string{}
		return
	}
	// The line is there from the start, so that no button moves under the pointer.
	p.english = [2]string{"…", "…"}
	host, phrase := p.host, p.analysis.Phrases[p.selected]
	shell.Run(host, &p.translating, func(ctx context.Context) (english [2]string, err error) {
		finder, err := shell.Shared(host, lookup.New)
		if err != nil {
			return english, err
		}
		for i, reading := range phrase.Readings[:2] {
			candidates, err := finder.Reading(ctx, phrase.Adjective.Text, phrase.A.Text, phrase.B.Text, reading.Head == attach.B)
			if err != nil {
				return english, err
			}
			if len(candidates) > 0 {
				english[i] = candidates[0].English
			}
		}
		return english, nil
	}, func(english [2]string, err error) {
		host.ShowError(err)
		p.english = english
		p.showSide()
	})
}
