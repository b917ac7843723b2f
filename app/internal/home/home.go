// Package home finds the user's data folder and language.
package home

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/jeandeaual/go-locale"

	"eisaku/resources/wording"
)

// ConsoleVariable is set by eisaku-cli.exe for the program it runs, which then never opens its window.
const ConsoleVariable = "EISAKU_CONSOLE"

// Dir returns the absolute path of the data folder, which may not exist yet.
func Dir() (string, error) {
	if dir := os.Getenv("EISAKU_HOME"); dir != "" {
		return filepath.Abs(dir)
	}
	base := os.UserConfigDir
	if runtime.GOOS == "windows" {
		// This is %LOCALAPPDATA%: packs must not lie in a roaming profile.
		base = os.UserCacheDir
	}
	dir, err := base()
	if err != nil {
		return "", wording.Errorf(err,
			"データフォルダーの場所がわかりません。環境変数 EISAKU_HOME で指定してください。",
			"There is no place for the data folder. Name one in the environment variable EISAKU_HOME.")
	}
	return filepath.Join(dir, "Eisaku"), nil
}

// SystemLang returns Japanese if that is the system's language, else English.
func SystemLang() wording.Lang {
	if name, err := locale.GetLocale(); err == nil && strings.HasPrefix(name, "ja") {
		return wording.Japanese
	}
	return wording.English
}
