// Package cli is the command line: a table of commands, one file each.
package cli

import (
	"bufio"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"slices"
	"strings"

	"eisaku/resources/wording"
)

// Exit statuses.
const (
	statusDone   = 0
	statusFound  = 1
	statusFailed = 2
)

// errFound ends a command that worked and found something to report.
var errFound = errors.New("found something")

// Streams are a process's standard input, output and error.
type Streams struct {
	In       io.Reader
	Out, Err io.Writer
}

type command struct {
	name     string
	operands string // as shown in help, such as "[FILE…]"
	summary  wording.Text
	// define declares the command's options and returns what runs once they are parsed.
	define func(options *optionSet) func(call *invocation) error
}

func commands() []command {
	return []command{
		checkCommand(), slashCommand(), noCommand(), lookupCommand(),
		phraseCommand(), handoutCommand(), reportCommand(), corpusCommand(),
	}
}

func findCommand(name string) (command, bool) {
	all := commands()
	if i := slices.IndexFunc(all, func(c command) bool { return c.name == name }); i >= 0 {
		return all[i], true
	}
	return command{}, false
}

// Handles reports whether args ask for a command rather than the window.
func Handles(args []string) bool {
	if len(args) == 0 {
		return false
	}
	_, known := findCommand(args[0])
	return known || asksForHelp(args[0]) || asksForVersion(args[0])
}

// Run carries out one command line and returns its exit status.
func Run(ctx context.Context, args []string, streams Streams) int {
	out := bufio.NewWriter(streams.Out)
	call := &invocation{ctx: ctx, lang: chosenLang(args), in: streams.In, out: out, progress: streams.Err}
	err := dispatch(call, args)
	if closeErr := errors.Join(out.Flush(), call.close()); closeErr != nil && (err == nil || errors.Is(err, errFound)) {
		err = closeErr
	}
	switch {
	case err == nil:
		return statusDone
	case errors.Is(err, errFound):
		return statusFound
	case errors.Is(err, context.Canceled):
		err = wording.Errorf(err, "中止しました。", "Stopped.")
	}
	fmt.Fprintln(streams.Err, "eisaku: "+call.lang.Explain(err))
	return statusFailed
}

func dispatch(call *invocation, args []string) (err error) {
	defer reportPanic(&err)
	switch {
	case len(args) > 1 && args[0] == "help" && !strings.HasPrefix(args[1], "-"):
		args = append([]string{args[1], "--help"}, args[2:]...)
	case len(args) == 0 || asksForHelp(args[0]):
		printCommands(call)
		return nil
	case asksForVersion(args[0]):
		printVersion(call)
		return nil
	}
	cmd, known := findCommand(args[0])
	if !known {
		return wording.Errorf(nil,
			"%q というコマンドはありません。eisaku help で一覧を表示します。",
			"There is no command %q. Run `eisaku help` for the list.", args[0])
	}
	options := newOptionSet()
	run := cmd.define(options)
	call.operands, err = options.parse(args[1:])
	if errors.Is(err, flag.ErrHelp) {
		printCommand(call, cmd, options)
		return nil
	}
	if err != nil {
		return err
	}
	return run(call)
}

// reportPanic, when deferred, turns a panic into an error for the user.
func reportPanic(err *error) {
	if cause := recover(); cause != nil {
		*err = wording.Errorf(nil, "内部エラーが起きました: %v", "An internal error occurred: %v", cause)
	}
}
