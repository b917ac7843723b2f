package notices

import (
	"os"
	"strings"
	"testing"
)

func TestTheDocsCarryEveryCredit(t *testing.T) {
	page, err := os.ReadFile("../../docs/data.md")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(credits) {
		if !strings.Contains(string(page), line) {
			t.Errorf("docs/data.md lacks %q", line)
		}
	}
}
