// Package packtest gives tests their packs.
package packtest

import (
	"os"
	"path/filepath"
	"testing"
	"testing/fstest"

	"eisaku/engine/internal/pack"
	"eisaku/resources/packs"
)

// Set returns a built-in pack and any number of user's packs, made of the entries given.
func Set(t testing.TB, builtIn pack.Entries, users ...pack.Entries) *pack.Set {
	t.Helper()
	all := []*pack.Pack{Pack(t, builtIn, true)}
	for _, entries := range users {
		all = append(all, Pack(t, entries, false))
	}
	return pack.NewSet(all...)
}

// Pack returns one pack made of entries.
func Pack(t testing.TB, entries pack.Entries, builtIn bool) *pack.Pack {
	t.Helper()
	data, err := entries.QuickSeed()
	if err != nil {
		t.Fatal(err)
	}
	seed := pack.Seed{Files: fstest.MapFS{"test.seed": {Data: data}}, File: "test.seed", Name: "test", BuiltIn: builtIn}
	return open(t, t.TempDir(), []pack.Seed{seed})[0]
}

// Shipped returns the real built-in packs.
func Shipped(t testing.TB) *pack.Set {
	t.Helper()
	return pack.NewSet(open(t, SharedDir(), pack.BuiltInSeeds(packs.Seeds()))...)
}

// SharedDir is where the real packs are unpacked once for all test runs.
func SharedDir() string {
	base, err := os.UserCacheDir()
	if err != nil {
		base = os.TempDir()
	}
	return filepath.Join(base, "eisaku-test-packs")
}

func open(t testing.TB, dir string, seeds []pack.Seed) []*pack.Pack {
	t.Helper()
	opened, err := pack.Open(t.Context(), dir, seeds, nil)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := pack.Close(opened); err != nil {
			t.Error(err)
		}
	})
	return opened
}
