package lookup

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"eisaku/engine/internal/ngram"
	"eisaku/japanese"
)

// run is Japanese in a text.
type run struct {
	start, end int
	kana       []string // what it may stand for, if it is romaji
}

const (
	letters   = `\p{Han}\p{Hiragana}\p{Katakana}ー〆ｰﾞﾟ\x{3099}\x{309A}\x{FE00}-\x{FE0F}\x{E0100}-\x{E01EF}`
	wide      = `０-９Ａ-Ｚａ-ｚ％`
	blank     = `[ \x{3000}]*`
	ordinal   = `[0-9０-９A-ZＡ-Ｚ一二三四五六七八九十]+`
	particles = "をのにがはでとへもやな"
)

var (
	japaneseLetters = regexp.MustCompile(`[` + wide + `]*[\p{Han}\p{Hiragana}\p{Katakana}][` + letters + wide + `]*`)
	// What may stand between two runs of one span: Japanese marks, a number, or a name such as CD.
	innerMarks   = regexp.MustCompile(`^[、。，．・･「」『』（）！？〜～…＝]*(?:[0-9]+(?:[.,][0-9]+)*%?)?$`)
	innerName    = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9-]*$`)
	trailingName = regexp.MustCompile(`^[A-Z][A-Za-z0-9]*-?[A-Z][A-Za-z0-9]*`)
	leadingPart  = regexp.MustCompile(`(?:^|[^A-Za-z0-9'’.,-])([0-9]+(?:[.,][0-9]+)*%?|[A-Za-z][A-Za-z0-9]*)$`)
	// A line with no English that has "2年3組", "3組 1番" or "氏名：".
	heading = regexp.MustCompile(`(?m)^[^a-z\n]*(?:年` + blank + ordinal + blank + `組|組` + blank + ordinal + blank + `番|(?:氏名|名前)[:： \x{3000}])[^a-z\n]*$`)
)

// japaneseRuns finds the spans of a text.
func japaneseRuns(text string) []run {
	if !japanese.Contains(text) {
		return nil
	}
	var runs []run
	for _, found := range japaneseLetters.FindAllStringIndex(text, -1) {
		next, done := run{start: found[0], end: found[1]}, 0
		if len(runs) > 0 {
			last := &runs[len(runs)-1]
			if done = last.end; joins(text[last.start:last.end], text[last.end:next.start], text[next.start:next.end]) {
				last.end = next.end
				continue
			}
		}
		const longestLead = 40
		from := max(done, next.start-longestLead)
		if lead := leadingPart.FindStringSubmatch(text[from:next.start]); lead != nil && leads(lead[1], text[next.start:next.end]) {
			next.start -= len(lead[1])
		}
		runs = append(runs, next)
	}
	for i := range runs {
		r := &runs[i]
		name := trailingName.FindString(text[r.end:])
		if strings.HasSuffix(text[:r.end], "の") && (i+1 == len(runs) || r.end+len(name) < runs[i+1].start) {
			r.end += len(name) // 学校のPC
		}
	}
	return withoutHeadings(text, runs)
}

// withoutHeadings drops the runs on a line that gives a pupil's class and name, which need no English.
func withoutHeadings(text string, runs []run) []run {
	for _, line := range heading.FindAllStringIndex(text, -1) {
		runs = slices.DeleteFunc(runs, func(r run) bool { return r.start >= line[0] && r.start < line[1] })
	}
	return runs
}

func startsWithParticle(text string) bool {
	first, size := utf8.DecodeRuneInString(text)
	second, _ := utf8.DecodeRuneInString(text[size:])
	return first == 'を' || strings.ContainsRune(particles, first) && !unicode.Is(unicode.Hiragana, second)
}

// joins reports whether two runs and what lies between them are one span.
func joins(left, between, right string) bool {
	last, _ := utf8.DecodeLastRuneInString(left)
	switch {
	case innerMarks.MatchString(between):
		return true
	case strings.Trim(between, " \u3000") == "":
		return strings.ContainsRune(particles+"いたる", last) || startsWithParticle(right) || between == "\u3000"
	}
	return innerName.MatchString(between) && leads(between, right)
}

// leads reports whether letters or digits written against Japanese belong to it: 3人, CDを, Tシャツ.
func leads(lead, rest string) bool {
	first, _ := utf8.DecodeRuneInString(rest)
	if lead[0] <= '9' {
		return strings.ContainsRune("つ個人名匹本冊台枚頭羽件軒年月日時分秒週回度倍種杯円歳才番世階点万億千百かカヶヵドメキペパの", first)
	}
	isLetter := len(lead) == 1 && lead != "I" && lead != "A" && lead != "a"
	return first == 'を' || startsWithParticle(rest) && len(rest) > len("の") && lead != strings.ToLower(lead) && lead != "I" || isLetter
}

var latinWord = regexp.MustCompile(`[A-Za-z0-9āīūēōâîûêôĀĪŪĒŌ]+(?:['’-][A-Za-zāīūēōâîûêô]+)*`)

type wordKind uint8

const (
	notRomaji wordKind = iota
	alsoEnglish
	onlyRomaji
)

// romajiRuns finds runs of words that spell Japanese, at least one of which is not English.
func romajiRuns(text string, counts *ngram.Counts) []run {
	places := latinWord.FindAllStringIndex(text, -1)
	words, kinds := make([]string, len(places)), make([]wordKind, len(places))
	for i, place := range places {
		words[i] = text[place[0]:place[1]]
		kinds[i] = kindOf(words[i], i == 0, counts)
	}
	var runs []run
	for start := 0; start < len(words); {
		end := start
		for end < len(words) && kinds[end] != notRomaji && (end == start || strings.Trim(text[places[end-1][1]:places[end][0]], " ") == "") &&
			(kinds[end] == onlyRomaji || inRomaji(words, kinds, start, end)) {
			end++
		}
		last := end
		for last > start && kinds[last-1] != onlyRomaji && !isOneOf(words[last-1], "wo ni ga de") && (last-start < 2 || !isOneOf(words[last-2], "wo ni ga o")) {
			last--
		}
		if slices.Contains(kinds[start:last], onlyRomaji) {
			from, to := places[start][0], places[last-1][1]
			if kana := japanese.FromRomaji(text[from:to]); kana != nil {
				runs = append(runs, run{from, to, kana})
			}
		}
		start = max(end, start+1)
	}
	return runs
}

func isOneOf(word, list string) bool {
	return slices.Contains(strings.Fields(list), strings.ToLower(word))
}

// inRomaji reports whether a word that is also English is Japanese here: a
// particle inside a run, or a word next to a particle ("me ga itai").
func inRomaji(words []string, kinds []wordKind, start, at int) bool {
	const sure = "wo ni ga wa de o"
	next := ""
	if at+1 < len(words) && kinds[at+1] != notRomaji {
		next = words[at+1]
	}
	if at > start && (isOneOf(words[at], sure+" no to e mo na ya kara made") || isOneOf(words[at-1], "wo ni ga o")) {
		return true
	}
	rare := !isOneOf(words[at], "a i to we are you be he she")
	return rare && (isOneOf(next, sure) || next == "no" && at+2 < len(words) && kinds[at+2] == onlyRomaji && at == 0)
}

func kindOf(word string, first bool, counts *ngram.Counts) wordKind {
	// English words are at least this common, in a million tokens.
	const leastEnglish = 1.5
	lower := strings.ToLower(word)
	switch {
	case word != lower && !first, japanese.FromRomaji(lower) == nil:
		return notRomaji
	case lower[0] <= '9' && strings.Trim(lower, "0123456789") == "", float64(counts.Count(lower)) >= leastEnglish*float64(counts.Total())/1e6:
		return alsoEnglish
	}
	return onlyRomaji
}
