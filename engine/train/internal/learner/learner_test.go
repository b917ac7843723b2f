package learner

import (
	"os"
	"path/filepath"
	"testing"
)

func TestEditsCountBytes(t *testing.T) {
	dir := t.TempDir()
	line := `{"text":"京都 is old city.","edits":[{"start":6,"end":6,"replacement":"an ","type":"article"}]}`
	if err := os.Mkdir(filepath.Join(dir, "learner"), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(dir, "learner", "own.jsonl"), []byte(line), 0o600); err != nil {
		t.Fatal(err)
	}
	essays, err := Read(dir, "own")
	if err != nil || len(essays) != 1 {
		t.Fatal(essays, err)
	}
	if e := essays[0]; e.Edited(0, len(e.Text), e.Edits...) != "京都 is an old city." || e.Words() != 4 {
		t.Errorf("%+v", e)
	}
}
