// Package stored wraps each Japanese model in a line that names its format,
// and compresses it.
package stored

import (
	"bytes"
	"fmt"

	"github.com/klauspost/compress/zstd"
)

// Wrap returns the file for a model.
func Wrap(format string, model []byte) ([]byte, error) {
	encoder, err := zstd.NewWriter(nil, zstd.WithEncoderLevel(zstd.SpeedBestCompression), zstd.WithEncoderConcurrency(1))
	if err != nil {
		return nil, err
	}
	defer encoder.Close()
	return encoder.EncodeAll(append([]byte(format+"\n"), model...), nil), nil
}

// Unwrap returns the model in a file, if it has the given format.
func Unwrap(format string, file []byte) ([]byte, error) {
	decoder, err := zstd.NewReader(nil, zstd.WithDecoderConcurrency(1))
	if err != nil {
		return nil, err
	}
	defer decoder.Close()
	plain, err := decoder.DecodeAll(file, nil)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", format, err)
	}
	model, ok := bytes.CutPrefix(plain, []byte(format+"\n"))
	if !ok {
		return nil, fmt.Errorf("the model is not in the format %q", format)
	}
	return model, nil
}
