package pack

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"testing"
	"testing/fstest"
	"time"
)

func seedOf(t testing.TB, entries Entries) []Seed {
	t.Helper()
	data, err := entries.QuickSeed()
	if err != nil {
		t.Fatal(err)
	}
	return seedFile(data)
}

func seedFile(data []byte) []Seed {
	return BuiltInSeeds(fstest.MapFS{"sample.seed": {Data: data}})
}

// openOne also reports whether the pack had to be unpacked.
func openOne(t testing.TB, dir string, seeds []Seed) (p *Pack, unpacked bool) {
	t.Helper()
	packs, err := Open(t.Context(), dir, seeds, func(float64) { unpacked = true })
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = Close(packs) })
	return packs[0], unpacked
}

func fruit() Entries {
	return Entries{"a": []byte("1"), "apple": []byte("2"), "apply": []byte("3"), "b\x00\xff": []byte("4")}
}

func TestGetAndScan(t *testing.T) {
	p, _ := openOne(t, filepath.Join(t.TempDir(), "英作 データ"), seedOf(t, fruit()))
	for key, want := range fruit() {
		if got := p.Get(key); !bytes.Equal(got, want) {
			t.Errorf("Get(%q) = %q", key, got)
		}
	}
	var keys []string
	p.Scan("app", func(key, _ []byte) bool {
		keys = append(keys, string(key))
		return true
	})
	if !slices.Equal(keys, []string{"apple", "apply"}) || p.Get("app") != nil || p.Get("") != nil || !p.Has("b") || p.Has("c") {
		t.Errorf("scanned %q, or found what is not there", keys)
	}
	if err := p.Close(); err != nil || p.Get("a") != nil {
		t.Errorf("a closed pack answers; error %v", err)
	}
}

func TestLargeValuesSpanTables(t *testing.T) {
	entries := Entries{}
	for i := range 5 {
		entries[fmt.Sprint("k", i)] = bytes.Repeat([]byte{byte(i)}, 3<<20)
	}
	p, _ := openOne(t, t.TempDir(), seedOf(t, entries))
	for key, want := range entries {
		if !bytes.Equal(p.Get(key), want) {
			t.Errorf("%s differs", key)
		}
	}
}

func TestGroupedEntriesReadAsGiven(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	small := Entries{}
	for range 3000 {
		small[fmt.Sprint(random.IntN(9000))] = fmt.Append(nil, random.Int())
	}
	entries := Entries{"f": []byte("before"), "h": []byte("after")}
	entries.PutGrouped("g", small)
	p, _ := openOne(t, t.TempDir(), seedOf(t, entries))
	under12 := 0
	for i := range 9100 {
		key := fmt.Sprint(i)
		if got := p.GetGrouped("g", key); !bytes.Equal(got, small[key]) {
			t.Fatalf("%s = %q, want %q", key, got, small[key])
		}
		if small[key] != nil && len(key) > 1 && key[:2] == "12" {
			under12++
		}
	}
	p.ScanGrouped("g", "12", func(_, _ []byte) bool {
		under12--
		return true
	})
	if under12 != 0 || len(entries) > len(small)/10 {
		t.Errorf("the scan missed %d entries; %d groups", under12, len(entries))
	}
}

func TestDamagedPacksAreUnpackedAgain(t *testing.T) {
	rewrite := func(name string, change func([]byte) []byte) func(string) error {
		return func(dir string) error {
			data, _ := os.ReadFile(filepath.Join(dir, name))
			return os.WriteFile(filepath.Join(dir, name), change(data), 0o644)
		}
	}
	for name, damage := range map[string]func(dir string) error{
		"zeroed table":    rewrite("000001.sst", func(b []byte) []byte { return make([]byte, len(b)) }),
		"truncated table": rewrite("000001.sst", func(b []byte) []byte { return b[:len(b)/2] }),
		"flipped bit":     rewrite("000001.sst", func(b []byte) []byte { b[5] ^= 1; return b }),
		"empty manifest":  rewrite("MANIFEST", func([]byte) []byte { return nil }),
		"empty inventory": rewrite(inventoryFile, func([]byte) []byte { return []byte("{}") }),
		"stray log":       rewrite("00001.mem", func([]byte) []byte { return nil }),
		"missing table":   func(dir string) error { return os.Remove(filepath.Join(dir, "000001.sst")) },
		"no inventory":    func(dir string) error { return os.Remove(filepath.Join(dir, inventoryFile)) },
	} {
		dir, seeds := t.TempDir(), seedOf(t, fruit())
		first, _ := openOne(t, dir, seeds)
		second, unpacked := openOne(t, dir, seeds)
		if unpacked {
			t.Fatal("a whole pack was unpacked again")
		}
		sprouts, _ := locate(dir, seeds)
		if err := errors.Join(first.Close(), second.Close(), damage(sprouts[0].dir)); err != nil {
			t.Fatal(err)
		}
		if p, unpacked := openOne(t, dir, seeds); !unpacked || string(p.Get("apple")) != "2" {
			t.Errorf("%s: not rebuilt", name)
		}
	}
}

func TestBadSeedsAreRefused(t *testing.T) {
	good, _ := fruit().Seed()
	newer := bytes.Clone(good)
	newer[8]++
	if _, err := Open(t.Context(), t.TempDir(), seedFile(newer), nil); !errors.Is(err, ErrNewer) {
		t.Errorf("newer seed: %v", err)
	}
	flipped := bytes.Clone(good)
	flipped[len(flipped)-6] ^= 1
	for _, bad := range [][]byte{nil, good[:10], good[:28], good[:len(good)-3], flipped} {
		if _, err := Open(t.Context(), t.TempDir(), seedFile(bad), nil); !errors.Is(err, ErrDamaged) {
			t.Errorf("%d bytes: %v", len(bad), err)
		}
	}
}

func TestManyStartAtOnce(t *testing.T) {
	dir, seeds := t.TempDir(), seedOf(t, fruit())
	var starts sync.WaitGroup
	for range 4 {
		starts.Go(func() {
			packs, err := Open(t.Context(), dir, seeds, nil)
			if err != nil || string(packs[0].Get("a")) != "1" {
				t.Errorf("error %v", err)
			}
			_ = Close(packs)
		})
	}
	starts.Wait()
	if left, _ := os.ReadDir(dir); len(left) != 2 {
		t.Errorf("want a pack and the lock, found %v", left)
	}
}

func TestCancelLeavesNothing(t *testing.T) {
	dir := t.TempDir()
	ctx, cancel := context.WithCancel(t.Context())
	_, err := Open(ctx, dir, seedOf(t, fruit()), func(float64) { cancel() })
	if left, _ := os.ReadDir(dir); !errors.Is(err, context.Canceled) || len(left) != 1 {
		t.Errorf("error %v, left %v", err, left)
	}
}

func TestOutdatedPacksGoAfterADay(t *testing.T) {
	dir, old, current := t.TempDir(), seedOf(t, Entries{"k": []byte("old")}), seedOf(t, Entries{"k": []byte("new")})
	p, _ := openOne(t, dir, old)
	_ = p.Close()
	sprouts, _ := locate(dir, old)
	if p, _ = openOne(t, dir, current); string(p.Get("k")) != "new" || verify(sprouts[0].dir) != nil {
		t.Fatal("the new pack is not in use, or the old one went at once")
	}
	if err := os.Chtimes(sprouts[0].dir, time.Time{}, time.Now().Add(-2*keepOutdated)); err != nil {
		t.Fatal(err)
	}
	if openOne(t, dir, current); verify(sprouts[0].dir) == nil {
		t.Error("the old pack is still there")
	}
}

func TestDerivedValuesFollowTheSet(t *testing.T) {
	set, builds := &Set{}, 0
	size := Derive(set, func(packs []*Pack) int {
		builds++
		return len(packs)
	})
	before, version := size()+size(), set.Version()
	set.Replace([]*Pack{{}, {}})
	if after := size(); before != 0 || after != 2 || builds != 2 || set.Version() == version {
		t.Errorf("sizes %d and %d after %d builds", before, after, builds)
	}
}

func FuzzSeed(f *testing.F) {
	good, _ := fruit().Seed()
	f.Add(good)
	f.Fuzz(func(t *testing.T, data []byte) {
		var previous []byte
		_ = seedFile(data)[0].each(func(key, _ []byte, _ float64) error {
			if bytes.Compare(previous, key) >= 0 {
				t.Errorf("%q comes after %q", key, previous)
			}
			previous = bytes.Clone(key)
			return nil
		})
	})
}
