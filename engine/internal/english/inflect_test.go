package english

import (
	"strings"
	"testing"
)

func TestNumberBothWays(t *testing.T) {
	for pair := range strings.FieldsSeq(`dog/dogs bus/buses box/boxes city/cities day/days movie/movies tie/ties leaf/leaves
		roof/roofs child/children woman/women human/humans person/people sheep/sheep potato/potatoes photo/photos shoe/shoes
		house/houses use/uses cause/causes virus/viruses class/classes headache/headaches stomach/stomachs church/churches
		analysis/analyses menu/menus taxi/taxis gas/gases size/sizes specimen/specimens sister-in-law/sisters-in-law t-shirt/t-shirts`) {
		singular, plural, _ := strings.Cut(pair, "/")
		if Plural(singular) != plural || Singular(plural) != singular || Singular(singular) != singular {
			t.Errorf("%s: got %s, %s and %s", pair, Plural(singular), Singular(plural), Singular(singular))
		}
	}
}

func TestConjugate(t *testing.T) {
	for _, row := range []string{
		"be is was been being", "have has had had having", "go goes went gone going", "stop stops stopped stopped stopping",
		"study studies studied studied studying", "play plays played played playing", "die dies died died dying",
		"visit visits visited visited visiting", "prefer prefers preferred preferred preferring", "see sees saw seen seeing",
		"quit quits quit quit quitting", "fix fixes fixed fixed fixing", "panic panics panicked panicked panicking",
		"make makes made made making", "rain rains rained rained raining", "co-write co-writes co-wrote co-written co-writing",
	} {
		forms := strings.Fields(row)
		for i, tag := range []string{"VB", "VBZ", "VBD", "VBN", "VBG"} {
			if got := Conjugate(forms[0], tag); got != forms[i] {
				t.Errorf("Conjugate(%s, %s) = %s, want %s", forms[0], tag, got, forms[i])
			}
		}
	}
}

func TestIndefinite(t *testing.T) {
	for want, words := range map[string]string{
		"an": `hour honest apple umbrella uncle unimportant unusual SOS MBA FBI X-ray 18-year-old 8 11th 80 18,000 "old mRNA
			F e-mail onion upper NHK HTML LED élite mp3 urgent`,
		"a": `university NASA European one-way useful unit U.S. UFO USB house horse 1 110 180 SLOW year UNESCO U-turn BBC usual
			unique Mr. NEW 猫 ...`,
	} {
		for word := range strings.FieldsSeq(words) {
			if got := Indefinite(word); got != want {
				t.Errorf("%s %s", got, word)
			}
		}
	}
}

func TestMatchCase(t *testing.T) {
	for _, c := range [][3]string{{"A", "an", "An"}, {"DOG", "dogs", "DOGS"}, {"Dog", "dogs", "Dogs"}, {"dog", "dogs", "dogs"}, {"", "a", "a"}, {"A", "", ""}} {
		if got := MatchCase(c[0], c[1]); got != c[2] {
			t.Errorf("MatchCase(%q, %q) = %q", c[0], c[1], got)
		}
	}
}
