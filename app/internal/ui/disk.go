package ui

import (
	"slices"
	"sync"
)

// diskQueue makes small writes in order, off the main goroutine.
type diskQueue struct {
	failed func(error)

	mu      sync.Mutex
	waiting []diskWrite
	working bool
	idle    sync.WaitGroup
}

type diskWrite struct {
	name  string
	write func() error
}

// add queues a write in place of any waiting one of the same name.
func (q *diskQueue) add(name string, write func() error) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.waiting = slices.DeleteFunc(q.waiting, func(w diskWrite) bool { return w.name == name })
	q.waiting = append(q.waiting, diskWrite{name, write})
	if !q.working {
		q.working = true
		q.idle.Go(q.work)
	}
}

func (q *diskQueue) work() {
	for write := q.next(); write != nil; write = q.next() {
		if err := write(); err != nil {
			q.failed(err)
		}
	}
}

func (q *diskQueue) next() func() error {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.working = len(q.waiting) > 0; !q.working {
		return nil
	}
	first := q.waiting[0]
	q.waiting = slices.Delete(q.waiting, 0, 1)
	return first.write
}

func (q *diskQueue) wait() { q.idle.Wait() }
