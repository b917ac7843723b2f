package report

import (
	"embed"
	"html/template"
	"io"
	"sync"

	"eisaku/engine/check"
	"eisaku/resources/wording"
)

//go:embed pages/*.html
var pageFiles embed.FS

var pages = sync.OnceValue(func() *template.Template { return template.Must(template.ParseFS(pageFiles, "pages/*.html")) })

type copiesPage struct {
	wording.Lang
	Title  string
	Copies []markedCopy
}

func writeCopiesPage(w io.Writer, title string, copies []markedCopy, lang wording.Lang) error {
	return pages().ExecuteTemplate(w, "copies.html", copiesPage{lang, title, copies})
}

type summaryPage struct {
	wording.Lang
	*Class
	Total                 Tally
	Types                 []check.Type
	Bars                  []bar
	Caveat, ExcerptCaveat string
}

// RateColumns counts the columns of rates: one for each kind, and their total.
func (p summaryPage) RateColumns() int { return len(p.Types) + 1 }

type bar struct {
	Type    check.Type
	Count   int
	Percent int // of the longest bar
}

func (c *Class) writeSummaryPage(w io.Writer, lang wording.Lang) error {
	page := summaryPage{Lang: lang, Class: c, Total: c.Tally(), Types: check.Types(), Caveat: caveat(lang), ExcerptCaveat: ExcerptCaveat(lang)}
	ranked := page.Total.Ranked()
	for _, kind := range ranked {
		count := page.Total.ByType[kind]
		page.Bars = append(page.Bars, bar{kind, count, 100 * count / max(1, page.Total.ByType[ranked[0]])})
	}
	return pages().ExecuteTemplate(w, "summary.html", page)
}
