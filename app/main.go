// Eisaku helps Japanese learners write English. With a command it runs in the
// terminal; with none, or only files, it opens its window.
package main

import (
	"context"
	"os"
	"os/signal"

	"eisaku/app/internal/cli"
	"eisaku/app/internal/home"
)

func main() {
	args := os.Args[1:]
	if cli.Handles(args) || os.Getenv(home.ConsoleVariable) != "" {
		os.Exit(runCommand(args))
	}
	os.Exit(openWindow(args))
}

func runCommand(args []string) int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	// A second interrupt ends a command that is waiting for input.
	context.AfterFunc(ctx, stop)
	return cli.Run(ctx, args, cli.Streams{In: os.Stdin, Out: os.Stdout, Err: os.Stderr})
}
