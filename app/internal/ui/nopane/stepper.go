package nopane

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/japanese/attach"
	"eisaku/resources/wording"
)

// stepper is the buttons that go from phrase to phrase. They outlast each
// step, so the one that has the keyboard keeps it.
type stepper struct {
	content   *fyne.Container
	place     *canvas.Text
	ambiguous *widget.Button
}

func (p *pane) newStepper() *stepper {
	s := &stepper{
		place:     kit.NewLabel(kit.Span{Color: kit.Muted}, kit.Body),
		ambiguous: kit.QuietButton("", theme.QuestionIcon(), p.nextAmbiguous),
	}
	s.content = kit.Row(
		kit.QuietButton(p.host.Say("前の句", "Previous"), theme.NavigateBackIcon(), func() { p.step(-1) }),
		s.place,
		kit.QuietButton(p.host.Say("次の句", "Next"), theme.NavigateNextIcon(), func() { p.step(1) }),
		s.ambiguous,
	)
	return s
}

func (s *stepper) show(lang wording.Lang, phrases []attach.Phrase, selected int) {
	ambiguous := 0
	for _, phrase := range phrases {
		if phrase.Ambiguous {
			ambiguous++
		}
	}
	s.content.Hidden, s.ambiguous.Hidden = len(phrases) < 2, ambiguous == 0
	s.place.Text = fmt.Sprintf("%d / %d", selected+1, len(phrases))
	s.ambiguous.SetText(lang.Sayf("あいまいな句へ（%d）", "Ambiguous (%d)", ambiguous))
	s.content.Refresh()
}
