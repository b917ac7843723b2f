//go:build !darwin || !cgo

package native

// RetitleMenus would rename items of the Mac's menu bar.
func RetitleMenus(_, _ string) {}
