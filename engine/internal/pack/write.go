package pack

import (
	"context"
	"encoding/binary"
	"encoding/json"
	"hash/crc32"
	"os"
	"path/filepath"

	"github.com/dgraph-io/badger/v4"
	"github.com/dgraph-io/badger/v4/options"
	"github.com/dgraph-io/badger/v4/pb"
	"github.com/dgraph-io/badger/v4/table"
	"github.com/dgraph-io/badger/v4/y"
	"google.golang.org/protobuf/proto"
)

const (
	tableBytes  = 8 << 20
	bottomLevel = 6
	// manifestStart is Badger's magic text, an unused version, and its format version.
	manifestStart = "Bdgr\x00\x00\x00\x08"
)

// writer makes a Badger database from sorted entries. It uses Badger's table
// builder but writes the files itself: Badger's StreamWriter writes through
// memory maps in its own goroutines, where a full disk kills the process.
type writer struct {
	dir     string
	table   *table.Builder
	tables  []*pb.ManifestChange
	written inventory
}

// unpack writes the seed's database into an empty folder.
func unpack(ctx context.Context, seed Seed, dir string, progress func(done float64)) error {
	w := &writer{dir: dir, written: inventory{Version: packVersion, Files: map[string]uint32{}}}
	defer w.dropTable()
	reported := 0.0
	err := seed.each(func(key, value []byte, done float64) error {
		if done > reported {
			reported = done
			progress(done)
			if err := ctx.Err(); err != nil {
				return err
			}
		}
		return w.put(key, value)
	})
	if err != nil {
		return err
	}
	return w.finish()
}

func (w *writer) put(key, value []byte) error {
	if w.table == nil {
		w.table = table.NewTableBuilder(table.Options{
			TableSize: tableBytes, BlockSize: 4 << 10, BloomFalsePositive: 0.01, Compression: options.None,
		})
	}
	w.table.Add(y.KeyWithTs(key, entryVersion), y.ValueStruct{Value: value}, 0)
	if w.table.ReachedCapacity() {
		return w.endTable()
	}
	return nil
}

func (w *writer) endTable() error {
	if w.table == nil {
		return nil
	}
	defer w.dropTable()
	id := uint64(len(w.tables) + 1)
	w.tables = append(w.tables, &pb.ManifestChange{Id: id, Op: pb.ManifestChange_CREATE, Level: bottomLevel})
	return w.writeFile(table.IDToFilename(id), w.table.Finish())
}

func (w *writer) dropTable() {
	if w.table != nil {
		w.table.Close()
		w.table = nil
	}
}

func (w *writer) finish() error {
	if err := w.endTable(); err != nil {
		return err
	}
	changes, err := proto.Marshal(&pb.ManifestChangeSet{Changes: w.tables})
	if err != nil {
		return err
	}
	manifest := binary.BigEndian.AppendUint32([]byte(manifestStart), uint32(len(changes)))
	manifest = binary.BigEndian.AppendUint32(manifest, crc32.Checksum(changes, y.CastagnoliCrcTable))
	if err := w.writeFile(badger.ManifestFilename, append(manifest, changes...)); err != nil {
		return err
	}
	listed, err := json.Marshal(w.written)
	if err != nil {
		return err
	}
	return w.writeFile(inventoryFile, listed)
}

// writeFile does not sync: what a power cut spoils is noticed and unpacked again.
func (w *writer) writeFile(name string, data []byte) error {
	w.written.Files[name] = crc32.Checksum(data, y.CastagnoliCrcTable)
	return os.WriteFile(filepath.Join(w.dir, name), data, 0o644)
}
