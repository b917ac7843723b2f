package japanese

import (
	"slices"
	"testing"
)

func TestRomajiLikeliestSpelling(t *testing.T) {
	for romaji, want := range map[string]string{
		"kankyou wo mamoru": "かんきょうをまもる", "kankyō o mamoru": "かんきょうをまもる",
		"watashi wa gakkou e iku": "わたしはがっこうへいく", "watasi ha": "わたしは",
		"tyotto": "ちょっと", "matcha": "まっちゃ", "shimbun": "しんぶん", "sinnbunn": "しんぶん",
		"kin'en": "きんえん", "kinen": "きねん", "onna": "おんな", "konnnichiha": "こんにちは",
		"Tôkyô": "とうきょう", "ｓｕｓｈｉ": "すし", "ko-hi-": "こーひー", "e": "え", "本 wo yomu": "本をよむ",
		"konnya": "こんや", "To\u0304kyo\u0304": "とうきょう",
	} {
		if got := FromRomaji(romaji); len(got) == 0 || got[0] != want {
			t.Errorf("FromRomaji(%q) = %q, want %q first", romaji, got, want)
		}
	}
}

func TestRomajiOffersWhatItHides(t *testing.T) {
	for romaji, want := range map[string]string{
		"ōkii": "おおきい", "tsuzukeru": "つづける", "kinyoubi": "きんようび", "kōhī": "こーひー", "konnichiwa": "こんにちは",
	} {
		if got := FromRomaji(romaji); !slices.Contains(got, want) {
			t.Errorf("FromRomaji(%q) = %q, want %q among them", romaji, got, want)
		}
	}
}

func TestEnglishIsNotRomaji(t *testing.T) {
	for _, text := range []string{"", " ", "protect", "the", "hello", "café", "kk"} {
		if got := FromRomaji(text); got != nil {
			t.Errorf("FromRomaji(%q) = %q", text, got)
		}
	}
}

func TestKanaConversion(t *testing.T) {
	if got := Hiragana("ヴァイオリンとコーヒー"); got != "ゔぁいおりんとこーひー" {
		t.Error(got)
	}
	if got := Katakana("漢字とかな"); got != "漢字トカナ" {
		t.Error(got)
	}
}
