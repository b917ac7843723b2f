package help

import (
	"bytes"
	"image"
	_ "image/png" // the guide's pictures
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	extast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"eisaku/app/internal/ui/kit"
	"eisaku/resources/guide"
)

// markdown lays out a page with our own line breaking, which Fyne's RichText lacks.
func markdown(source string) fyne.CanvasObject {
	d := document{[]byte(source)}
	parser := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser()
	return kit.SpacedColumn(1.5*kit.Gap, d.blocks(parser.Parse(text.NewReader(d.source)))...)
}

type document struct{ source []byte }

func (d document) blocks(parent ast.Node) []fyne.CanvasObject {
	var objects []fyne.CanvasObject
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		objects = append(objects, d.block(node))
	}
	return objects
}

func (d document) block(node ast.Node) fyne.CanvasObject {
	switch n := node.(type) {
	case *ast.Heading:
		heading := kit.NewRichText(d.spans(n, kit.Span{Bold: true})...)
		heading.SizeName = []fyne.ThemeSizeName{kit.Huge, kit.Large, kit.Body}[min(n.Level, 3)-1]
		return kit.Inset(kit.Gap/2, 0, heading)
	case *ast.Paragraph, *ast.TextBlock, *extast.TableCell:
		if figure, ok := n.FirstChild().(*ast.Image); ok {
			return picture(string(figure.Destination))
		}
		return kit.NewRichText(d.spans(n, kit.Span{Bold: n.Parent().Kind() == extast.KindTableHeader})...)
	case *ast.List:
		items := d.blocks(n)
		for i, item := range items {
			bullet := "・"
			if n.IsOrdered() {
				bullet = strconv.Itoa(n.Start+i) + ". "
			}
			items[i] = container.NewBorder(nil, nil, container.NewVBox(kit.NewLabel(kit.Span{Text: bullet}, kit.Body)), nil, item)
		}
		return kit.SpacedColumn(kit.Gap/2, items...)
	case *ast.CodeBlock, *ast.FencedCodeBlock:
		return kit.Card(kit.NewText(strings.TrimRight(string(n.Lines().Value(d.source)), "\n")))
	case *extast.Table, *ast.Blockquote:
		return kit.Card(d.blocks(n)...)
	case *extast.TableHeader, *extast.TableRow:
		return container.NewGridWithColumns(n.ChildCount(), d.blocks(n)...)
	}
	return kit.SpacedColumn(kit.Gap/2, d.blocks(node)...)
}

func (d document) spans(parent ast.Node, style kit.Span) []kit.Span {
	var spans []kit.Span
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		inner := style
		switch n := node.(type) {
		case *ast.Text:
			inner.Text = d.textOf(n)
		case *ast.AutoLink:
			inner.Text = string(n.Label(d.source))
		case *ast.Emphasis:
			inner.Bold = true
		case *ast.CodeSpan:
			inner.Color = kit.Accent
		}
		if inner.Text != "" {
			spans = append(spans, inner)
		}
		spans = slices.Concat(spans, d.spans(node, inner))
	}
	return spans
}

func (d document) textOf(n *ast.Text) string {
	value := n.Value(d.source)
	if !n.IsRaw() {
		value = util.UnescapePunctuations(value)
	}
	switch last, _ := utf8.DecodeLastRune(value); {
	case n.HardLineBreak():
		return string(value) + "\n"
	case n.SoftLineBreak() && last < utf8.RuneSelf: // Japanese lines join without a space
		return string(value) + " "
	}
	return string(value)
}

func picture(name string) fyne.CanvasObject {
	decoded, _, err := image.Decode(bytes.NewReader(guide.File(name)))
	if err != nil {
		return kit.NewNote(name)
	}
	size := decoded.Bounds().Size()
	border := &canvas.Rectangle{StrokeColor: kit.Color(kit.Line), StrokeWidth: 1}
	return container.New(fullWidth{float32(size.Y) / float32(size.X)}, canvas.NewImageFromImage(decoded), border)
}

// fullWidth stacks objects and asks for a height in proportion to their width.
type fullWidth struct{ proportion float32 }

func (f fullWidth) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	for _, object := range objects {
		kit.Place(object, 0, 0, size.Width, size.Width*f.proportion)
	}
}

func (f fullWidth) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(1, objects[0].Size().Height)
}
