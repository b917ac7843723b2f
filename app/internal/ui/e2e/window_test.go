//go:build window && linux

package e2e

import (
	"os"
	"regexp"
	"testing"
)

// Which article is best is the checker's business, not the window's.
var fixed = regexp.MustCompile(`^I saw (a|the) fox outside\.$`)

func TestTypeAcceptCrashAndSave(t *testing.T) {
	d := newDesktop(t)
	first := d.start()
	first.press("ctrl+a")
	first.write("I saw fox outside.")
	first.acceptUntil("the fix is made", fixed.MatchString)
	left := d.draft("1")

	essay := d.file("I saw fox outside.")
	second := d.start(essay)
	d.eventually("a second copy fixes its own file", func() bool {
		second.press("ctrl+Return")
		return d.draft("2") != ""
	})
	second.press("ctrl+s")
	d.eventually("saving clears the draft", func() bool { return d.draft("2") == "" })
	if saved, _ := os.ReadFile(essay); !fixed.Match(saved) {
		t.Errorf("saved %q", saved)
	}
	second.press("ctrl+q")
	if err := second.process.Wait(); err != nil {
		t.Errorf("quitting: %v", err)
	}

	first.crash()
	restored := d.start()
	restored.press("ctrl+End")
	restored.press("ctrl+comma", "shift+Tab", "space") // this Space presses Close, and must not also be typed
	restored.write(" Wow.")
	d.eventually("typing goes on in the restored draft", func() bool { return d.draft("1") == left+" Wow." })
}
