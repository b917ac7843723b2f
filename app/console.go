//go:build ci

package main

// The console build links no Fyne, so it shows help where the window would open.
func openWindow(args []string) int { return runCommand(args) }
