// Package guide holds the Japanese user guide: Markdown pages with their pictures.
package guide

import (
	"embed"
	"io/fs"
	"path"
	"strings"
)

//go:embed pages
var files embed.FS

// Page is one page of the guide.
type Page struct {
	Name     string // the file's name without its number and ending, such as "check"
	Title    string // its first heading
	Markdown string
}

// Pages returns the pages in order.
func Pages() []Page {
	var pages []Page
	paths, _ := fs.Glob(files, "pages/*.md") // the pattern is well formed
	for _, file := range paths {
		text := string(File(path.Base(file)))
		_, name, _ := strings.Cut(strings.TrimSuffix(path.Base(file), ".md"), "-")
		heading, _, _ := strings.Cut(text, "\n")
		pages = append(pages, Page{Name: name, Title: strings.Trim(heading, "# \r"), Markdown: text})
	}
	return pages
}

// File returns a page or a picture by its name, or nil.
func File(name string) []byte {
	data, err := files.ReadFile(path.Join("pages", name))
	if err != nil {
		return nil
	}
	return data
}
