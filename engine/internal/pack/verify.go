package pack

import (
	"encoding/json"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/dgraph-io/badger/v4"
	"github.com/dgraph-io/badger/v4/y"
)

const (
	packVersion   = 1
	inventoryFile = "pack.json"
)

// inventory lists the files of a pack with their CRC-32C.
type inventory struct {
	Version int               `json:"version"`
	Files   map[string]uint32 `json:"files"`
}

// verify reads every file of a pack. Badger must never see a damaged table:
// it would panic in a goroutine of its own.
func verify(dir string) error {
	listed, err := os.ReadFile(filepath.Join(dir, inventoryFile))
	if err != nil {
		return err
	}
	var want inventory
	if err := json.Unmarshal(listed, &want); err != nil {
		return err
	}
	present, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	buffer := make([]byte, 128<<10)
	checked := 0
	for _, file := range present {
		if !readByBadger(file.Name()) {
			continue
		}
		sum, err := checksum(filepath.Join(dir, file.Name()), buffer)
		if err != nil {
			return err
		}
		if wanted, known := want.Files[file.Name()]; !known || sum != wanted {
			return fmt.Errorf("%s is damaged", file.Name())
		}
		checked++
	}
	if want.Version != packVersion || checked == 0 || checked != len(want.Files) {
		return fmt.Errorf("%s is incomplete", dir)
	}
	return nil
}

func readByBadger(name string) bool {
	return name == badger.ManifestFilename || name == badger.KeyRegistryFileName ||
		slices.Contains([]string{".sst", ".vlog", ".mem"}, filepath.Ext(name))
}

func checksum(path string, buffer []byte) (uint32, error) {
	file, err := os.Open(path)
	if err != nil {
		return 0, err
	}
	defer file.Close()
	sum := crc32.New(y.CastagnoliCrcTable)
	// Hiding the file's WriteTo makes the copy use the large buffer.
	_, err = io.CopyBuffer(sum, struct{ io.Reader }{file}, buffer)
	return sum.Sum32(), err
}
