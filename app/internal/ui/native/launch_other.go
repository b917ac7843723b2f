//go:build !windows

package native

import (
	"os/exec"
	"runtime"
)

// Launch opens an absolute path or a URL in the system's own app. It may wait
// for as long as that app runs.
func Launch(target string) error {
	if runtime.GOOS == "darwin" {
		return exec.Command("open", target).Run()
	}
	return exec.Command("xdg-open", target).Run()
}
