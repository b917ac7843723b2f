package pack

import (
	"bufio"
	"encoding/binary"
	"errors"
	"io"
	"slices"
)

// A record is three uvarints (the bytes shared with the key before, the length
// of the rest of the key, the length of the value), the rest of the key, and
// the value. Seeds and groups are both runs of records in key order.

const (
	longestKey   = 60_000 // Badger's limit is a little higher
	longestValue = 64 << 20
)

var errBadRecord = errors.New("malformed record")

func appendRecord(run []byte, previous, key string, value []byte) []byte {
	shared := 0
	for shared < min(len(previous), len(key)) && previous[shared] == key[shared] {
		shared++
	}
	for _, n := range []int{shared, len(key) - shared, len(value)} {
		run = binary.AppendUvarint(run, uint64(n))
	}
	return append(append(run, key[shared:]...), value...)
}

// readRecords visits the records of a stream, and fails unless their keys ascend.
func readRecords(stream *bufio.Reader, visit func(key, value []byte) error) error {
	var key, value []byte
	for {
		if _, err := stream.Peek(1); errors.Is(err, io.EOF) {
			return nil
		}
		var sizes [3]uint64
		for i := range sizes {
			var err error
			if sizes[i], err = binary.ReadUvarint(stream); err != nil {
				return err
			}
		}
		shared, rest, size := sizes[0], sizes[1], sizes[2]
		if shared > uint64(len(key)) || rest == 0 || rest > longestKey-shared || size > longestValue {
			return errBadRecord
		}
		value = slices.Grow(value[:0], int(rest+size))[:rest+size]
		if _, err := io.ReadFull(stream, value); err != nil {
			return err
		}
		if shared < uint64(len(key)) && value[0] <= key[shared] {
			return errBadRecord
		}
		key = append(key[:shared], value[:rest]...)
		if err := visit(key, value[rest:]); err != nil {
			return err
		}
	}
}

// eachRecord visits the records of a run in memory, and reports whether visit wants more.
func eachRecord(run []byte, visit func(key, value []byte) bool) bool {
	key := make([]byte, 0, 64)
	for len(run) > 0 {
		var sizes [3]int
		for i := range sizes {
			size, n := binary.Uvarint(run)
			sizes[i], run = int(size), run[n:]
		}
		shared, rest, size := sizes[0], sizes[1], sizes[2]
		key = append(key[:shared], run[:rest]...)
		if !visit(key, run[rest:rest+size]) {
			return false
		}
		run = run[rest+size:]
	}
	return true
}
