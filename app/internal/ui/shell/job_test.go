package shell_test

import (
	"context"
	"errors"
	"io"
	"log"
	"slices"
	"strings"
	"testing"

	"eisaku/app/internal/ui/shell"
	"eisaku/app/internal/ui/shell/shelltest"
	"eisaku/engine/corpus"
	"eisaku/resources/wording"
)

func TestOnlyTheLatestWorkDelivers(t *testing.T) {
	screen := shelltest.New(t)
	var (
		job       shell.Job
		delivered []int
	)
	for n := range 3 {
		shell.Run(screen.Host, &job, func(context.Context) (int, error) { return n, nil },
			func(n int, _ error) { delivered = append(delivered, n) })
	}
	screen.Settle()
	if !slices.Equal(delivered, []int{2}) || job.Running() {
		t.Errorf("delivered %v", delivered)
	}
}

func TestPanicBecomesAnError(t *testing.T) {
	defer log.SetOutput(log.Writer())
	log.SetOutput(io.Discard)
	screen := shelltest.New(t)
	shell.Run(screen.Host, nil, func(context.Context) (int, error) { panic("boom") }, func(_ int, err error) { screen.ShowError(err) })
	screen.Settle()
	if len(screen.Errors) != 1 || !strings.Contains(wording.Japanese.Explain(screen.Errors[0]), "文章はそのまま") {
		t.Errorf("errors = %v", screen.Errors)
	}
}

func TestCancelButtonEndsTheWorkAndTellsThePane(t *testing.T) {
	screen := shelltest.New(t)
	var got error
	shell.RunWithProgress(screen.Host, nil, wording.Text{}, func(ctx context.Context, progress func(float64)) (int, error) {
		progress(0.5)
		<-ctx.Done()
		return 0, ctx.Err()
	}, func(_ int, err error) { got = err })
	screen.CancelProgress()
	screen.Settle()
	if !errors.Is(got, context.Canceled) || screen.CancelProgress != nil {
		t.Errorf("got %v; bar still shown: %v", got, screen.CancelProgress != nil)
	}
}

func TestSharedIsBuiltOnce(t *testing.T) {
	screen := shelltest.New(t)
	screen.OpenLibrary = func() (*corpus.Library, error) { return nil, nil }
	build := func(*corpus.Library) (*int, error) { return new(int), nil }
	first, _ := shell.Shared(screen.Host, build)
	if second, _ := shell.Shared(screen.Host, build); first == nil || first != second {
		t.Error("two objects were built")
	}
}
