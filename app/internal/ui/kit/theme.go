// Package kit is the window's look: its theme and the small widgets that panes share.
package kit

import (
	"image/color"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"eisaku/resources/fonts"
)

// Appearance is the choice of light or dark.
type Appearance string

// The appearances; the zero value follows the system.
const (
	System Appearance = ""
	Light  Appearance = "light"
	Dark   Appearance = "dark"
)

// Colours beyond Fyne's own. Each hue is readable as text on Surface.
const (
	Ink                         = theme.ColorNameForeground
	Accent                      = theme.ColorNamePrimary
	Muted   fyne.ThemeColorName = "muted"   // secondary text
	Surface fyne.ThemeColorName = "surface" // cards and the editor's page
	Line    fyne.ThemeColorName = "line"    // hairlines
	Red     fyne.ThemeColorName = "red"
	Orange  fyne.ThemeColorName = "orange"
	Green   fyne.ThemeColorName = "green"
	Teal    fyne.ThemeColorName = "teal"
	Blue    fyne.ThemeColorName = "blue"
	Purple  fyne.ThemeColorName = "purple"
	Pink    fyne.ThemeColorName = "pink"
)

// Text sizes.
const (
	Small = theme.SizeNameCaptionText
	Body  = theme.SizeNameText
	Large = theme.SizeNameSubHeadingText // the user's own text, and headings
	Huge  = theme.SizeNameHeadingText
)

type shades struct{ light, dark uint32 } // RRGGBBAA

type look struct {
	fyne.Theme
	appearance    Appearance
	zoom          float32
	palette       map[fyne.ThemeColorName]shades
	regular, bold fyne.Resource
}

// NewTheme returns the app's theme, with text enlarged by zoom.
func NewTheme(appearance Appearance, zoom float32) fyne.Theme {
	l := &look{Theme: theme.DefaultTheme(), appearance: appearance, zoom: zoom, palette: palette()}
	if fonts.Licence() != nil { // fetched last
		l.regular, l.bold = &fontFile{"regular.ttf", fonts.Regular}, &fontFile{"bold.ttf", fonts.Bold}
	}
	return l
}

// fontFile is read when Fyne asks, since Fyne keeps a copy of its own.
type fontFile struct {
	name string
	read func() []byte
}

func (f *fontFile) Name() string    { return f.name }
func (f *fontFile) Content() []byte { return f.read() }

func palette() map[fyne.ThemeColorName]shades {
	return map[fyne.ThemeColorName]shades{
		Ink:     {0x1f2733ff, 0xe6e9efff},
		Accent:  {0x2f5fc4ff, 0x86abf7ff},
		Muted:   {0x5d6877ff, 0xa0a9b8ff},
		Surface: {0xffffffff, 0x232831ff},
		Line:    {0xdde1e8ff, 0x39404cff},
		Red:     {0xc4362fff, 0xff8f87ff},
		Orange:  {0xb15a06ff, 0xf3ae5fff},
		Green:   {0x1c7a48ff, 0x72d19cff},
		Teal:    {0x0b7682ff, 0x62ccd6ff},
		Blue:    {0x2f5fc4ff, 0x86abf7ff},
		Purple:  {0x7648bdff, 0xbfa0f5ff},
		Pink:    {0xb5347eff, 0xf593c8ff},

		theme.ColorNameBackground:          {0xf4f5f8ff, 0x191c22ff},
		theme.ColorNameButton:              {0xe7eaf0ff, 0x333a46ff},
		theme.ColorNameDisabledButton:      {0xeef0f4ff, 0x272c35ff},
		theme.ColorNameDisabled:            {0x8d96a3ff, 0x727b89ff},
		theme.ColorNameError:               {0xc4362fff, 0xff8f87ff},
		theme.ColorNameSuccess:             {0x1c7a48ff, 0x72d19cff},
		theme.ColorNameWarning:             {0xb15a06ff, 0xf3ae5fff},
		theme.ColorNameFocus:               {0x2f5fc450, 0x86abf760},
		theme.ColorNameForegroundOnPrimary: {0xffffffff, 0x12161dff},
		theme.ColorNameHeaderBackground:    {0xeceef3ff, 0x2b313bff},
		theme.ColorNameHover:               {0x1f273310, 0xffffff14},
		theme.ColorNameHyperlink:           {0x2f5fc4ff, 0x86abf7ff},
		theme.ColorNameInputBackground:     {0xffffffff, 0x232831ff},
		theme.ColorNameInputBorder:         {0x838c9bff, 0x727d8eff},
		theme.ColorNameMenuBackground:      {0xffffffff, 0x2b313bff},
		theme.ColorNameOverlayBackground:   {0xf4f5f8ff, 0x1b1f26ff},
		theme.ColorNamePlaceHolder:         {0x6f7988ff, 0x8b94a3ff},
		theme.ColorNameScrollBar:           {0x1f273350, 0xffffff50},
		theme.ColorNameScrollBarBackground: {0x00000000, 0x00000000},
		theme.ColorNameSelection:           {0x2f5fc433, 0x86abf744},
		theme.ColorNameSeparator:           {0xdde1e8ff, 0x39404cff},
		theme.ColorNameShadow:              {0x1f273322, 0x00000066},
	}
}

func (l *look) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	switch l.appearance {
	case Light:
		variant = theme.VariantLight
	case Dark:
		variant = theme.VariantDark
	}
	pair, ok := l.palette[name]
	if !ok {
		return l.Theme.Color(name, variant)
	}
	c := pair.light
	if variant == theme.VariantDark {
		c = pair.dark
	}
	shade := color.NRGBA{R: uint8(c >> 24), G: uint8(c >> 16), B: uint8(c >> 8), A: uint8(c)}
	if name == Ink {
		// Fyne draws menus' shortcuts with the low byte of 0.95 × this alpha, which for 0xffff is unreadably faint.
		r, g, b, _ := shade.RGBA()
		return color.RGBA64{R: uint16(r), G: uint16(g), B: uint16(b), A: 0xff80}
	}
	return shade
}

func (l *look) Font(style fyne.TextStyle) fyne.Resource {
	switch {
	case l.regular == nil || style.Symbol:
		return l.Theme.Font(style)
	case style.Bold:
		return l.bold
	default:
		return l.regular
	}
}

func (l *look) Size(name fyne.ThemeSizeName) float32 {
	// Whole numbers, because the text shaper rounds sizes up and the painter does not.
	zoomed := func(size float32) float32 { return float32(math.Round(float64(size * l.zoom))) }
	switch name {
	case Small:
		return zoomed(12)
	case Body:
		return zoomed(14)
	case Large:
		return zoomed(18)
	case Huge:
		return zoomed(24)
	case theme.SizeNameInlineIcon:
		return zoomed(18)
	case theme.SizeNameInnerPadding:
		return 7
	case theme.SizeNameInputRadius, theme.SizeNameSelectionRadius:
		return 6
	default:
		return l.Theme.Size(name)
	}
}

// Color returns a colour of the current theme; "" means Ink.
func Color(name fyne.ThemeColorName) color.Color {
	if name == "" {
		name = Ink
	}
	return theme.Color(name)
}

// Tint returns a faint wash of a colour, to lie behind text.
func Tint(name fyne.ThemeColorName) color.Color {
	tint := color.NRGBAModel.Convert(Color(name)).(color.NRGBA)
	tint.A = 0x28
	return tint
}
