//go:build window && linux

package e2e

import (
	"bufio"
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

// patience is long, because the screen is drawn in software on a machine that may be busy.
const patience = 4 * time.Minute

// desktop is a private display with a private data folder.
type desktop struct {
	t    testing.TB
	home string
	env  []string
}

func newDesktop(t testing.TB) *desktop {
	if os.Getenv("EISAKU_BINARY") == "" {
		t.Fatal("EISAKU_BINARY must name the windowed program")
	}
	// With -displayfd, Xvfb finds a free display and prints its number once it is ready.
	// Keys must not repeat: on a busy machine, xdotool can hold one down for a second.
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset", "-r", "-ardelay", "60000")
	out, err := server.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = server.Process.Signal(os.Interrupt)
		_ = server.Wait()
	})
	display, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatal("Xvfb did not start: ", err)
	}
	d := &desktop{t: t, home: filepath.Join(t.TempDir(), "データ フォルダー")}
	d.env = append(os.Environ(), "DISPLAY=:"+strings.TrimSpace(display), "LANGUAGE=en_US", "LC_ALL=C.UTF-8",
		"HOME="+t.TempDir(), "XDG_CONFIG_HOME="+t.TempDir())
	return d
}

// program is one running copy.
type program struct {
	*desktop
	process *exec.Cmd
	window  string
}

// start returns once the window is on the screen.
func (d *desktop) start(files ...string) *program {
	d.t.Helper()
	p := &program{desktop: d, process: exec.Command(os.Getenv("EISAKU_BINARY"), files...)}
	p.process.Env, p.process.Stderr = slices.Concat(d.env, []string{"EISAKU_HOME=" + d.home}), os.Stderr
	if err := p.process.Start(); err != nil {
		d.t.Fatal(err)
	}
	d.t.Cleanup(p.crash)
	d.eventually("the window opens", func() bool {
		p.window = d.xdotool("search", "--all", "--onlyvisible", "--pid", strconv.Itoa(p.process.Process.Pid), "--name", "Eisaku")
		return p.window != ""
	})
	return p
}

func (p *program) crash() {
	_ = p.process.Process.Kill() // it may have ended already
	_ = p.process.Wait()
}

func (d *desktop) xdotool(args ...string) string {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	command := exec.CommandContext(ctx, "xdotool", args...)
	command.Env = d.env
	out, _ := command.Output() // a failure shows as the thing awaited not happening
	return strings.TrimSpace(string(out))
}

func (p *program) press(keys ...string) {
	p.xdotool(append([]string{"windowfocus", "--sync", p.window, "key", "--delay", "60"}, keys...)...)
}

func (p *program) write(text string) {
	p.xdotool("windowfocus", "--sync", p.window, "type", "--delay", "40", text)
}

func (d *desktop) eventually(what string, happened func() bool) {
	d.t.Helper()
	for deadline := time.Now().Add(patience); !happened(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			logged, _ := os.ReadFile(filepath.Join(d.home, "window.log"))
			d.t.Fatalf("never happened: %s\ndraft: %q\nlog: %s", what, d.draft("1"), logged)
		}
	}
}

// draft returns the checking pane's draft in a numbered folder, or "".
func (d *desktop) draft(folder string) string {
	var draft struct{ Text string }
	data, _ := os.ReadFile(filepath.Join(d.home, "drafts", folder, "check.json"))
	_ = json.Unmarshal(data, &draft)
	return draft.Text
}

func (d *desktop) file(text string) string {
	path := filepath.Join(d.t.TempDir(), "作文 1.txt")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		d.t.Fatal(err)
	}
	return path
}

// acceptUntil presses Accept, which does nothing until there is a finding,
// until the draft is as wanted.
func (p *program) acceptUntil(what string, wanted func(draft string) bool) {
	p.t.Helper()
	p.eventually(what, func() bool {
		p.press("ctrl+Return")
		time.Sleep(200 * time.Millisecond)
		return wanted(p.draft("1"))
	})
}
