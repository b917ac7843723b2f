package shell

import (
	"context"
	"log"
	"runtime/debug"
	"sync/atomic"
	"time"

	"eisaku/resources/wording"
)

// Job is a slot for one piece of background work at a time. Starting work in
// it cancels the earlier work and drops its result. The zero value is ready.
type Job struct {
	current *run
}

type run struct {
	cancel context.CancelFunc
}

// Cancel stops the job's work and drops its result.
func (j *Job) Cancel() {
	if j.current != nil {
		j.current.cancel()
		j.current = nil
	}
}

// Running reports whether a result is still to come.
func (j *Job) Running() bool { return j.current != nil }

// Run does work on another goroutine, then calls done on the main one unless
// the job was cancelled or reused meanwhile. A panic in work becomes its error.
// Work must not touch widgets, the pane's fields or the Screen. Job may be nil.
func Run[T any](h *Host, job *Job, work func(context.Context) (T, error), done func(T, error)) {
	start(h, job, work, done, func() {})
}

// RunWithProgress is Run with a progress bar and a Cancel button at the foot
// of the window. Work reports a fraction from 0 to 1 as often as it likes.
// Cancel ends its context, and done still gets whatever it returns.
func RunWithProgress[T any](h *Host, job *Job, title wording.Text,
	work func(ctx context.Context, progress func(done float64)) (T, error), done func(T, error),
) {
	var started *run
	set, remove := h.ShowProgress(title, func() { started.cancel() })
	started = start(h, job, func(ctx context.Context) (T, error) {
		return work(ctx, h.Throttle(set))
	}, done, remove)
}

// Throttle wraps a main-goroutine progress function for use from any
// goroutine. It passes on whole percents only.
func (h *Host) Throttle(set func(done float64)) func(done float64) {
	var shown atomic.Int64
	return func(done float64) {
		if percent := int64(done * 100); shown.Swap(percent) != percent {
			h.Post(func() { set(done) })
		}
	}
}

// After calls f on the main goroutine after delay, unless the job is cancelled
// or reused first. Calling it at each keystroke waits for a pause in typing.
func (h *Host) After(job *Job, delay time.Duration, f func()) {
	timer := h.Timer(delay)
	Run(h, job, func(ctx context.Context) (struct{}, error) {
		select {
		case <-timer:
		case <-ctx.Done():
		}
		return struct{}{}, nil
	}, func(struct{}, error) { f() })
}

// Busy reports whether any job has yet to deliver.
func (h *Host) Busy() bool { return h.jobs.Load() > 0 }

func start[T any](h *Host, job *Job, work func(context.Context) (T, error), done func(T, error), always func()) *run {
	if job == nil {
		job = &Job{}
	}
	job.Cancel()
	ctx, cancel := context.WithCancel(h.ctx)
	this := &run{cancel: cancel}
	job.current = this
	h.jobs.Add(1)
	go func() {
		defer cancel()
		result, err := guard(ctx, work)
		h.Post(func() {
			defer h.jobs.Add(-1)
			always()
			if job.current == this && h.ctx.Err() == nil {
				job.current = nil
				done(result, err)
			}
		})
	}()
	return this
}

func guard[T any](ctx context.Context, work func(context.Context) (T, error)) (result T, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			log.Printf("panic: %v\n%s", cause, debug.Stack())
			err = wording.Errorf(nil,
				"処理の途中で予期しない問題が起きました。入力した文章はそのまま残っています。（%v）",
				"Something unexpected went wrong. Your text is untouched. (%v)", cause)
		}
	}()
	return work(ctx)
}
