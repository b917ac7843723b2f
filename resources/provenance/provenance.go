// Package provenance serves the maintainers' trainers: it reads their inputs
// and writes each model beside a manifest of inputs, settings and checksum.
// The app does not link it.
package provenance

import (
	"bufio"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// Record collects the inputs of one training run. It is not safe for concurrent use.
type Record struct {
	dataDir string
	inputs  map[string]string
}

type manifest struct {
	Inputs   map[string]string `json:"inputs"`
	Settings map[string]string `json:"settings"`
	Bytes    int               `json:"bytes"`
	SHA256   string            `json:"sha256"`
}

// NewRecord starts a run that reads from the data folder.
func NewRecord(dataDir string) *Record {
	return &Record{dataDir: dataDir, inputs: map[string]string{}}
}

// Lines calls visit for each line of an input and records the input's checksum.
// The name is relative to the data folder, or absolute for a system package's
// file. An .xz file is unpacked by the xz program, several times faster than in Go.
func (r *Record) Lines(name string, visit func(line string)) error {
	return r.read(name, func(source io.Reader) error {
		if strings.HasSuffix(name, ".xz") {
			return scanXZ(source, visit)
		}
		return scan(source, visit)
	})
}

// Note records the checksum of an input that was read earlier, into a cache.
func (r *Record) Note(name string) error {
	return r.read(name, func(source io.Reader) error {
		_, err := io.Copy(io.Discard, source)
		return err
	})
}

func (r *Record) read(name string, consume func(io.Reader) error) error {
	path, key := filepath.Join(r.dataDir, name), filepath.ToSlash(name)
	if filepath.IsAbs(name) {
		path, key = name, filepath.Base(name)
	}
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	sum := sha256.New()
	if err := consume(io.TeeReader(file, sum)); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	r.inputs[key] = hex.EncodeToString(sum.Sum(nil))
	return nil
}

// Write stores a model at path, and its manifest at path + ".json".
func (r *Record) Write(path string, model []byte, settings map[string]string) error {
	sum := sha256.Sum256(model)
	described, err := json.MarshalIndent(manifest{r.inputs, settings, len(model), hex.EncodeToString(sum[:])}, "", "  ")
	if err != nil {
		return err
	}
	if err := os.WriteFile(path, model, 0o644); err != nil {
		return err
	}
	return os.WriteFile(path+".json", append(described, '\n'), 0o644)
}

func scanXZ(packed io.Reader, visit func(string)) error {
	xz := exec.Command("xz", "-dc")
	xz.Stdin, xz.Stderr = packed, os.Stderr
	text, err := xz.StdoutPipe()
	if err != nil {
		return err
	}
	if err := xz.Start(); err != nil {
		return err
	}
	if err := scan(text, visit); err != nil {
		return errors.Join(err, xz.Process.Kill(), xz.Wait())
	}
	return xz.Wait()
}

func scan(text io.Reader, visit func(string)) error {
	lines := bufio.NewScanner(text)
	lines.Buffer(make([]byte, 1<<20), 64<<20)
	for lines.Scan() {
		visit(lines.Text())
	}
	return lines.Err()
}
