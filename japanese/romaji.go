package japanese

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// mostSpellings bounds the choices that many long vowels would multiply.
const mostSpellings = 16

// syllableRows lists each onset with its kana for a, i, u, e and o. A slash
// separates spellings that the romaji does not tell apart, likelier first.
const syllableRows = `
- あ い う え お
k か き く け こ
g が ぎ ぐ げ ご
s さ し す せ そ
z ざ じ/ぢ ず/づ ぜ ぞ
t た ち/てぃ つ て と
d だ でぃ/ぢ づ/どぅ で ど
n な に ぬ ね の
h は ひ ふ へ ほ
b ば び ぶ べ ぼ
p ぱ ぴ ぷ ぺ ぽ
m ま み む め も
y や - ゆ いぇ よ
r ら り る れ ろ
w わ うぃ う うぇ を/うぉ
f ふぁ ふぃ ふ ふぇ ふぉ
v ゔぁ ゔぃ ゔ ゔぇ ゔぉ
j じゃ じ/ぢ じゅ じぇ じょ
x ぁ ぃ ぅ ぇ ぉ
sh しゃ し しゅ しぇ しょ
ch ちゃ ち ちゅ ちぇ ちょ
ts つぁ つぃ つ つぇ つぉ
dz - - づ - -
th - てぃ てゅ - -
dh - でぃ でゅ - -
ky きゃ - きゅ - きょ
gy ぎゃ - ぎゅ - ぎょ
sy しゃ - しゅ しぇ しょ
zy じゃ - じゅ じぇ じょ
jy じゃ - じゅ じぇ じょ
ty ちゃ - ちゅ ちぇ ちょ
cy ちゃ - ちゅ ちぇ ちょ
dy ぢゃ - ぢゅ/でゅ - ぢょ
ny にゃ - にゅ - にょ
hy ひゃ - ひゅ - ひょ
by びゃ - びゅ - びょ
py ぴゃ - ぴゅ - ぴょ
my みゃ - みゅ - みょ
ry りゃ - りゅ - りょ
fy - - ふゅ - -
xy ゃ - ゅ - ょ
xt - - っ - -`

var syllables = sync.OnceValue(func() map[string][]string {
	table := map[string][]string{"-": {"ー"}}
	for row := range strings.Lines(strings.TrimSpace(syllableRows)) {
		cells := strings.Fields(row)
		for i, kana := range cells[1:] {
			if kana != "-" {
				table[strings.Trim(cells[0], "-")+"aiueo"[i:i+1]] = strings.Split(kana, "/")
			}
		}
	}
	// spellOut writes a long vowel as the vowel and its capital.
	for mark, kana := range map[string]string{"A": "あ ー", "I": "ー い", "U": "う ー", "E": "ー え い", "O": "う お ー"} {
		table[mark] = strings.Fields(kana)
	}
	return table
})

// FromRomaji returns the hiragana that romaji, in Hepburn, Kunrei or keyboard
// style, can stand for, likeliest first and without spaces. There are several
// when the romaji hides a difference, as in ō (おう, おお) or zu (ず, づ), and none
// when it is not romaji. The words wa, o and e are read as particles. Japanese
// characters in the text are kept.
func FromRomaji(romaji string) []string {
	words := strings.Fields(spellOut(romaji))
	var choices [][]string
	for i, word := range words {
		if particle := particleSpellings(word); i > 0 && particle != nil {
			choices = append(choices, particle)
			continue
		}
		for word != "" {
			kana, length := nextSyllable(word)
			if length == 0 {
				return nil
			}
			choices, word = append(choices, kana), word[length:]
		}
	}
	if len(choices) == 0 {
		return nil
	}
	return combine(choices)
}

func spellOut(romaji string) string {
	return strings.NewReplacer(
		"ā", "aA", "ī", "iI", "ū", "uU", "ē", "eE", "ō", "oO",
		"â", "aA", "î", "iI", "û", "uU", "ê", "eE", "ô", "oO",
		"’", "'", "＇", "'", "－", "-",
	).Replace(strings.ToLower(Normalize(romaji)))
}

func particleSpellings(word string) []string {
	switch word {
	case "wa":
		return []string{"は", "わ"}
	case "o":
		return []string{"を", "お"}
	case "e":
		return []string{"へ", "え"}
	case "dewa":
		return []string{"では"}
	case "niwa":
		return []string{"には", "にわ"}
	}
	return nil
}

// nextSyllable returns the spellings of the start of word and how many bytes
// they stand for, which is 0 if word does not start with romaji.
func nextSyllable(word string) ([]string, int) {
	if r, size := utf8.DecodeRuneInString(word); r >= utf8.RuneSelf && !unicode.Is(unicode.Latin, r) {
		return []string{word[:size]}, size
	}
	if kana, length := syllabicN(word); length > 0 {
		return kana, length
	}
	if word == "wa" {
		return []string{"わ", "は"}, len(word) // konnichiwa
	}
	for length := min(3, len(word)); length > 0; length-- {
		if kana, ok := syllables()[word[:length]]; ok {
			return kana, length
		}
	}
	if len(word) > 2 && (word[0] == word[1] && unicode.IsLetter(rune(word[0])) || strings.HasPrefix(word, "tch")) {
		return []string{"っ"}, 1
	}
	if '0' <= word[0] && word[0] <= '9' {
		return []string{word[:1]}, 1
	}
	return nil, 0
}

// syllabicN reads ん, and the n before a vowel or y that may be a ん whose
// apostrophe was left out (kinyoubi).
func syllabicN(word string) ([]string, int) {
	opensSyllable := func(at int) bool { return at < len(word) && strings.IndexByte("aiueoy", word[at]) >= 0 }
	switch {
	case word[0] == 'm' && len(word) > 1 && strings.IndexByte("bmp", word[1]) >= 0:
		return []string{"ん"}, 1
	case word[0] != 'n':
		return nil, 0
	case strings.HasPrefix(word, "n'") || strings.HasPrefix(word, "n-"):
		return []string{"ん"}, 2
	case strings.HasPrefix(word, "nn") && (!opensSyllable(2) || word[2] == 'y'):
		return []string{"ん"}, 2
	case !opensSyllable(1):
		return []string{"ん"}, 1
	}
	if len(word) > 2 && word[1] == 'y' {
		if joined, ok := syllables()[word[:3]]; ok {
			return []string{joined[0], "ん" + syllables()[word[1:3]][0]}, 3
		}
	}
	return nil, 0
}

// combine lists spellings, those with the fewest unlikely choices first.
func combine(choices [][]string) []string {
	const mostCost = 3
	byCost := [mostCost + 1][]string{{""}}
	for _, kana := range choices {
		var next [mostCost + 1][]string
		for rank, spelling := range kana {
			for cost := 0; cost+rank <= mostCost; cost++ {
				for _, start := range byCost[cost] {
					if len(next[cost+rank]) < mostSpellings {
						next[cost+rank] = append(next[cost+rank], start+spelling)
					}
				}
			}
		}
		byCost = next
	}
	var spellings []string
	for _, group := range byCost {
		spellings = append(spellings, group...)
	}
	return spellings[:min(len(spellings), mostSpellings)]
}
