package report

import (
	"context"
	"errors"
	"io"

	"eisaku/resources/wording"
)

// Format is the kind of file that marked copies are.
type Format string

// The formats; the zero value means Word.
const (
	Word Format = "docx"
	HTML Format = "html"
)

// Options steer how a report is written.
type Options struct {
	Lang   wording.Lang
	Format Format
	Hints  bool // marked copies give hints and no answers
}

// Written holds the paths of a report's parts.
type Written struct {
	Summary   string   // HTML
	Workbook  string   // .xlsx
	AllCopies string   // every marked copy in one file, for the printer
	Copies    []string // one for each pupil
}

// Write saves the report in folder, which it creates if need be. It replaces
// only files that an earlier report wrote and nobody has changed since; beside
// any other file of the same name it writes "name (2)". Progress may be nil.
func (c *Class) Write(ctx context.Context, folder string, options Options, progress func(done float64)) (written Written, err error) {
	out, err := openOutput(folder, c.sources)
	if err != nil {
		return written, err
	}
	defer func() { err = errors.Join(err, out.close()) }()
	lang := options.Lang
	ending, copiesName := ".docx", lang.Say("添削", "Marked copies")
	if options.Format == HTML {
		ending = ".html"
	}
	if options.Hints {
		copiesName += lang.Say("（ヒントのみ）", " (hints only)")
	}
	copies := make([]markedCopy, len(c.Pupils))
	written.Copies = make([]string, len(c.Pupils))
	var files []outputFile
	for i, p := range c.Pupils {
		copies[i] = copyOf(c.Title, p, options)
		files = append(files, outputFile{copiesName, p.Name, ending, &written.Copies[i], copiesWriter(p.Name, copies[i:i+1], options, true)})
	}
	files = append(files,
		outputFile{"", copiesName + lang.Say(" 全員分・印刷用", " to print"), ending, &written.AllCopies, copiesWriter(c.Title, copies, options, false)},
		outputFile{"", lang.Say("クラスのまとめ", "Class summary"), ".html", &written.Summary, func(w io.Writer) error { return c.writeSummaryPage(w, lang) }},
		outputFile{"", lang.Say("集計表", "Class table"), ".xlsx", &written.Workbook, func(w io.Writer) error { return c.writeWorkbook(w, lang) }})
	for i, file := range files {
		if err := ctx.Err(); err != nil {
			return written, err
		}
		if err := out.write(file); err != nil {
			return written, err
		}
		if progress != nil {
			progress(float64(i+1) / float64(len(files)))
		}
	}
	return written, nil
}

func copiesWriter(title string, copies []markedCopy, options Options, withComments bool) func(io.Writer) error {
	return func(w io.Writer) error {
		if options.Format == HTML {
			return writeCopiesPage(w, title, copies, options.Lang)
		}
		return wordCopies(title, copies, withComments).Write(w)
	}
}
