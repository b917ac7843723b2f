package report

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"eisaku/engine/safefile"
	"eisaku/resources/wording"
)

const recordName = ".eisaku-report.json"

// record lists the files that reports wrote in a folder, so that they are told
// from essays, and from copies that the teacher has since edited.
type record struct {
	Files map[string]string `json:"files"` // SHA-256 by path within the folder
}

func recordFormat() safefile.Format { return safefile.Format{Name: "eisaku-report", Version: 1} }

func readRecord(folder string) (r record, err error) {
	err = safefile.ReadJSON(filepath.Join(folder, recordName), recordFormat(), &r)
	if err != nil || r.Files == nil {
		r.Files = map[string]string{}
	}
	return r, err
}

// output is a report's folder while it is written.
type output struct {
	folder  string
	record  record
	sources []os.FileInfo
	used    map[string]bool // in lower case, as Windows and macOS compare names
}

type outputFile struct {
	subfolder, name, ending string
	path                    *string // receives where it went
	fill                    func(io.Writer) error
}

func openOutput(folder string, sources []string) (*output, error) {
	if err := makeFolder(folder); err != nil {
		return nil, err
	}
	r, err := readRecord(folder)
	if errors.Is(err, safefile.ErrNewer) {
		return nil, err
	}
	out := &output{folder: folder, record: r, used: map[string]bool{}}
	for _, source := range sources {
		if info, err := os.Stat(source); err == nil {
			out.sources = append(out.sources, info)
		}
	}
	return out, nil
}

func makeFolder(folder string) error {
	if info, err := os.Stat(folder); err == nil && !info.IsDir() {
		return wording.Errorf(nil, "%s はファイルです。保存先にはフォルダーを指定してください。", "%s is a file. Give a folder to save in.", folder)
	}
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return safefile.WriteError(folder, err)
	}
	return nil
}

func (o *output) write(file outputFile) error {
	if err := makeFolder(filepath.Join(o.folder, file.subfolder)); err != nil {
		return err
	}
	within := func(name string) string { return path.Join(file.subfolder, name+file.ending) }
	name := within(firstFree(fileName(file.name), func(name string) bool { return o.mayWrite(within(name)) }))
	target, hash := filepath.Join(o.folder, filepath.FromSlash(name)), sha256.New()
	if err := safefile.WriteFrom(target, func(w io.Writer) error { return file.fill(io.MultiWriter(w, hash)) }); err != nil {
		return err
	}
	o.used[strings.ToLower(name)] = true
	o.record.Files[name] = hex.EncodeToString(hash.Sum(nil))
	*file.path = target
	return nil
}

func (o *output) mayWrite(name string) bool {
	if o.used[strings.ToLower(name)] {
		return false
	}
	target := filepath.Join(o.folder, filepath.FromSlash(name))
	info, err := os.Lstat(target)
	if err != nil {
		return true // or else writing will fail and say why
	}
	if o.record.Files[name] == "" || slices.ContainsFunc(o.sources, func(source os.FileInfo) bool { return os.SameFile(source, info) }) {
		return false
	}
	data, err := os.ReadFile(target)
	sum := sha256.Sum256(data)
	return err == nil && hex.EncodeToString(sum[:]) == o.record.Files[name]
}

func (o *output) close() error {
	if len(o.used) == 0 {
		return nil
	}
	return safefile.WriteJSON(filepath.Join(o.folder, recordName), recordFormat(), o.record)
}

// NewFolder returns a path in parent, named after the class, at which nothing exists yet.
func (c *Class) NewFolder(parent string, lang wording.Lang) string {
	return filepath.Join(parent, firstFree(fileName(c.Title)+lang.Say(" 添削結果", " marked"), func(name string) bool {
		_, err := os.Lstat(filepath.Join(parent, name))
		return err != nil
	}))
}
