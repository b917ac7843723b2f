package home

import (
	"path/filepath"
	"runtime"
	"testing"

	"eisaku/resources/wording"
)

func TestDirIsAbsolute(t *testing.T) {
	t.Setenv("EISAKU_HOME", "データ")
	if dir, err := Dir(); err != nil || !filepath.IsAbs(dir) || filepath.Base(dir) != "データ" {
		t.Errorf("Dir() = %q, %v", dir, err)
	}
	t.Setenv("EISAKU_HOME", "")
	if dir, err := Dir(); err == nil && filepath.Base(dir) != "Eisaku" {
		t.Errorf("by default, Dir() = %q", dir)
	}
}

func TestSystemLang(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the language does not come from the environment")
	}
	t.Setenv("LANGUAGE", "")
	for name, want := range map[string]wording.Lang{"ja_JP.UTF-8": wording.Japanese, "de_DE.UTF-8": wording.English, "C": wording.English} {
		if t.Setenv("LC_ALL", name); SystemLang() != want {
			t.Errorf("%s gives %s", name, SystemLang())
		}
	}
}
