package markup

import (
	"regexp"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/renderer/html"

	"eisaku/engine/document/internal/charset"
)

var frontMatter = regexp.MustCompile(`\A--- *\n[\w-]+:(?s:.*?)\n--- *\n`)

// Markdown returns the text that a Markdown file shows.
func Markdown(data []byte) (string, error) {
	source, err := charset.Decode(data)
	if err != nil {
		return "", err
	}
	// Raw HTML is let through only to be read for its text.
	converter := goldmark.New(
		goldmark.WithExtensions(extension.Table, extension.Strikethrough, extension.TaskList),
		goldmark.WithRendererOptions(html.WithUnsafe()))
	var rendered strings.Builder
	if err := converter.Convert([]byte(source[len(frontMatter.FindString(source)):]), &rendered); err != nil {
		return "", err
	}
	return visibleText(rendered.String())
}
