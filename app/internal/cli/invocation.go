package cli

import (
	"bufio"
	"context"
	"fmt"
	"io"

	"eisaku/app/internal/home"
	"eisaku/engine/corpus"
	"eisaku/engine/document"
	"eisaku/resources/wording"
)

// invocation is what a running command works with.
type invocation struct {
	ctx      context.Context
	lang     wording.Lang
	operands []string
	in       io.Reader
	out      *bufio.Writer // results; Run flushes it and reports a failed write
	progress io.Writer     // progress and notes
	opened   *corpus.Library
}

// library opens the packs on first use.
func (call *invocation) library() (*corpus.Library, error) {
	if call.opened != nil {
		return call.opened, nil
	}
	dir, err := home.Dir()
	if err != nil {
		return nil, err
	}
	announced := false
	call.opened, err = corpus.Open(call.ctx, dir, func(float64) {
		if !announced {
			announced = true
			fmt.Fprintln(call.progress, call.lang.Say("データを準備しています（初回のみ）…", "Preparing the data (first start only)…"))
		}
	})
	return call.opened, err
}

func (call *invocation) close() error {
	if call.opened == nil {
		return nil
	}
	return call.opened.Close()
}

// files returns the operands as file names, where "-" is standard input.
func (call *invocation) files() []string {
	if len(call.operands) == 0 {
		return []string{"-"}
	}
	return call.operands
}

// read returns the text of a file, or of standard input for "-".
func (call *invocation) read(name string) (string, error) {
	if name == "-" {
		return document.Read(call.in, call.lang.Say("標準入力", "standard input"))
	}
	return document.ReadFile(name)
}

// eachText calls visit with the text of each file in turn.
func (call *invocation) eachText(visit func(name, text string) error) error {
	for _, name := range call.files() {
		text, err := call.read(name)
		if err != nil {
			return err
		}
		if err := visit(name, text); err != nil {
			return err
		}
	}
	return nil
}
