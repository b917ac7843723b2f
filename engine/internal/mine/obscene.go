package mine

import (
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

const obsceneWords = `fuck fucks fucked fucker fuckers fucking motherfucker motherfucking shit shits shitty shitting bullshit
asshole assholes arse arsehole ass bitch bitches bastard bastards cunt cunts dickhead pussy twat wank wanker piss pissed
pissing slut sluts slutty whore whores whorehouse hooker hookers prostitute prostitutes prostitution brothel brothels pimp
porn porno pornography pornographic erotic erotica eroticism orgasm orgasms orgy masturbate masturbates masturbated
masturbating masturbation ejaculate ejaculation semen cum blowjob handjob fellatio cunnilingus dildo penis penises phallus
phallic vagina vaginal vulva clitoris genitals genitalia testicles anal boobs tits titties nipples horny sexy sexually rape raped
rapes raping rapist incest sodomy pedophile pedophilia paedophile bestiality fetish striptease copulate copulation coitus
condom condoms lewd lolicon hentai nigger niggers nigga faggot fag dyke chink jap japs retard retarded goddamn goddamned`

const obscenePhrases = `have sex,had sex,having sex,has sex,sex with,oral sex,group sex,sex act,sex toy,sex life,sex industry,sex shop,
sex slave,sex partner,sex position,sex friend,sex service,sexual intercourse,sexual act,sexual desire,sexual position,sexual service,sexual relation,
sexual pleasure,make love,made love,making love,blow job,jerk off,my dick,his dick,your dick,my cock,his cock,your cock`

const obsceneJapanese = `セックス エッチな エッチし エッチする オナニー ポルノ ペニス ヴァギナ ちんこ チンコ ちんぽ チンポ おまんこ オマンコ おっぱい
フェラチオ レイプ 強姦 輪姦 相姦 性交 性行為 自慰 射精 勃起 精液 陰茎 陰核 男根 女陰 性器 売春 買春 娼婦 淫乱 淫売 巨乳 貧乳 風俗嬢 風俗店 ソープランド
ラブホ エロ本 エロい エロ動画 アダルトビデオ ロリコン 童貞 くそったれ クソ野郎 キチガイ きちがい 気違い`

type obscenities struct {
	english  map[[2]string]bool // a word and the one before, or a word alone
	japanese map[rune][]string  // by their first character
}

var obscenity = sync.OnceValue(func() obscenities {
	list := obscenities{map[[2]string]bool{}, map[rune][]string{}}
	for word := range strings.FieldsSeq(obsceneWords) {
		list.english[[2]string{"", word}] = true
	}
	for phrase := range strings.SplitSeq(obscenePhrases, ",") {
		first, second, _ := strings.Cut(strings.TrimSpace(phrase), " ")
		list.english[[2]string{first, second}], list.english[[2]string{first, second + "s"}] = true, true
	}
	for word := range strings.FieldsSeq(obsceneJapanese) {
		first, _ := utf8.DecodeRuneInString(word)
		list.japanese[first] = append(list.japanese[first], word)
	}
	return list
})

// Obscene reports whether text, Japanese or English, has sexual or abusive
// words that a schoolchild should not be offered.
func Obscene(text string) bool {
	list := obscenity()
	for at, r := range text {
		if r > unicode.MaxASCII && slices.ContainsFunc(list.japanese[r], func(word string) bool { return strings.HasPrefix(text[at:], word) }) {
			return true
		}
	}
	before := ""
	for word := range strings.FieldsFuncSeq(strings.ToLower(text), func(r rune) bool { return r < 'a' || r > 'z' }) {
		if list.english[[2]string{"", word}] || list.english[[2]string{before, word}] {
			return true
		}
		before = word
	}
	return false
}
