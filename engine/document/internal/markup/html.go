// Package markup reads the visible text of HTML and Markdown.
package markup

import (
	"bytes"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
	"golang.org/x/text/encoding/htmlindex"

	"eisaku/engine/document/internal/charset"
	"eisaku/engine/document/internal/mend"
)

var (
	declaredCharset = regexp.MustCompile(`(?i)<meta[^>]+charset\s*=\s*["']?([\w-]+)`)
	hiddenStyle     = regexp.MustCompile(`(?i)display\s*:\s*none|mso-list\s*:\s*ignore`)
)

// HTML returns the text of a page, one paragraph a line.
func HTML(data []byte) (string, error) {
	source, err := decodePage(data)
	if err != nil {
		return "", err
	}
	return visibleText(source)
}

// decodePage trusts the bytes over the declaration, which an editor leaves as
// it was when it saves in another encoding.
func decodePage(data []byte) (string, error) {
	match := declaredCharset.FindSubmatch(data[:min(len(data), 4096)])
	if match != nil && !utf8.Valid(data) {
		if declared, err := htmlindex.Get(string(match[1])); err == nil {
			name, _ := htmlindex.Name(declared)
			decoded, err := declared.NewDecoder().Bytes(data)
			// Any bytes are valid Windows-1252, so that declaration cannot be checked.
			if err == nil && name != "windows-1252" && !strings.HasPrefix(name, "utf") && !bytes.ContainsRune(decoded, utf8.RuneError) {
				data = decoded
			}
		}
	}
	return charset.Decode(data)
}

func visibleText(source string) (string, error) {
	root, err := html.Parse(strings.NewReader(source))
	if err != nil {
		return "", err
	}
	var p page
	p.walk(root, false)
	if p.text.Len() == 0 {
		return "", nil
	}
	return p.text.String() + "\n", nil
}

// page holds white space back until more text follows.
type page struct {
	text   strings.Builder
	last   rune
	breaks int
	space  rune // ' ', or '\n' if the source's line ended
}

func (p *page) walk(n *html.Node, preformatted bool) {
	if n.Type == html.TextNode {
		p.write(n.Data, preformatted)
	}
	if isUnseen(n) {
		return
	}
	if n.DataAtom == atom.Br {
		p.breaks++
	}
	around := breaksAround(n)
	p.breaks = max(p.breaks, around)
	for child := range n.ChildNodes() {
		p.walk(child, preformatted || n.DataAtom == atom.Pre || n.DataAtom == atom.Textarea)
	}
	p.breaks = max(p.breaks, around)
}

func (p *page) write(text string, preformatted bool) {
	for _, r := range text {
		switch {
		case r == '\n' && preformatted:
			p.breaks++
		case r == '\n':
			p.space = '\n'
		case (r == ' ' || r == '\t') && !preformatted:
			if p.space == 0 {
				p.space = ' '
			}
		default:
			p.separate(r)
			p.text.WriteRune(r)
			p.last, p.breaks, p.space = r, 0, 0
		}
	}
}

func (p *page) separate(next rune) {
	switch {
	case p.text.Len() == 0:
	case p.breaks > 0:
		p.text.WriteString("\n\n"[:min(p.breaks, 2)])
	case p.space == ' ' || p.space == '\n' && (!mend.IsJapanese(p.last) || !mend.IsJapanese(next)):
		p.text.WriteByte(' ')
	}
}

func isUnseen(n *html.Node) bool {
	switch n.DataAtom {
	case atom.Head, atom.Script, atom.Style, atom.Template, atom.Noscript, atom.Iframe, atom.Svg,
		atom.Rt, atom.Rp, atom.Rtc, atom.Del, atom.Nav, atom.Select, atom.Button, atom.Title:
		return true
	}
	for _, a := range n.Attr {
		program := n.DataAtom == atom.Code && a.Key == "class" && strings.HasPrefix(a.Val, "language-") && a.Val != "language-text"
		if program || a.Key == "hidden" || a.Key == "style" && hiddenStyle.MatchString(a.Val) {
			return true
		}
	}
	return false
}

func breaksAround(n *html.Node) int {
	switch n.DataAtom {
	case atom.P:
		if n.Parent.DataAtom == atom.Td || n.Parent.DataAtom == atom.Li {
			return 1
		}
		return 2
	case atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6, atom.Blockquote, atom.Pre, atom.Table, atom.Hr:
		return 2
	case atom.Div, atom.Li, atom.Ul, atom.Ol, atom.Dl, atom.Dt, atom.Dd, atom.Tr, atom.Td, atom.Th, atom.Caption,
		atom.Section, atom.Article, atom.Aside, atom.Header, atom.Footer, atom.Main, atom.Address, atom.Center,
		atom.Figure, atom.Figcaption, atom.Details, atom.Summary, atom.Form, atom.Fieldset, atom.Legend, atom.Textarea:
		return 1
	}
	return 0
}
