package report

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"eisaku/engine/document"
)

// tidyName puts a name on one line, with the voicing marks that a Mac splits off attached.
func tidyName(name string) string {
	words := strings.FieldsFunc(strings.ToValidUTF8(name, "_"), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	return document.Mend(strings.Join(words, " "))
}

var digitRun = regexp.MustCompile(`\d+`)

// compareNames puts 2 before 10.
func compareNames(a, b string) int {
	key := func(name string) string {
		return digitRun.ReplaceAllStringFunc(strings.ToLower(norm.NFKC.String(name)), func(digits string) string {
			return strings.Repeat("0", max(0, 20-len(digits))) + digits
		})
	}
	return strings.Compare(key(a), key(b))
}

func shorten(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}

// firstFree returns name, or else "name (2)", "name (3)" and so on.
func firstFree(name string, free func(string) bool) string {
	candidate := name
	for n := 2; !free(candidate); n++ {
		candidate = fmt.Sprintf("%s (%d)", name, n)
	}
	return candidate
}

var (
	forbiddenInNames = regexp.MustCompile(`[<>:"/\\|?*\p{Cc}\p{Cf}]|^[. ]|^~\$|[. ]$`)
	deviceName       = regexp.MustCompile(`(?i)^(?:con|prn|aux|nul|com\d|lpt\d) *(?:\.|$)`)
)

// fileName makes any name one that Windows and macOS accept.
func fileName(name string) string {
	name = forbiddenInNames.ReplaceAllString(shorten(name, 50), "_")
	if name == "" || deviceName.MatchString(name) {
		return "_" + name
	}
	return name
}
