// Package wording pairs every user-facing sentence with its Japanese and
// English forms, so that none can exist in one language only.
package wording

import (
	"errors"
	"fmt"
)

// Lang is an interface language. Any value but Japanese reads as English.
type Lang string

// The interface languages.
const (
	Japanese Lang = "ja"
	English  Lang = "en"
)

// Say picks this language's form.
func (l Lang) Say(ja, en string) string {
	if l == Japanese {
		return ja
	}
	return en
}

// Sayf picks this language's format and fills it in as fmt.Sprintf does.
func (l Lang) Sayf(ja, en string, args ...any) string {
	return fmt.Sprintf(l.Say(ja, en), args...)
}

// Explain words err for the user. An error with no wording of its own gets a
// lead-in in the user's language.
func (l Lang) Explain(err error) string {
	if worded, ok := errors.AsType[*Error](err); ok {
		return worded.Text.In(l)
	}
	return l.Sayf("処理できませんでした: %v", "That did not work: %v", err)
}

// Text is one message in both languages.
type Text struct {
	JA string `json:"ja"`
	EN string `json:"en"`
}

// Textf fills in both formats as fmt.Sprintf does.
func Textf(ja, en string, args ...any) Text {
	return Text{JA: fmt.Sprintf(ja, args...), EN: fmt.Sprintf(en, args...)}
}

// In returns the message in one language.
func (t Text) In(l Lang) string { return l.Say(t.JA, t.EN) }

// Error is a failure that can be told to the user in either language.
type Error struct {
	Text  Text
	Cause error
}

// Errorf makes an Error from two formats. The cause may be nil; it is kept for
// errors.Is and is not shown unless a format mentions it.
func Errorf(cause error, ja, en string, args ...any) error {
	return &Error{Text: Textf(ja, en, args...), Cause: cause}
}

func (e *Error) Error() string { return e.Text.EN }

func (e *Error) Unwrap() error { return e.Cause }
