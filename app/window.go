//go:build !ci

package main

import "eisaku/app/internal/ui"

func openWindow(files []string) int { return ui.Run(files) }
