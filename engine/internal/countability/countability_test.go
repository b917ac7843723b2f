package countability

import "testing"

func TestShippedTableKnowsEverydayNouns(t *testing.T) {
	table, err := Shipped()
	if err != nil {
		t.Fatal(err)
	}
	for want, nouns := range map[Class][]string{
		Countable:   {"dog", "bicycle", "fox", "student", "child"},
		Uncountable: {"advice", "information", "homework", "furniture", "music"},
		Both:        {"experience", "chicken", "paper", "time", "sheep"},
		Unknown:     {"dogs", "quickly", ""},
	} {
		for _, noun := range nouns {
			if got := table.Of(noun); got != want || Of(noun) != want {
				t.Errorf("%q is %q, want %q", noun, got, want)
			}
		}
	}
}

func TestDecodeReadsWhatEncodeWrote(t *testing.T) {
	table, err := Decode(string(Encode(map[string]Entry{"rice": {Uncountable, 100}, "cup": {Countable, 3}})))
	if err != nil || table.entries["rice"] != (Entry{Uncountable, 99}) || table.entries["cup"] != (Entry{Countable, 3}) {
		t.Errorf("got %v, %v", table, err)
	}
}

func TestDecodeRefusesDamage(t *testing.T) {
	for _, file := range []string{"", "eisaku-countability 2\n", header + "C0\n", header + "X00dog\n", header + "Cxxdog\n"} {
		if _, err := Decode(file); err == nil {
			t.Errorf("%q was accepted", file)
		}
	}
}
