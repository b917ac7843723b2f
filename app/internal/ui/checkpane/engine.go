package checkpane

import (
	"context"

	"eisaku/app/internal/ui/shell"
	"eisaku/engine/check"
	"eisaku/engine/lookup"
)

// engine is the analysis behind the pane. Its methods run off the main goroutine.
type engine interface {
	Check(ctx context.Context, text string, options check.Options) ([]check.Finding, error)
	Evidence(text string, finding check.Finding) (check.Evidence, error)
}

// hostEngine is the window's shared engine.
type hostEngine struct{ host *shell.Host }

func (e hostEngine) Check(ctx context.Context, text string, options check.Options) ([]check.Finding, error) {
	checker, err := e.host.Checker()
	if err != nil {
		return nil, err
	}
	findings, err := checker.Check(ctx, text, options)
	if err != nil {
		return nil, err
	}
	finder, err := shell.Shared(e.host, lookup.New)
	if err != nil {
		return nil, err
	}
	spans, err := finder.Spans(ctx, text, lookup.Options{})
	return withJapanese(text, findings, spans), err
}

func (e hostEngine) Evidence(text string, finding check.Finding) (check.Evidence, error) {
	checker, err := e.host.Checker()
	if err != nil {
		return check.Evidence{}, err
	}
	return checker.Evidence(text, finding)
}
