package home

import (
	"cmp"
	"os"
	"strings"
)

// Fyne reads the locale C.UTF-8 as a language named C, and complains of it
// before main starts. Packages start in the order of their paths, so this runs first.
func init() {
	name := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
	if strings.HasPrefix(name, "C.") && os.Getenv("LANGUAGE") == "" {
		_ = os.Setenv("LANGUAGE", "en") // at worst, Fyne complains
	}
}
