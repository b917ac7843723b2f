package nopane

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"eisaku/app/internal/ui/kit"
	"eisaku/japanese"
)

// mostBunsetsu bounds how far from the caret a sentence is shown.
const mostBunsetsu = 40

// aboveSentence sets the editor above the bunsetsu, which give way in a low window.
type aboveSentence struct{}

func (aboveSentence) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	below := float32(int(min(13*theme.Size(kit.Body), 0.45*size.Height, size.Height-objects[0].MinSize().Height)))
	if !objects[1].Visible() {
		below = 0
	}
	kit.Place(objects[0], 0, 0, size.Width, size.Height-below)
	kit.Place(objects[1], 0, size.Height-below, size.Width, below)
}

func (aboveSentence) MinSize(objects []fyne.CanvasObject) fyne.Size {
	editor, sentence := objects[0].MinSize(), objects[1].MinSize()
	return fyne.NewSize(max(editor.Width, sentence.Width), editor.Height+sentence.Height)
}

// bunsetsuAt returns the index of the bunsetsu at an offset, or of the one before it.
func bunsetsuAt(chunks []japanese.Bunsetsu, offset int) int {
	after, _ := slices.BinarySearchFunc(chunks, offset+1, func(b japanese.Bunsetsu, offset int) int { return b.Start - offset })
	return max(after-1, 0)
}

// sentenceAt returns the bunsetsu of the sentence or line around an offset.
func (p *pane) sentenceAt(offset int) []japanese.Bunsetsu {
	chunks := p.analysis.Bunsetsu
	breaksBefore := func(i int) bool { return strings.ContainsAny(p.text[chunks[i-1].Start:chunks[i].Start], "。\n") }
	middle := bunsetsuAt(chunks, offset)
	first, end := middle, middle+1
	for first > max(0, middle-mostBunsetsu) && !breaksBefore(first) {
		first--
	}
	for end < min(len(chunks), middle+mostBunsetsu) && !breaksBefore(end) {
		end++
	}
	return chunks[first:end]
}

// showSentence shows the bunsetsu around the caret with their readings.
func (p *pane) showSentence() {
	defer p.main.Layout.Layout(p.main.Objects, p.main.Size())
	if !japanese.Contains(p.text) {
		p.sentence.Hide()
		return
	}
	caret, _ := p.editor.Selection()
	var cells []fyne.CanvasObject
	for _, chunk := range p.sentenceAt(caret) {
		cells = append(cells, bunsetsuCell(p.text[chunk.Start:chunk.End], chunk.Reading()))
	}
	caption := kit.NewNote(p.host.Say("カーソルのある文の文節と読み", "Bunsetsu and readings of the sentence at the caret"))
	p.sentence.Content = kit.Inset(kit.Gap, 0, kit.Column(caption, kit.Flow(cells...)))
	p.sentence.Show()
	p.sentence.Refresh()
}

func bunsetsuCell(text, reading string) fyne.CanvasObject {
	// A bunsetsu cannot wrap, and must not force the pane wider.
	const longest = 20
	shorten := func(text string) string {
		if letters := []rune(text); len(letters) > longest {
			return string(letters[:longest]) + "…"
		}
		return text
	}
	sheet := kit.NewSheet()
	sheet.CornerRadius = 6
	return container.NewStack(sheet, kit.Inset(3, kit.Gap, kit.SpacedColumn(0,
		container.NewCenter(kit.NewLabel(kit.Span{Text: shorten(furigana(text, reading)), Color: kit.Muted}, kit.Small)),
		container.NewCenter(kit.NewLabel(kit.Span{Text: shorten(text)}, kit.Body)),
	)))
}

// furigana leaves out a reading that only repeats the text.
func furigana(text, reading string) string {
	if reading == "" || reading == japanese.Normalize(text) {
		return " "
	}
	return strings.TrimRight(reading, "、。")
}

// readingOf returns the reading of the words that lie between two offsets.
func (p *pane) readingOf(start, end int) string {
	var words japanese.Bunsetsu
	for _, chunk := range p.analysis.Bunsetsu[bunsetsuAt(p.analysis.Bunsetsu, start):] {
		if chunk.Start >= end {
			break
		}
		for _, word := range chunk.Tokens {
			if word.Start < end && word.End > start {
				words.Tokens = append(words.Tokens, word)
			}
		}
	}
	if len(words.Tokens) == 0 || words.Tokens[0].Start < start || words.Tokens[len(words.Tokens)-1].End > end {
		return ""
	}
	return words.Reading()
}
