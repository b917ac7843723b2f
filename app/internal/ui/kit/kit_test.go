package kit

import (
	"image/color"
	"math"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"
)

func TestTextWrapsWithinItsWidth(t *testing.T) {
	test.NewTempApp(t).Settings().SetTheme(NewTheme(Light, 1))
	text := NewRichText(Span{Text: "主語が "}, Span{}, Span{Text: "He", Bold: true}, Span{Text: " のときは、動詞に s を付けます。 He likes dogs."})
	if HeightAt(text, 120) < 2*HeightAt(text, 900) {
		t.Error("narrow text is no taller")
	}
	HeightAt(text, 120)
	var drawn strings.Builder
	for _, object := range test.WidgetRenderer(text).Objects() {
		piece := object.(*canvas.Text)
		drawn.WriteString(piece.Text)
		if right := piece.Position().X + piece.MinSize().Width; right > 125 {
			t.Errorf("%q reaches %v", piece.Text, right)
		}
	}
	if drawn.String() != text.String() {
		t.Errorf("drew %q", drawn.String())
	}
}

func luminance(c color.Color) float64 {
	linear := func(v uint32) float64 { return math.Pow((float64(v)/0xffff+0.055)/1.055, 2.4) }
	r, g, b, _ := c.RGBA()
	return 0.2126*linear(r) + 0.7152*linear(g) + 0.0722*linear(b)
}

func TestTextColoursMeetWCAGContrast(t *testing.T) {
	test.NewTempApp(t)
	for _, appearance := range []Appearance{Light, Dark} {
		look := NewTheme(appearance, 1)
		for _, name := range []fyne.ThemeColorName{Ink, Accent, Muted, Red, Orange, Green, Teal, Blue, Purple, Pink} {
			text, ground := luminance(look.Color(name, theme.VariantLight)), luminance(look.Color(Surface, theme.VariantLight))
			if ratio := (max(text, ground) + 0.05) / (min(text, ground) + 0.05); ratio < 4.5 {
				t.Errorf("%s %s: %.1f", appearance, name, ratio)
			}
		}
	}
}

func TestAnEmptyCheckBoxCanBeSeen(t *testing.T) {
	test.NewTempApp(t)
	for _, appearance := range []Appearance{Light, Dark} {
		look := NewTheme(appearance, 1)
		for _, name := range []fyne.ThemeColorName{Surface, theme.ColorNameBackground} {
			edge, ground := luminance(look.Color(theme.ColorNameInputBorder, theme.VariantLight)), luminance(look.Color(name, theme.VariantLight))
			if ratio := (max(edge, ground) + 0.05) / (min(edge, ground) + 0.05); ratio < 3 {
				t.Errorf("%s on %s: %.1f", appearance, name, ratio)
			}
		}
	}
}

func TestRowsOfWholePhrases(t *testing.T) {
	for want, width := range map[string]float32{
		"日本語や|ローマ字を|入力すると、|例文を探します。": 8,
		"Type a word|or two.": 12,
		"ありがとう|ございます":         5, // a phrase that fits no row is still cut
	} {
		text := strings.ReplaceAll(strings.ReplaceAll(want, "d|", "d "), "|", "")
		starts := append(phraseRows(text, width, func(int, rune) float32 { return 1 }), len(text))
		var rows []string
		for i := range len(starts) - 1 {
			rows = append(rows, strings.TrimSpace(text[starts[i]:starts[i+1]]))
		}
		if got := strings.Join(rows, "|"); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestCount(t *testing.T) {
	for n, want := range map[int]string{0: "0", 999: "999", 1000: "1,000", -1234567: "-1,234,567"} {
		if got := Count(n); got != want {
			t.Errorf("Count(%d) = %q", n, got)
		}
	}
}
