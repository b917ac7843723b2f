// Package corrector is the learned checker: a network that labels each token
// with the edit it needs, and the search that turns labels into fixes.
package corrector

import (
	"bytes"
	"errors"
	"runtime"
	"slices"
	"strings"
	"sync"

	"eisaku/engine/internal/neural"
	"eisaku/resources/checker"
)

// Model is the trained network with its vocabulary. It is safe for concurrent use.
type Model struct {
	vocabulary          *Vocabulary
	network             *neural.Network
	changes, insertions []Label
	// passes holds one slot for each core, which bounds the memory of any number of callers.
	passes chan *neural.Pass
}

var shipped = sync.OnceValues(func() (*Model, error) { return Decode(checker.Model) })

// Shipped returns the model in the executable, loading it on first use.
func Shipped() (*Model, error) { return shipped() }

// Encode joins a vocabulary and an encoded network into one model file.
func Encode(words []string, network []byte) []byte {
	return slices.Concat([]byte(strings.Join(words, "\n")), []byte{0}, network)
}

// Decode reads what Encode wrote.
func Decode(data []byte) (*Model, error) {
	words, weights, _ := bytes.Cut(data, []byte{0})
	network, err := neural.Decode(weights)
	if err != nil {
		return nil, err
	}
	list := strings.Split(string(words), "\n")
	m := &Model{NewVocabulary(list), network, Changes(), Insertions(), make(chan *neural.Pass, runtime.GOMAXPROCS(0))}
	if network.Shape.Features != UnknownWord+1+len(list) || network.Shape.Outputs < len(m.changes)+len(m.insertions) {
		return nil, errors.New("the checker's network does not fit its vocabulary and labels")
	}
	for range cap(m.passes) {
		m.passes <- network.NewPass()
	}
	return m, nil
}
