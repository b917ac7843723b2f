// Package ui is the window.
package ui

// Run opens the window with the given files and returns the exit status.
func Run(_ []string) int { return 2 }
