package tally

import (
	"strconv"
	"testing"
)

func TestRowFindsEveryColumnAndNoOther(t *testing.T) {
	counts := map[string]int{Total: 7, Owning: 3, Owning + "夜": 2}
	for i := range 50 {
		counts[WithNoun+strconv.Itoa(i*i)] = i + 1
	}
	row := Row{encode(counts), nil, encode(counts)}
	for column, count := range counts {
		if got := row.Count(column); got != 2*count {
			t.Errorf("%s: %d, want %d", column, got, 2*count)
		}
	}
	for _, column := range []string{"", "!", "=2", "o夜空", "z"} {
		if got := row.Count(column); got != 0 {
			t.Errorf("%s: %d", column, got)
		}
	}
}
