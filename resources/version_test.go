package resources

import (
	"os"
	"strings"
	"testing"
)

func TestPackagesAndProgramHaveOneVersion(t *testing.T) {
	metadata, err := os.ReadFile("../FyneApp.toml")
	if err != nil || !strings.Contains(string(metadata), `Version = "`+Version+`"`) {
		t.Errorf("FyneApp.toml does not give version %s (%v)", Version, err)
	}
}
