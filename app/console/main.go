// Console is eisaku-cli.exe in the Windows packages. A shell does not wait for
// a windowed program or show its output, so this small console program runs the
// eisaku.exe beside it and relays the streams. A second full executable would
// double the size of the download.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"

	"eisaku/app/internal/home"
)

func main() {
	status, err := relay(os.Args[1:])
	if err != nil {
		fmt.Fprintln(os.Stderr, "eisaku: "+home.SystemLang().Sayf(
			"同じフォルダーの eisaku.exe を実行できません: %v", "Cannot run the eisaku.exe in this folder: %v", err))
		status = 2
	}
	os.Exit(status)
}

func relay(args []string) (status int, err error) {
	self, err := os.Executable()
	if err != nil {
		return 0, err
	}
	program := exec.Command(filepath.Join(filepath.Dir(self), "eisaku"+filepath.Ext(self)), args...)
	program.Env = append(os.Environ(), home.ConsoleVariable+"=1")
	// Hiding the files makes exec use pipes: a windowed process cannot use a console's handles.
	program.Stdout, program.Stderr = struct{ io.Writer }{os.Stdout}, struct{ io.Writer }{os.Stderr}
	input, err := program.StdinPipe()
	if err != nil {
		return 0, err
	}
	interrupted := make(chan os.Signal, 1)
	signal.Notify(interrupted, os.Interrupt)
	if err := program.Start(); err != nil {
		return 0, err
	}
	go func() {
		// The command may end without reading its input, which is no error.
		_, _ = io.Copy(input, os.Stdin)
		_ = input.Close()
	}()
	go func() {
		<-interrupted
		_ = program.Process.Kill() // every file is written by rename, so this loses nothing
	}()
	if err := program.Wait(); !errors.As(err, new(*exec.ExitError)) {
		return 0, err
	}
	return program.ProcessState.ExitCode(), nil
}
