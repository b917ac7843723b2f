package cli

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"os"
	"runtime"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"eisaku/resources/wording"
)

const longestRequest = 50 << 20

type request struct {
	ID   json.RawMessage `json:"id"`
	Text *string         `json:"text"`
}

type outcome[Answer any] struct {
	answer Answer
	err    error
}

// answerLines serves --jsonl. It runs answer on several lines at once and
// writes the results in order, each as soon as it is ready, so that a program
// can hold a conversation with the command.
func answerLines[Answer any](call *invocation, answer func(id json.RawMessage, text string) (Answer, error)) error {
	ctx, stop := context.WithCancel(call.ctx)
	defer stop()
	pending := make(chan chan outcome[Answer], 2*runtime.GOMAXPROCS(0))
	var readErr error
	go func() {
		defer close(pending)
		readErr = eachRequest(call, func(r request) error {
			result := make(chan outcome[Answer], 1)
			select {
			case pending <- result:
				go func() { result <- answerSafely(r, answer) }()
				return nil
			case <-ctx.Done():
				return ctx.Err()
			}
		})
	}()
	encoder := json.NewEncoder(call.out)
	encoder.SetEscapeHTML(false)
	for result := range pending {
		done := <-result
		if done.err == nil {
			done.err = errors.Join(encoder.Encode(done.answer), call.out.Flush())
		}
		if done.err != nil {
			stop()
			// Answers under way still read the packs, which close when this returns.
			for range len(pending) {
				<-<-pending
			}
			return done.err
		}
	}
	return readErr
}

func answerSafely[Answer any](r request, answer func(json.RawMessage, string) (Answer, error)) (done outcome[Answer]) {
	defer reportPanic(&done.err)
	done.answer, done.err = answer(r.ID, *r.Text)
	return done
}

func eachRequest(call *invocation, visit func(request) error) error {
	for _, name := range call.files() {
		if err := eachRequestIn(call, name, visit); err != nil {
			return err
		}
	}
	return nil
}

func eachRequestIn(call *invocation, name string, visit func(request) error) error {
	source := call.in
	if name != "-" {
		file, err := os.Open(name)
		if err != nil {
			return wording.Errorf(err, "%s を開けません。名前とアクセス権を確かめてください。", "Cannot open %s. Check its name and permissions.", name)
		}
		defer file.Close()
		source = file
	}
	lines := bufio.NewScanner(withoutByteOrderMark(source))
	lines.Buffer(nil, longestRequest)
	for number := 1; lines.Scan(); number++ {
		if len(bytes.TrimSpace(lines.Bytes())) == 0 {
			continue
		}
		r, err := parseRequest(lines.Bytes(), number)
		if err != nil {
			return err
		}
		if err := visit(r); err != nil {
			return err
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return wording.Errorf(lines.Err(), "50 MB を超える行があります。", "A line is longer than 50 MB.")
	}
	return lines.Err()
}

// withoutByteOrderMark also decodes the UTF-16 that Windows PowerShell writes.
func withoutByteOrderMark(source io.Reader) io.Reader {
	return transform.NewReader(source, unicode.BOMOverride(transform.Nop))
}

func parseRequest(line []byte, number int) (request, error) {
	var r request
	if !utf8.Valid(line) {
		return r, wording.Errorf(nil, "%d 行目が UTF-8 ではありません。", "Line %d is not UTF-8.", number)
	}
	if err := json.Unmarshal(line, &r); err != nil || r.Text == nil {
		return r, wording.Errorf(err,
			`%d 行目が {"id": …, "text": "…"} の形の JSON ではありません。`,
			`Line %d is not JSON of the form {"id": …, "text": "…"}.`, number)
	}
	return r, nil
}

// codePoints turns byte offsets of one text into code-point offsets. It is
// quick when each offset is near the one before.
type codePoints struct {
	text          string
	bytes, points int
}

func (c *codePoints) at(offset int) int {
	if offset >= c.bytes {
		c.points += utf8.RuneCountInString(c.text[c.bytes:offset])
	} else {
		c.points -= utf8.RuneCountInString(c.text[offset:c.bytes])
	}
	c.bytes = offset
	return c.points
}
