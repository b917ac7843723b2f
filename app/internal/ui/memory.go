package ui

import (
	"context"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

// keepMemoryLow runs until ctx ends. Most of the heap is fonts and dictionaries
// that stay, so the collector's default would let garbage double it; and a
// window at rest allocates too little to collect what loading left behind.
func keepMemoryLow(ctx context.Context) {
	const atRest, worthFreeing = 1 << 20, 32 << 20
	debug.SetGCPercent(15)
	sample := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}
	var previous, freedAt uint64
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(2 * time.Second):
		}
		metrics.Read(sample)
		allocated := sample[0].Value.Uint64()
		if allocated-previous < atRest && allocated-freedAt > worthFreeing {
			debug.FreeOSMemory()
			freedAt = allocated
		}
		previous = allocated
	}
}
