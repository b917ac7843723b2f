package prose

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"eisaku/resources/provenance"
)

func TestEachSamplesLinesAndPartsPairs(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "mixed.txt"), []byte("One.\n二。\tTwo.\nThree.\nFour.\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	var got []string
	err := Each(provenance.NewRecord(dir), []Source{{"mixed.txt", 2}}, func(japanese, english string) { got = append(got, japanese+"|"+english) })
	if err != nil || !slices.Equal(got, []string{"二。|Two.", "|Four."}) {
		t.Errorf("got %q, %v", got, err)
	}
}
