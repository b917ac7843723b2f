package report

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// listed is a file of a folder. Both fields are relative to it, with slashes.
type listed struct {
	file  string
	label string // the file without the subfolders that are only piles
}

var submissionPile = regexp.MustCompile(`(?i)^[\d_ .-]*(?:` +
	`(?:(?:遅れ|遅延|遅刻|期限|期日|締め?切り?|〆切|再|追加|あとから|後から|後日|欠席|提出|済み?)[てた内外後分者物 ]*)+|` +
	`(?:late|on time|overdue|resubmitted|resubmissions?)(?:[ _-](?:work|essays|submissions?))?)$`)

// inClassOrder labels and sorts a folder's files. A subfolder may name a pupil or
// a class; one that is a teacher's pile, as of late work, must not reach the pupil's sheet.
func inClassOrder(files []string) []listed {
	holdsNumbered := map[string]bool{}
	for _, file := range files {
		if isNumbered(path.Base(file)) {
			holdsNumbered[path.Dir(file)] = true
		}
	}
	sorted := make([]listed, len(files))
	for i, file := range files {
		label := path.Base(file)
		for folder := path.Dir(file); folder != "."; folder = path.Dir(folder) {
			name := norm.NFKC.String(path.Base(folder))
			sharesNumbers := holdsNumbered[path.Dir(folder)] && isNumbered(label) && !digitRun.MatchString(name) && !strings.Contains(name, "組")
			if !sharesNumbers && !submissionPile.MatchString(name) {
				label = path.Join(path.Base(folder), label)
			}
		}
		sorted[i] = listed{file, label}
	}
	// Of a pupil's two essays, the one from a pile is the second.
	slices.SortStableFunc(sorted, func(a, b listed) int {
		return cmp.Or(compareNames(stem(a.label), stem(b.label)), strings.Count(a.file, "/")-strings.Count(b.file, "/"))
	})
	return sorted
}

// A place in the register and then a name, unlike "1.docx" or "20260401 essay.docx".
var numberedName = regexp.MustCompile(`^\d{1,5}\D`)

func isNumbered(file string) bool { return numberedName.MatchString(norm.NFKC.String(stem(file))) }
