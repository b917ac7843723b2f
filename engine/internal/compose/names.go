package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/japanese"
)

// romanized spells a name's reading in Hepburn, without long vowels, as passports do.
func romanized(reading string) string {
	const kana = "あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわんがぎぐげござじずぜぞだぢづでどばびぶべぼぱぴぷぺぽ"
	sounds := strings.Fields(`a i u e o ka ki ku ke ko sa shi su se so ta chi tsu te to na ni nu ne no ha hi fu he ho ma mi mu me mo ya yu yo
		ra ri ru re ro wa n ga gi gu ge go za ji zu ze zo da ji zu de do ba bi bu be bo pa pi pu pe po`)
	name, doubled := "", false
	for _, r := range japanese.Hiragana(reading) {
		at, small := strings.IndexRune(kana, r), slices.Index([]rune("ゃゅょ"), r)
		switch {
		case r == 'っ':
			doubled = true
		case small >= 0 && len(name) > 1:
			if name = name[:len(name)-1]; !strings.HasSuffix(name, "h") && !strings.HasSuffix(name, "j") || strings.HasSuffix(name, "h") && !among(name[max(len(name)-2, 0):], "sh ch") {
				name += "y"
			}
			name += "auo"[small : small+1]
		case at < 0:
			return ""
		case (r == 'う' || r == 'お') && strings.HasSuffix(name, "o"), r == 'う' && strings.HasSuffix(name, "u"):
		default:
			if sound := sounds[at/3]; doubled {
				name += strings.Replace(sound[:1], "c", "t", 1)
			}
			name, doubled = name+sounds[at/3], false
		}
	}
	if name == "" {
		return ""
	}
	return english.Capitalised(name)
}
