// Package report marks a class's essays, and writes a marked copy for each
// pupil and a summary for the teacher.
package report

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"eisaku/engine/document"
	"eisaku/engine/safefile"
	"eisaku/resources/wording"
)

// More files than this mean that the wrong folder was chosen.
const mostFiles = 3000

// Batch is the essays to mark: files, and the rows of tables.
type Batch struct {
	Title  string
	Tables []*Table // their columns are guesses, which the caller may change

	files    []essay
	problems []Problem
}

// essay is a pupil's text, or the file that holds it.
type essay struct {
	name, text string
	path       string // of the file or table
	inTable    bool   // and so text is already read
}

// Problem is a file or row that could not be marked.
type Problem struct {
	Name string
	Err  error

	path string
}

// Why explains the problem, naming the pupil or the file, without its folder.
func (p Problem) Why(lang wording.Lang) string {
	why := strings.Replace(lang.Explain(p.Err), p.path, filepath.Base(p.path), 1)
	if !strings.Contains(tidyName(why), filepath.Base(p.Name)) {
		return p.Name + ": " + why
	}
	return why
}

// Gather finds the essays in files and folders, and reads the tables among
// them. What cannot be read becomes one of the class's Problems.
func Gather(paths []string) (*Batch, error) {
	b := &Batch{}
	for _, given := range paths {
		info, err := os.Stat(given)
		switch {
		case err != nil:
			b.problems = append(b.problems, Problem{filepath.Base(given), safefile.ReadError(given, err), given})
		case info.IsDir():
			if err := b.addFolder(given); err != nil {
				return nil, err
			}
		case isTable(given):
			b.addTable(given)
		default:
			b.addFile(given, filepath.Base(given))
		}
	}
	if len(b.files)+len(b.Tables) == 0 {
		if len(b.problems) > 0 {
			return nil, b.problems[0].Err
		}
		return nil, wording.Errorf(nil, "%s に作文のファイルがありません。", "There are no essays in %s.", strings.Join(paths, ", "))
	}
	b.Title = titleOf(paths)
	return b, nil
}

func titleOf(paths []string) string {
	first, _ := filepath.Abs(paths[0])
	info, err := os.Stat(first)
	switch {
	case len(paths) > 1:
		return tidyName(filepath.Base(filepath.Dir(first)))
	case err == nil && info.IsDir():
		return tidyName(filepath.Base(first))
	}
	return tidyName(stem(filepath.Base(first)))
}

func stem(name string) string { return strings.TrimSuffix(name, filepath.Ext(name)) }

func isTable(name string) bool {
	return slices.Contains(document.TableEndings(), strings.ToLower(filepath.Ext(name)))
}

func (b *Batch) addFile(file, name string) {
	if !slices.ContainsFunc(b.files, func(e essay) bool { return e.path == filepath.Clean(file) }) {
		b.files = append(b.files, essay{name: tidyName(strings.ReplaceAll(stem(name), "/", " ")), path: filepath.Clean(file)})
	}
}

func (b *Batch) addTable(file string) {
	if table, err := readTable(file); err != nil {
		b.problems = append(b.problems, Problem{filepath.Base(file), err, file})
	} else {
		b.Tables = append(b.Tables, table)
	}
}

func (b *Batch) addFolder(folder string) error {
	names, err := b.list(folder)
	if err != nil {
		return err
	}
	onlyTables := !slices.ContainsFunc(names, func(name string) bool { return !isTable(name) })
	for _, found := range inClassOrder(names) {
		file, name := filepath.Join(folder, filepath.FromSlash(found.file)), found.label
		switch {
		case !isTable(name):
			b.addFile(file, name)
		case onlyTables:
			b.addTable(file)
		default: // beside essays, a table is more likely the register
			b.problems = append(b.problems, Problem{name, wording.Errorf(nil,
				"%s は表のファイルなので飛ばしました。作文の表であれば、このファイルだけを開いてください。",
				"%s is a table, and was skipped. If it holds essays, open it by itself.", file), file})
		}
	}
	return nil
}

// list also looks in subfolders, as Teams and Moodle give each pupil one. It
// passes over earlier reports.
func (b *Batch) list(folder string) (names []string, err error) {
	reported := map[string]bool{}
	err = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		file := filepath.Join(folder, filepath.FromSlash(name))
		switch {
		case err != nil:
			b.problems = append(b.problems, Problem{name, safefile.ReadError(file, err), file})
		case name != "." && isSystemFile(entry.Name()):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case entry.IsDir():
			written, _ := readRecord(file)
			for output := range written.Files {
				reported[norm.NFC.String(path.Join(name, output))] = true
			}
		case len(names) == mostFiles:
			return wording.Errorf(nil,
				"%s にはファイルが多すぎます（上限 %d 個）。作文だけが入ったフォルダーを選んでください。",
				"%s holds too many files: the limit is %d. Choose the folder that holds only the essays.", folder, mostFiles)
		case !reported[norm.NFC.String(name)]:
			if info, err := os.Stat(file); err != nil || info.Mode().IsRegular() {
				names = append(names, name)
			}
		}
		return nil
	})
	return names, err
}

func isSystemFile(name string) bool {
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") ||
		slices.Contains([]string{"thumbs.db", "desktop.ini", "__macosx", "icon\r"}, strings.ToLower(name))
}
