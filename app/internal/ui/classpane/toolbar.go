package classpane

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"eisaku/app/internal/ui/kit"
)

func labelled(label string, control fyne.CanvasObject) fyne.CanvasObject {
	return kit.Row(kit.NewLabel(kit.Span{Text: label, Color: kit.Muted}, kit.Small), control)
}

// toolbar ends with Save where there is room. Elsewhere Save comes early, so that it is never folded away.
func (p *pane) toolbar() fyne.CanvasObject {
	return kit.FirstThatFits(
		kit.Row(slices.Concat(p.openButtons(), p.choices(), []fyne.CanvasObject{layout.NewSpacer(), p.saveButton()})...),
		kit.Toolbar(slices.Concat(p.openButtons(), []fyne.CanvasObject{p.saveButton()}, p.choices())...))
}

func (p *pane) openButtons() []fyne.CanvasObject {
	return []fyne.CanvasObject{
		kit.QuietButton(p.host.Say("フォルダーを開く", "Open a folder"), theme.FolderOpenIcon(), p.chooseFolder),
		kit.QuietButton(p.host.Say("表を開く", "Open a table"), theme.GridIcon(), p.chooseTable),
	}
}

func (p *pane) saveButton() fyne.CanvasObject {
	save := kit.PrimaryButton(p.host.Say("添削を保存…", "Save the report…"), theme.DocumentSaveIcon(), func() { p.Save(false, func() {}) })
	if !p.canSave() {
		save.Disable()
	}
	return save
}

func (p *pane) choices() (choices []fyne.CanvasObject) {
	lang := p.host.Lang()
	for _, s := range p.settings() {
		var labels []string
		for _, label := range s.labels {
			labels = append(labels, label.In(lang))
		}
		choice := kit.Choice(labels, p.chosen(s), func(i int) { p.choose(s, i) })
		choices = append(choices, kit.Inset(0, kit.Gap/2, labelled(s.title.In(lang), choice)))
	}
	return choices
}
