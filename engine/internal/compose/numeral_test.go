package compose

import "testing"

func TestNumbers(t *testing.T) {
	for written, want := range map[string]string{
		"3": "three|3", "四十": "40|forty", "2万5千": "25,000", "百二十三": "123", "2024": "2024", "1,500": "1,500", "350万": "3.5 million", "12億": "1.2 billion",
	} {
		if value, ok := parseNumber(written); !ok || numberWords(value, written) != want {
			t.Errorf("%s: %s, %v", written, numberWords(value, written), ok)
		}
	}
	for value, want := range map[int]string{2: "second", 11: "11th", 21: "21st", 112: "112th"} {
		if got := ordinal(value); got != want {
			t.Errorf("%d: %s", value, got)
		}
	}
}

func TestNamesAreRomanized(t *testing.T) {
	for reading, want := range map[string]string{"サトウ": "Sato", "キョウコ": "Kyoko", "ハットリ": "Hattori", "ショウジ": "Shoji", "ヒュウガ": "Hyuga", "ジュン": "Jun", "": ""} {
		if got := romanized(reading); got != want {
			t.Errorf("%s: %s", reading, got)
		}
	}
}
