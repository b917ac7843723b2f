package corpus

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"eisaku/engine/internal/articles"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/examples"
	"eisaku/engine/internal/ngram"
	"eisaku/engine/internal/pack"
	"eisaku/engine/internal/pack/packtest"
)

const kilnText = "We fire the climbing kiln in winter. The climbing kiln holds a thousand pots.\n"

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// sharedHome is a data folder, with a Japanese name, whose built-in packs are already unpacked.
func sharedHome(t testing.TB) string {
	dir := filepath.Join(t.TempDir(), "山田 花子")
	must(t, errors.Join(os.Mkdir(dir, 0o755), os.MkdirAll(packtest.SharedDir(), 0o755)))
	_ = os.Symlink(packtest.SharedDir(), filepath.Join(dir, "packs")) // without the link they unpack anew
	return dir
}

func openHome(t testing.TB, dir string) *Library {
	t.Helper()
	library, err := Open(t.Context(), dir, nil)
	must(t, err)
	t.Cleanup(func() { must(t, library.Close()) })
	return library
}

func textImport(name, text string) Import {
	return Import{Paths: []string{"-"}, Input: strings.NewReader(text), Name: name}
}

func add(t testing.TB, library *Library, name, text string) Corpus {
	t.Helper()
	added, _, err := library.Add(t.Context(), textImport(name, text))
	must(t, err)
	return added
}

func kilns(library *Library) int { return ngram.New(library.Packs()).UserCount("climbing", "kiln") }

func list(t *testing.T, library *Library) []Corpus {
	t.Helper()
	corpora, err := library.List(t.Context())
	must(t, err)
	return corpora
}

// inCorpora finds files below the folder of corpora.
func inCorpora(dir, pattern string) []string {
	found, _ := filepath.Glob(filepath.Join(dir, corporaFolder, pattern))
	return found
}

func TestAnotherCopySeesEveryChange(t *testing.T) {
	dir := sharedHome(t)
	one, other := openHome(t, dir), openHome(t, dir)
	if added := add(t, one, " 陶芸\tの本", kilnText); added.Name != "陶芸 の本" || added.EnglishWords != 14 || kilns(one) != 2 {
		t.Fatalf("%+v", added)
	}
	if len(list(t, other)) != 1 || kilns(other) != 2 || len(other.Examples("a thousand POTS", 5)) != 1 {
		t.Error("the other copy does not see the corpus")
	}
	must(t, other.SetEnabled(t.Context(), "陶芸 の本", false))
	if list(t, one)[0].Enabled || kilns(one) != 0 || kilns(openHome(t, dir)) != 0 {
		t.Error("still on")
	}
	must(t, one.SetEnabled(t.Context(), "陶芸 の本", true))
	must(t, other.Remove(t.Context(), "陶芸 の本"))
	if len(list(t, one)) != 0 || kilns(one) != 0 || len(inCorpora(dir, "*-*")) != 0 {
		t.Errorf("left over: %v", inCorpora(dir, "*-*"))
	}
}

func TestNamesAreUniqueAndTextsAddedOnce(t *testing.T) {
	library := openHome(t, sharedHome(t))
	path := filepath.Join(t.TempDir(), "カ\u3099ラス v1.2.txt")
	must(t, os.WriteFile(path, []byte(kilnText), 0o644))
	first, _, err := library.Add(t.Context(), Import{Paths: []string{path}})
	if second := add(t, library, first.Name, "Glass melts."); err != nil || second.Name != "ガラス v1.2 (2)" {
		t.Errorf("named %q, error %v", second.Name, err)
	}
	for text, want := range map[string]string{kilnText: "already been added", "": "No English or Japanese", "12 34 😀": "No English or Japanese"} {
		if _, _, err := library.Add(t.Context(), textImport("x", text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
	if corpora := list(t, library); len(corpora) != 2 || corpora[0].Name != first.Name {
		t.Errorf("%+v", corpora)
	}
}

func TestAFieldsUsageIsNoLongerFlagged(t *testing.T) {
	library := openHome(t, sharedHome(t))
	analyzer, err := english.Shipped()
	must(t, err)
	judge, sentence := articles.New(ngram.New(library.Packs())), analyzer.Analyze("The crew returns to surface.")[0]
	before := judge.Check(sentence)
	add(t, library, "mining", "At noon the shift returns to surface. The cage returns to surface.")
	if after := judge.Check(sentence); len(before) != 1 || len(after) != 0 {
		t.Errorf("%d findings before, %d after", len(before), len(after))
	}
}

func TestJapaneseFeedsThePhraseEvidence(t *testing.T) {
	library := openHome(t, sharedHome(t))
	added := add(t, library, "窯", "赤い窯を使う。窯の火は熱い。\nThe kiln is red.\n")
	own := library.Packs().Packs()[len(library.builtIn)]
	if !own.Has("j") || added.Size != (Size{EnglishWords: 4, JapaneseCharacters: 14}) {
		t.Errorf("%+v", added)
	}
}

func TestExamplesCiteTheirFiles(t *testing.T) {
	library, dir := openHome(t, sharedHome(t)), t.TempDir()
	for name, text := range map[string]string{"sato.txt": strings.Repeat("The glaze runs. ", 20) + kilnText, "窯.tsv": "窯が冷えた。\tThe kiln is cold.\n"} {
		must(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644))
	}
	_, _, err := library.Add(t.Context(), Import{Paths: []string{dir}, Name: "lab"})
	must(t, err)
	add(t, library, "notes", "Ash makes a green glaze.")
	for phrase, want := range map[string]string{"thousand pots": "lab / sato.txt", "glaze runs": "lab / sato.txt", "冷えた": "lab / 窯.tsv", "green glaze": "notes"} {
		if found := library.Examples(phrase, 5); len(found) != 1 || found[0].Citation() != want {
			t.Errorf("%s: %+v", phrase, found)
		}
	}
}

func TestPartsAddUp(t *testing.T) {
	library := openHome(t, sharedHome(t))
	made := shelved{dir: t.TempDir()}
	im := newImporter(t.Context(), &made, library.set, func(float64) {})
	for range 2 {
		im.part.tokens = partTokens
		must(t, im.addPair("登り窯", "climbing kiln"))
	}
	must(t, im.finish())
	opened, err := made.open(t.Context(), nil)
	must(t, err)
	both := Over(pack.NewSet(opened...))
	defer both.Close()
	var table strings.Builder
	must(t, both.Export(t.Context(), "", &table))
	if made.Parts != 2 || kilns(both) != 2 || strings.Count(table.String(), "登り窯\tclimbing kiln\tphrase\t2\t") != 1 {
		t.Errorf("%d parts, %d kilns, table %q", made.Parts, kilns(both), table.String())
	}
}

func TestExportedCellsStayText(t *testing.T) {
	for text, want := range map[string]string{"=1+1": "'=1+1", "-ing form": "'-ing form", "a\tb": "a b", `say "hi"`: `"say ""hi"""`, "": ""} {
		if got := textCell(text); got != want {
			t.Errorf("%q: %q", text, got)
		}
	}
}

func TestCancelAtAnyPointLeavesNothing(t *testing.T) {
	dir := sharedHome(t)
	library := openHome(t, dir)
	for _, at := range []float64{0, 0.6, 0.96} {
		ctx, cancel := context.WithCancel(t.Context())
		what := textImport("x", kilnText)
		what.Progress = func(done float64) {
			if done >= at {
				cancel()
			}
		}
		if _, _, err := library.Add(ctx, what); !errors.Is(err, context.Canceled) || len(inCorpora(dir, "*-*")) != 0 {
			t.Errorf("at %v: error %v, left %v", at, err, inCorpora(dir, "*-*"))
		}
		cancel()
	}
}

// sampleHome holds a corpus as version 1 wrote it, without its unpacked pack.
func sampleHome(t *testing.T) (dir, corpusDir string) {
	dir = sharedHome(t)
	corpusDir = filepath.Join(dir, corporaFolder, "corpus-v1")
	must(t, os.CopyFS(corpusDir, os.DirFS("testdata/corpus-v1")))
	return dir, corpusDir
}

func TestVersion1StillOpensAndIsRebuiltWhenDamaged(t *testing.T) {
	dir, _ := sampleHome(t)
	for range 2 {
		library := openHome(t, dir)
		want := Example{English: "We fired the climbing kiln for three days.", Japanese: "赤い登り窯を三日間たいた。", Source: "pottery"}
		var table strings.Builder
		must(t, library.Export(t.Context(), "pottery", &table))
		if kilns(library) != 2 || !slices.Equal(library.Examples("三日間", 3), []Example{want}) || !strings.Contains(table.String(), "登り窯\tclimbing kiln") {
			t.Errorf("%d kilns, examples %v, table %q", kilns(library), library.Examples("三日間", 3), table.String())
		}
		must(t, library.Close())
		must(t, os.WriteFile(inCorpora(dir, "*/*/*.sst")[0], make([]byte, 999), 0o644))
	}
}

func TestUnusableCorporaAreExplainedAndLeftAlone(t *testing.T) {
	for _, c := range []struct{ file, content, want string }{
		{recordFile, `{"format":"eisaku-corpus","version":2}`, "newer version"},
		{"1.seed", "EISAKUSD\x02" + strings.Repeat("\x00", 19), "newer version"},
		{recordFile, `{"format":"eisaku-co`, "damaged"},
		{"1.seed", "", "damaged"},
	} {
		dir, corpusDir := sampleHome(t)
		path := filepath.Join(corpusDir, c.file)
		must(t, os.WriteFile(path, []byte(c.content), 0o644))
		library := openHome(t, dir)
		broken := list(t, library)[0]
		err := library.SetEnabled(t.Context(), broken.Name, true)
		kept, _ := os.ReadFile(path)
		if broken.Enabled || !strings.Contains(fmt.Sprint(broken.Problem), c.want) || err == nil || string(kept) != c.content {
			t.Errorf("%+v: %+v, error %v", c, broken, err)
		}
		if must(t, library.Remove(t.Context(), broken.Name)); len(list(t, library)) != 0 {
			t.Errorf("%+v: not removed", c)
		}
	}
}

func TestSeedsBundledWithTheProgram(t *testing.T) {
	var b examples.Builder
	b.Add(examples.Example{English: "The kiln is cold.", Japanese: "窯が冷えた。"})
	entries, err := b.Entries(t.Context())
	must(t, err)
	seed, err := entries.QuickSeed()
	must(t, err)
	for _, c := range []struct {
		folder string
		seed   []byte
		want   int
	}{{"MacOS/packs", seed, 1}, {"Resources/packs", seed, 1}, {"MacOS/packs", seed[:9], 0}} {
		bundle := t.TempDir()
		must(t, os.MkdirAll(filepath.Join(bundle, c.folder), 0o755))
		must(t, os.WriteFile(filepath.Join(bundle, c.folder, "extra.seed"), c.seed, 0o644))
		library, err := open(t.Context(), sharedHome(t), seedsBeside(filepath.Join(bundle, "MacOS", "eisaku")), nil)
		must(t, err)
		if found := library.Examples("kiln", 5); len(found) != c.want {
			t.Errorf("%s: %v", c.folder, found)
		}
		must(t, library.Close())
	}
}

func BenchmarkFirstStart(b *testing.B) {
	for b.Loop() {
		must(b, openHome(b, b.TempDir()).Close())
	}
}

func BenchmarkLaterStart(b *testing.B) {
	dir := sharedHome(b)
	openHome(b, dir)
	for b.Loop() {
		must(b, openHome(b, dir).Close())
	}
}
