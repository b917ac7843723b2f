package classpane

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/report"
)

// columnChoices lets the teacher correct the guess at a table's columns.
func (p *pane) columnChoices() fyne.CanvasObject {
	return kit.Flow(
		p.columnChoice(p.host.Say("作文の列", "Essay column"), false, func(c *columns) *int { return &c.Essay }),
		p.columnChoice(p.host.Say("氏名の列", "Name column"), true, func(c *columns) *int { return &c.Name }),
		p.columnChoice(p.host.Say("出席番号の列", "Number column"), true, func(c *columns) *int { return &c.Number }))
}

func (p *pane) columnChoice(label string, optional bool, column func(*columns) *int) fyne.CanvasObject {
	table := p.marked.table
	inUse := columns{table.Essay, table.Name, table.Number}
	options, first := table.Columns(), 0
	if optional {
		options, first = append([]string{p.host.Say("なし", "None")}, options...), report.NoColumn
	}
	choice := widget.NewSelect(options, nil)
	choice.SetSelectedIndex(*column(&inUse) - first)
	choice.OnChanged = func(string) {
		wanted := inUse
		*column(&wanted) = choice.SelectedIndex() + first
		p.mark(source{p.marked.source.Paths, &wanted}, func() {})
	}
	if p.marking.Running() {
		choice.Disable()
	}
	return labelled(label, container.NewGridWrap(fyne.NewSize(13*theme.Size(kit.Body), choice.MinSize().Height), choice))
}
