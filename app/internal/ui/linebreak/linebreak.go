// Package linebreak forwards to japanese/linebreak.
package linebreak

import "eisaku/japanese/linebreak"

// Rows is linebreak.Rows.
func Rows(text string, width float32, advance func(offset int, r rune) float32) []int {
	return linebreak.Rows(text, width, advance)
}

// Joins is linebreak.Joins.
func Joins(before, after rune) bool { return linebreak.Joins(before, after) }
