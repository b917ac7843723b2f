package pack

import (
	"bufio"
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"github.com/klauspost/compress/zstd"
)

// SeedEnding ends the name of every seed file.
const SeedEnding = ".seed"

const seedVersion = 1

// Errors of a seed itself, which no unpacking can mend.
var (
	ErrDamaged = errors.New("the seed is damaged")
	ErrNewer   = errors.New("the seed is from a newer version")
)

// seedHeader is followed by a zstd stream of records.
type seedHeader struct {
	Magic   [8]byte
	Version uint32
	Size    uint64  // of the records
	Sum     [8]byte // the start of their SHA-256
}

func seedMagic() [8]byte { return [8]byte([]byte("EISAKUSD")) }

// Entries is the content of a pack. No key may be empty.
type Entries map[string][]byte

// Seed encodes the entries as small as it can, for shipping.
func (e Entries) Seed() ([]byte, error) { return e.encode(zstd.SpeedBestCompression) }

// QuickSeed is Seed for when someone is waiting.
func (e Entries) QuickSeed() ([]byte, error) { return e.encode(zstd.SpeedFastest) }

func (e Entries) encode(level zstd.EncoderLevel) ([]byte, error) {
	header := seedHeader{Magic: seedMagic(), Version: seedVersion}
	seed := bytes.NewBuffer(make([]byte, binary.Size(header)))
	packer, err := zstd.NewWriter(seed, zstd.WithEncoderLevel(level), zstd.WithEncoderConcurrency(1))
	if err != nil {
		return nil, err
	}
	sum := sha256.New()
	records := io.MultiWriter(packer, sum)
	var record []byte
	previous := ""
	for _, key := range slices.Sorted(maps.Keys(e)) {
		if key == "" || len(key) > longestKey || len(e[key]) > longestValue {
			return nil, fmt.Errorf("entry %.40q: the key is empty, or the key or value is too long", key)
		}
		record, previous = appendRecord(record[:0], previous, key, e[key]), key
		header.Size += uint64(len(record))
		if _, err := records.Write(record); err != nil {
			return nil, err
		}
	}
	if err := packer.Close(); err != nil {
		return nil, err
	}
	copy(header.Sum[:], sum.Sum(nil))
	_, err = binary.Encode(seed.Bytes(), binary.LittleEndian, header)
	return seed.Bytes(), err
}

// Seed is a seed file, and what the pack made of it will be called.
type Seed struct {
	Files   fs.FS
	File    string
	Name    string
	BuiltIn bool
}

// BuiltInSeeds lists the seed files of a folder, each named after its file.
func BuiltInSeeds(files fs.FS) []Seed {
	var seeds []Seed
	names, _ := fs.Glob(files, "*"+SeedEnding) // fails only on a bad pattern
	for _, file := range names {
		// macOS leaves ._NAME beside files on foreign volumes.
		if !strings.HasPrefix(file, ".") {
			seeds = append(seeds, Seed{Files: files, File: file, Name: strings.TrimSuffix(file, SeedEnding), BuiltIn: true})
		}
	}
	return seeds
}

// open returns the seed's header, and the file at its first record.
func (s Seed) open() (seedHeader, fs.File, error) {
	var header seedHeader
	file, err := s.Files.Open(s.File)
	if err != nil {
		return header, nil, errors.Join(ErrDamaged, err)
	}
	switch err = binary.Read(file, binary.LittleEndian, &header); {
	case err != nil || header.Magic != seedMagic():
		return header, nil, errors.Join(ErrDamaged, err, file.Close())
	case header.Version > seedVersion:
		return header, nil, errors.Join(ErrNewer, file.Close())
	}
	return header, file, nil
}

// each visits the seed's entries in order, with the fraction read so far.
func (s Seed) each(visit func(key, value []byte, done float64) error) error {
	header, file, err := s.open()
	if err != nil {
		return err
	}
	defer file.Close()
	unpacker, err := zstd.NewReader(file, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(64<<20))
	if err != nil {
		return err
	}
	defer unpacker.Close()
	records := &io.LimitedReader{R: unpacker, N: int64(header.Size) + 1}
	var visitErr error
	err = readRecords(bufio.NewReaderSize(records, 64<<10), func(key, value []byte) error {
		visitErr = visit(key, value, 1-float64(records.N)/float64(header.Size+1))
		return visitErr
	})
	if visitErr == nil && (err != nil || records.N != 1) {
		return errors.Join(ErrDamaged, err)
	}
	return visitErr
}
