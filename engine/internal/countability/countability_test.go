package countability

import "testing"

func TestShippedTableKnowsEverydayNouns(t *testing.T) {
	for want, nouns := range map[Class][]string{
		Countable:   {"dog", "bicycle", "fox", "student", "child"},
		Uncountable: {"advice", "information", "homework", "furniture", "music"},
		Both:        {"experience", "chicken", "paper", "time", "sheep"},
		Unknown:     {"dogs", "quickly", ""},
	} {
		for _, noun := range nouns {
			if got := Of(noun); got != want {
				t.Errorf("%q is %q, want %q", noun, got, want)
			}
		}
	}
}

func TestDecodeReadsWhatEncodeWrote(t *testing.T) {
	table, err := decode(string(Encode(map[string]Entry{"rice": {Uncountable, 100}, "cup": {Countable, 3}})))
	if err != nil || table["rice"] != (Entry{Uncountable, 99}) || table["cup"] != (Entry{Countable, 3}) {
		t.Errorf("got %v, %v", table, err)
	}
}

func TestDecodeRefusesDamage(t *testing.T) {
	for _, file := range []string{"", "eisaku-countability 2\n", header + "C0\n", header + "X00dog\n", header + "Cxxdog\n"} {
		if _, err := decode(file); err == nil {
			t.Errorf("%q was accepted", file)
		}
	}
}
