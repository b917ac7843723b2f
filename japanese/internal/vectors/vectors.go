// Package vectors gives nouns, and the places that nouns stand in, short
// vectors whose product says how well the two go together.
package vectors

import (
	"bytes"
	"errors"
	"maps"
	"slices"
	"strings"

	"eisaku/japanese/internal/stored"
)

const (
	format = "eisaku vectors 1"
	// Size is the length of a vector.
	Size = 40
	// step is the precision of a stored component.
	step = 1.0 / 12
)

// The first letter of a key says what the vector stands for.
const (
	Noun           = "n" // + a noun
	AfterAdjective = "a" // + an adjective: the place after it
	BeforeNo       = "b" // + a noun: the place of A in "A の noun"
)

// Vector holds signed bytes. An unknown word's is empty.
type Vector string

// At returns one component.
func (v Vector) At(i int) float32 { return float32(int8(v[i])) * step }

// Dot returns the product of two vectors, and whether both are known.
func Dot(a, b Vector) (product float32, known bool) {
	if a == "" || b == "" {
		return 0, false
	}
	for i := range Size {
		product += a.At(i) * b.At(i)
	}
	return product, true
}

// Space holds the vectors by key.
type Space map[string]Vector

// Encode returns the file: a line of keys, then their vectors.
func (s Space) Encode() ([]byte, error) {
	keys := slices.Sorted(maps.Keys(s))
	file := bytes.NewBufferString(strings.Join(keys, "\t") + "\n")
	for _, key := range keys {
		file.WriteString(string(s[key]))
	}
	return stored.Wrap(format, file.Bytes())
}

// Decode reads what Encode wrote.
func Decode(file []byte) (Space, error) {
	plain, err := stored.Unwrap(format, file)
	if err != nil {
		return nil, err
	}
	line, numbers, _ := strings.Cut(string(plain), "\n")
	keys := strings.Split(line, "\t")
	if len(numbers) != len(keys)*Size {
		return nil, errors.New("the vectors are cut short")
	}
	s := make(Space, len(keys))
	for i, key := range keys {
		s[key] = Vector(numbers[i*Size : (i+1)*Size])
	}
	return s, nil
}
