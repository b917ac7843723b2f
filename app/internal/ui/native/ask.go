package native

import (
	"context"
	"errors"
	"os/exec"
	"runtime"
	"strings"
)

// NeedsTextBox reports whether the input method is unusable in our own
// widgets: on a Mac, GLFW never draws the text that is being composed.
const NeedsTextBox = runtime.GOOS == "darwin"

// AskText takes a line of text in a macOS dialog and waits. It returns "" if
// the user cancels. The labels go as arguments, never as part of the script.
func AskText(ctx context.Context, prompt, ok, cancel string) (string, error) {
	const script = `on run labels
	activate
	return text returned of (display dialog (item 1 of labels) default answer "" with title "Eisaku" ` +
		`buttons {item 3 of labels, item 2 of labels} default button 2 cancel button 1)
end run`
	out, err := exec.CommandContext(ctx, "osascript", "-e", script, prompt, ok, cancel).Output()
	if exit, failed := errors.AsType[*exec.ExitError](err); failed && strings.Contains(string(exit.Stderr), "(-128)") {
		return "", nil // AppleScript's number for Cancel
	}
	return strings.TrimSuffix(string(out), "\n"), err
}
