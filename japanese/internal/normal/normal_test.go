package normal

import "testing"

func TestFold(t *testing.T) {
	for text, want := range map[string]string{
		"ｶﾞﾗｽ": "ガラス", "か\u3099は゜": "がぱ", "ＡＢ１": "AB1", "(注)!": "（注）！", "葛\U000E0100飾": "葛飾", "㈱…": "㈱…", "a\xffb": "a\uFFFDb",
	} {
		if got := Fold(text).Folded; got != want {
			t.Errorf("%q became %q, want %q", text, got, want)
		}
	}
}

func TestOriginsLeadBackToTheText(t *testing.T) {
	const text = "ｶﾞﾗｽのＡ"
	folded := Fold(text)
	for before, want := range map[string]string{"": "", "ガ": "ｶﾞ", "ガラスの": "ｶﾞﾗｽの", "ガラスのA": text} {
		if got := text[:folded.Origin(len(before))]; got != want {
			t.Errorf("%q comes from %q, want %q", before, got, want)
		}
	}
}
