// Package pack keeps model data in immutable Badger databases.
//
// A trainer or an import fills Entries and encodes them as a seed. Open unpacks
// the seed into a pack, once, and again whenever the pack is found damaged.
// Readers query the packs of a Set.
//
// Each kind of data has its own first key byte: d and p for lookup, j for
// の-phrases, n for phrase counts, x for example sentences.
package pack

import (
	"bytes"
	"sync"

	"github.com/dgraph-io/badger/v4"
	"github.com/dgraph-io/badger/v4/options"
)

// entryVersion is the Badger timestamp of every entry.
const entryVersion = 1

// Pack is one open database. It is safe for concurrent use, and reads as empty
// once closed. Reads return no error: every file is checked before it is opened.
type Pack struct {
	Name    string // the seed's name, or the name that the user gave the corpus
	BuiltIn bool   // false for the user's own corpora

	// Readers only try this lock, so a read inside a scan cannot deadlock with Close.
	use sync.RWMutex
	db  *badger.DB
}

func openDatabase(dir string) (*badger.DB, error) {
	// Nothing writes to a pack, and Windows has no shared directory lock.
	return badger.OpenManaged(badger.DefaultOptions(dir).
		WithReadOnly(true).WithBypassLockGuard(true).
		WithCompression(options.None).WithBlockCacheSize(0).
		WithDetectConflicts(false).WithMetricsEnabled(false).WithLogger(nil))
}

func (p *Pack) read(query func(txn *badger.Txn)) {
	if !p.use.TryRLock() {
		return
	}
	defer p.use.RUnlock()
	if p.db == nil {
		return
	}
	txn := p.db.NewTransactionAt(entryVersion, false)
	defer txn.Discard()
	query(txn)
}

// Get returns a copy of the value of key, or nil.
func (p *Pack) Get(key string) (value []byte) {
	p.read(func(txn *badger.Txn) {
		if item, err := txn.Get([]byte(key)); err == nil {
			value, _ = item.ValueCopy(nil)
		}
	})
	return value
}

// Has reports whether any key begins with prefix.
func (p *Pack) Has(prefix string) (found bool) {
	p.Scan(prefix, func(_, _ []byte) bool {
		found = true
		return false
	})
	return found
}

// Scan calls visit, in key order, for each entry whose key begins with prefix,
// until it returns false. The slices are valid only during the call.
func (p *Pack) Scan(prefix string, visit func(key, value []byte) bool) {
	p.scanFrom([]byte(prefix), []byte(prefix), visit)
}

func (p *Pack) scanFrom(prefix, start []byte, visit func(key, value []byte) bool) {
	p.read(func(txn *badger.Txn) {
		entries := txn.NewIterator(badger.IteratorOptions{Prefix: prefix})
		defer entries.Close()
		more := true
		for entries.Seek(start); more && entries.Valid() && bytes.HasPrefix(entries.Item().Key(), prefix); entries.Next() {
			item := entries.Item()
			_ = item.Value(func(value []byte) error {
				more = visit(item.Key(), value)
				return nil
			})
		}
	})
}

// Close waits for reads under way and releases the files.
func (p *Pack) Close() error {
	p.use.Lock()
	defer p.use.Unlock()
	if p.db == nil {
		return nil
	}
	db := p.db
	p.db = nil
	return db.Close()
}
