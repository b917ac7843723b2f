package pack

import (
	"bytes"
	"maps"
	"slices"
)

const groupBytes = 512

// PutGrouped stores many small entries under few keys that begin with prefix,
// which makes a pack smaller and quicker to unpack. Call it once for a prefix,
// store nothing else under that prefix, and read with GetGrouped and ScanGrouped.
func (e Entries) PutGrouped(prefix string, small Entries) {
	var run []byte
	previous := ""
	keys := slices.Sorted(maps.Keys(small))
	for i, key := range keys {
		run, previous = appendRecord(run, previous, key, small[key]), key
		if len(run) >= groupBytes || i == len(keys)-1 {
			// A group lies under its last key, so a forward seek finds it.
			e[prefix+key] = run
			run, previous = nil, ""
		}
	}
}

// GetGrouped returns a copy of one value stored by PutGrouped, or nil.
func (p *Pack) GetGrouped(prefix, key string) (value []byte) {
	p.ScanGrouped(prefix, key, func(found, stored []byte) bool {
		if len(found) == len(key) {
			value = bytes.Clone(stored)
		}
		return false
	})
	return value
}

// ScanGrouped is Scan over the entries that PutGrouped stored under prefix and
// whose own keys begin with keyPrefix. The keys come without prefix.
func (p *Pack) ScanGrouped(prefix, keyPrefix string, visit func(key, value []byte) bool) {
	start := []byte(prefix + keyPrefix)
	wanted := start[len(prefix):]
	p.scanFrom(start[:len(prefix)], start, func(_, run []byte) bool {
		return eachRecord(run, func(key, value []byte) bool {
			if bytes.HasPrefix(key, wanted) {
				return visit(key, value)
			}
			return bytes.Compare(key, wanted) < 0
		})
	})
}
