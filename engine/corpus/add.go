package corpus

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"eisaku/engine/internal/intake"
	"eisaku/engine/internal/pack"
	"eisaku/resources/wording"
)

const longestName = 80 // characters

// Import says what to add as one corpus. Whether a file holds English,
// Japanese or pairs is told from its contents.
type Import struct {
	Paths    []string           // files and folders; "-" is Input
	Input    io.Reader          // may be nil if no path is "-"
	Name     string             // by default, that of the first path; a number is added if it is taken
	Progress func(done float64) // may be nil
}

// Endings lists the endings of the files that Add takes from a folder.
func Endings() []string { return intake.Endings() }

// Add makes a corpus of files and switches it on. Of several files, those that
// cannot be read are returned as skipped. After an error or a cancel, the
// library is as it was. Queries go on meanwhile.
func (l *Library) Add(ctx context.Context, what Import) (added Corpus, skipped []error, err error) {
	if l.dir == "" || len(what.Paths) == 0 {
		return Corpus{}, nil, nothingFound()
	}
	root := filepath.Join(l.dir, corporaFolder)
	yard, err := pack.EnterYard(ctx, root, pack.WithOthers)
	if err != nil {
		return Corpus{}, nil, folderError(l.dir, err)
	}
	defer yard.Leave()
	if what.Progress == nil {
		what.Progress = func(float64) {}
	}
	var made shelved
	folder := folderPrefix + time.Now().UTC().Format("20060102-150405.000-") + rand.Text()[:4]
	err = yard.Build(filepath.Join(root, folder), func(work string) error {
		made.dir = work
		if skipped, err = l.fill(ctx, &made, what); err != nil {
			return err
		}
		return l.label(&made, cmp.Or(cleanName(what.Name), nameOf(what.Paths[0])))
	})
	if err != nil {
		return Corpus{}, skipped, folderError(l.dir, err)
	}
	// The corpus is in place now, and too late to cancel.
	_, err = l.refresh(context.WithoutCancel(ctx), nil)
	what.Progress(1)
	return made.describe(), skipped, err
}

func nothingFound() error {
	return wording.Errorf(nil,
		"英語や日本語の文章が見つかりませんでした。テキスト、Word、PDF、対訳の表（TSV、CSV、TMX）などを選んでください。",
		"No English or Japanese text was found. Choose text, Word or PDF files, or a table of pairs (TSV, CSV, TMX).")
}

// fill writes the seeds and packs of a corpus into its folder.
func (l *Library) fill(ctx context.Context, made *shelved, what Import) (skipped []error, err error) {
	const unpacking = 0.05 // of the time
	im := newImporter(ctx, made, l.set, func(done float64) { what.Progress(done * (1 - unpacking)) })
	reader := intake.Reader{Text: im.addText, Pair: im.addPair, File: im.noteFile, Progress: im.noteRead, Input: what.Input}
	if skipped, err = reader.Read(ctx, what.Paths); err != nil {
		return nil, err
	}
	if err := im.finish(); err != nil {
		return skipped, err
	}
	if made.Parts == 0 {
		return skipped, nothingFound()
	}
	opened, err := made.open(ctx, func(done float64) { what.Progress(1 - unpacking*(1-done)) })
	return skipped, errors.Join(err, pack.Close(opened), ctx.Err())
}

// label gives a new corpus its record, under a name that no other has.
func (l *Library) label(made *shelved, name string) error {
	shelf := l.readShelf()
	if i := slices.IndexFunc(shelf, func(s shelved) bool { return s.Digest == made.Digest }); i >= 0 {
		return wording.Errorf(nil, "同じ内容が「%s」としてすでに追加されています。", "The same text has already been added as %q.", shelf[i].Name)
	}
	made.Name, made.Added, made.Enabled = name, time.Now().Truncate(time.Second), true
	for n := 2; slices.ContainsFunc(shelf, func(s shelved) bool { return s.Name == made.Name }); n++ {
		made.Name = fmt.Sprintf("%s (%d)", name, n)
	}
	return made.save()
}

func nameOf(path string) string {
	if path == intake.StandardInput {
		return "corpus"
	}
	if whole, err := filepath.Abs(path); err == nil {
		path = whole
	}
	name := filepath.Base(path)
	if info, err := os.Stat(path); err == nil && !info.IsDir() {
		for slices.Contains(append(Endings(), ".tar"), strings.ToLower(filepath.Ext(name))) {
			name = strings.TrimSuffix(name, filepath.Ext(name))
		}
	}
	name = cleanName(name)
	return cmp.Or(string([]rune(name)[:min(len([]rune(name)), longestName)]), "corpus")
}

// cleanName makes one line, composed as it is typed: macOS keeps ガ in file names as two characters.
func cleanName(name string) string {
	words := strings.FieldsFunc(strings.ToValidUTF8(name, "?"), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	return norm.NFC.String(strings.Join(words, " "))
}
