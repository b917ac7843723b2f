// Package zgob stores a shipped model as a gob compressed with Zstandard.
package zgob

import (
	"bytes"
	"encoding/gob"
	"errors"
	"io"

	"github.com/klauspost/compress/zstd"
)

// Encode packs a value. One without maps always gives the same bytes.
func Encode[Value any](value Value) ([]byte, error) {
	var packed bytes.Buffer
	writer, err := zstd.NewWriter(&packed, zstd.WithEncoderLevel(zstd.SpeedBestCompression), zstd.WithEncoderConcurrency(1))
	if err != nil {
		return nil, err
	}
	err = errors.Join(gob.NewEncoder(writer).Encode(value), writer.Close())
	return packed.Bytes(), err
}

// Decode unpacks what Encode made.
func Decode[Value any](packed io.Reader) (Value, error) {
	var value Value
	reader, err := zstd.NewReader(packed, zstd.WithDecoderConcurrency(1))
	if err != nil {
		return value, err
	}
	defer reader.Close()
	err = gob.NewDecoder(reader).Decode(&value)
	return value, err
}
