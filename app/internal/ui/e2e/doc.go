// Package e2e drives the real program under Xvfb. Its tests need the build tag
// "window", xvfb, xdotool, and the program's path in EISAKU_BINARY.
package e2e
