package provenance

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func readManifest(t *testing.T, model string) manifest {
	t.Helper()
	var m manifest
	data, err := os.ReadFile(model + ".json")
	if err == nil {
		err = json.Unmarshal(data, &m)
	}
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func checksum(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

func TestManifestNamesInputsAndSettings(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "in.txt"), []byte("a\nb\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	record := NewRecord(dir)
	var lines []string
	if err := record.Lines("in.txt", func(line string) { lines = append(lines, line) }); err != nil {
		t.Fatal(err)
	}
	model := filepath.Join(dir, "model.bin")
	if err := record.Write(model, []byte{1}, map[string]string{"seed": "7"}); err != nil {
		t.Fatal(err)
	}
	m := readManifest(t, model)
	if !slices.Equal(lines, []string{"a", "b"}) || m.Inputs["in.txt"] != checksum([]byte("a\nb\n")) || m.Settings["seed"] != "7" {
		t.Errorf("lines %q, manifest %+v", lines, m)
	}
}

func TestShippedModelsMatchTheirManifestsAndFitTheBudget(t *testing.T) {
	total := 0
	err := filepath.WalkDir("..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !slices.Contains([]string{".bin", ".seed", ".zst"}, filepath.Ext(path)) || strings.Contains(filepath.ToSlash(path), "/bundled/") {
			return err
		}
		model, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		total += len(model)
		m := readManifest(t, path)
		if m.SHA256 != checksum(model) || len(model) > 25e6 {
			t.Errorf("%s: %d bytes, checksum %s, manifest says %s", path, len(model), checksum(model), m.SHA256)
		}
		for input := range m.Inputs {
			if strings.HasPrefix(input, "learner/") || strings.HasPrefix(input, "lookup/") || strings.Contains(input, "oanc-") {
				t.Errorf("%s was built from %s, which may not be shipped", path, input)
			}
		}
		return nil
	})
	if err != nil || total > 70e6 {
		t.Errorf("%d bytes in all, error %v", total, err)
	}
}
