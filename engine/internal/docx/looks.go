package docx

import (
	"cmp"
	"slices"
	"strconv"
)

// Word rejects a file whose properties are not in the schema's order, as they are here.

func (p *part) font(f Font) {
	if f.Latin != "" || f.EastAsian != "" {
		p.empty("rFonts", "ascii", f.Latin, "hAnsi", f.Latin, "cs", f.Latin, "eastAsia", f.EastAsian)
	}
	p.flag("b", f.Bold)
	p.value("color", f.Colour)
	p.value("sz", scaled(f.Size, 2))
	p.value("u", string(f.Underline))
	p.shade(f.Shade)
	if f.Superscript {
		p.value("vertAlign", "superscript")
	}
}

func (p *part) layout(l Layout) {
	p.flag("keepNext", l.KeepWithNext)
	p.flag("suppressLineNumbers", l.NoLineNumbers)
	if l.RuleAbove.Width > 0 || l.RuleBelow.Width > 0 {
		p.within("pBdr", func() {
			p.rule("top", l.RuleAbove, "2")
			p.rule("bottom", l.RuleBelow, "2")
		})
	}
	p.shade(l.Shade)
	if len(l.Tabs) > 0 {
		p.within("tabs", func() {
			for _, tab := range l.Tabs {
				p.empty("tab", "val", string(cmp.Or(tab.Align, Left)), "pos", twips(tab.At))
			}
		})
	}
	p.spacing(l)
	p.value("jc", string(l.Align))
	if l.Outline > 0 {
		p.value("outlineLvl", strconv.Itoa(l.Outline-1))
	}
}

func (p *part) spacing(l Layout) {
	lineRule := ""
	if l.LineHeight > 0 {
		lineRule = "exact"
	} else if l.Before == 0 && l.After == 0 {
		return
	}
	p.empty("spacing", "before", scaled(l.Before, 20), "after", scaled(l.After, 20), "line", scaled(l.LineHeight, 20), "lineRule", lineRule)
}

func (p *part) shade(colour string) {
	if colour != "" {
		p.empty("shd", "val", "clear", "color", "auto", "fill", colour)
	}
}

func (p *part) rule(side string, r Rule, gap string) {
	if r.Width <= 0 {
		return
	}
	kind := "single"
	if r.Dotted {
		kind = "dotted"
	}
	p.empty(side, "val", kind, "sz", scaled(r.Width, 8), "space", gap, "color", cmp.Or(r.Colour, "auto"))
}

// styleID is the file's own key for a style, whose name may be in any script.
func (p *part) styleID(name string) string {
	if i := slices.IndexFunc(p.styles, func(s Style) bool { return s.Name == name }); i >= 0 {
		return "S" + strconv.Itoa(i+1)
	}
	return ""
}

func (p *part) styleSheet(standard Font) {
	p.within("docDefaults", func() {
		p.within("rPrDefault", func() {
			p.within("rPr", func() {
				p.font(standard)
				p.empty("lang", "val", "en-US", "eastAsia", "ja-JP")
			})
		})
		p.WriteString("<w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault>")
	})
	p.WriteString(`<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>`)
	for _, style := range p.styles {
		kind := "paragraph"
		if style.Character {
			kind = "character"
		}
		p.within("style", func() {
			p.value("name", style.Name)
			if !style.Character {
				p.value("basedOn", "Normal")
			}
			p.empty("qFormat")
			if !style.Character {
				p.within("pPr", func() { p.layout(style.Layout) })
			}
			p.within("rPr", func() { p.font(style.Font) })
		}, "type", kind, "styleId", p.styleID(style.Name))
	}
}
