//go:build cgo

package native

func prepareThread() (undo func()) { return func() {} }
