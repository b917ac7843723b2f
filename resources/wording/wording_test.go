package wording

import (
	"errors"
	"fmt"
	"io/fs"
	"testing"
)

func TestExplainFindsTheWordingInsideWrappedErrors(t *testing.T) {
	err := fmt.Errorf("open: %w", Errorf(fs.ErrNotExist, "%s がありません", "%s is missing", "a.txt"))
	if got := Japanese.Explain(err); got != "a.txt がありません" {
		t.Errorf("Japanese: %q", got)
	}
	if got := English.Explain(err); got != "a.txt is missing" {
		t.Errorf("English: %q", got)
	}
	if !errors.Is(err, fs.ErrNotExist) {
		t.Error("the cause is lost")
	}
}

func TestExplainLeadsInToPlainErrors(t *testing.T) {
	if got := Japanese.Explain(errors.New("boom")); got != "処理できませんでした: boom" {
		t.Errorf("got %q", got)
	}
}
