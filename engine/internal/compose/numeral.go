package compose

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
)

// parseNumber reads 40, 四十, 2万5千 or 二〇二四.
func parseNumber(text string) (value int, ok bool) {
	const digits, mostDigits = "〇一二三四五六七八九", 12
	group, run, hasRun := 0, 0, false
	for _, r := range text {
		switch at := strings.IndexRune(digits, r); {
		case r == ',' || r == '，':
		case r >= '0' && r <= '9':
			run, hasRun = run*10+int(r-'0'), true
		case at >= 0:
			run, hasRun = run*10+at/3, true
		case r == '十' || r == '百' || r == '千':
			if !hasRun {
				run = 1
			}
			group, run, hasRun = group+run*map[rune]int{'十': 10, '百': 100, '千': 1000}[r], 0, false
		case r == '万' || r == '億':
			value, group, run, hasRun = value+max(group+run, 1)*map[rune]int{'万': 1e4, '億': 1e8}[r], 0, 0, false
		default:
			return 0, false
		}
	}
	return value + group + run, utf8.RuneCountInString(text) <= mostDigits && strings.Trim(text, ",，") != ""
}

// numberWords lists the ways to write a number, the likelier first.
func numberWords(value int, written string) string {
	small := strings.Fields("zero one two three four five six seven eight nine ten eleven twelve")
	digits := strconv.Itoa(value)
	switch {
	case value < len(small):
		return small[value] + "|" + digits
	case value < 100 && value%10 == 0:
		return digits + "|" + strings.Fields("twenty thirty forty fifty sixty seventy eighty ninety")[value/10-2]
	case value >= 1e9 && value%1e8 == 0:
		return strconv.FormatFloat(float64(value)/1e9, 'f', -1, 64) + " billion"
	case value >= 1e6 && value%1e5 == 0:
		return strconv.FormatFloat(float64(value)/1e6, 'f', -1, 64) + " million"
	case value < 1e4 && written == digits:
		return digits
	}
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

func ordinal(value int) string {
	if words := strings.Fields("first second third fourth fifth sixth seventh eighth ninth tenth"); value >= 1 && value <= len(words) {
		return words[value-1]
	}
	if last := value % 10; last >= 1 && last <= 3 && value/10%10 != 1 {
		return strconv.Itoa(value) + []string{"st", "nd", "rd"}[last-1]
	}
	return strconv.Itoa(value) + "th"
}

// unitOf gives the nouns for a counter: "" for one that English leaves out.
func unitOf(counter string) (units string, ok bool) {
	if counter == "" || among(counter, "つ 個 匹 本 冊 台 枚 頭 羽 件 軒 隻") {
		return "", true
	}
	for counters, units := range map[string]string{
		"人 名": "|people", "年 年間": "year", "ヶ月 か月 カ月 ヵ月 ケ月 ヶ月間 か月間 カ月間": "month", "週 週間": "week", "日 日間": "day", "時間": "hour",
		"分 分間": "minute", "秒 秒間": "second", "回": "time", "度": "time|degree", "倍": "time", "種類 種": "kind|type", "杯": "cup|glass",
		"ドル": "dollar", "メートル": "meter", "キロ": "kilometer|kilogram", "点": "point", "ページ": "page", "か国 カ国 ヶ国": "country",
	} {
		if among(counter, counters) {
			return units, true
		}
	}
	return "", false
}

// numeral adds a number with its counter, and reports whether the run is only digits.
func (c *chart) numeral(start, end int) bool {
	split := start
	for split < end && (c.words[split].Detail == "数" || split > start && among(c.words[split].Surface, ", ， .")) {
		split++
	}
	if split == start || start > 0 && c.words[start-1].Detail == "数" || split < len(c.words) && c.words[split].Detail == "数" {
		return split == end
	}
	written, counter := jaform.Literal(c.words[start:split]), jaform.Literal(c.words[split:end])
	value, ok := parseNumber(written)
	amounts := numberWords(value, written)
	if _, err := strconv.ParseFloat(written, 64); !ok && err == nil {
		amounts = written
	} else if !ok {
		return false
	}
	c.dates(value, counter)
	for _, amount := range choices(amounts) {
		c.quantities(amount, counter)
	}
	return counter == ""
}

func (c *chart) addFixed(class phrasetable.Class, chance float64, text string) {
	p := phrase{words: strings.Fields(text), class: class, head: phrasetable.Fixed, closed: true, number: singular, origin: Composed}
	c.add(p.with(chance))
}

func (c *chart) quantities(amount choice, counter string) {
	text := strings.Join(amount.words, " ")
	switch {
	case counter == "時":
		c.addFixed(phrasetable.Noun, amount.chance, text+" o'clock")
		c.addFixed(phrasetable.Noun, amount.chance/2, text)
	case counter == "歳" || counter == "才":
		c.addFixed(phrasetable.Adjective, amount.chance, text+" years old")
		c.addFixed(phrasetable.Modifier, amount.chance, text+"-year-old")
	case among(counter, "円 % ％ パーセント"):
		c.addQuantity(amount, either(counter == "円", "yen", "percent"), false)
	}
	units, ok := unitOf(counter)
	if !ok || counter == "年" && len(text) == 4 && isDigits(text) {
		return
	}
	for _, unit := range choices(units) {
		c.addQuantity(choice{amount.words, amount.chance * unit.chance * 2}, strings.Join(unit.words, ""), true)
	}
}

func (c *chart) addQuantity(amount choice, unit string, inflects bool) {
	p := phrase{words: amount.words, head: phrasetable.Fixed, closed: true, quantity: true, number: plural, origin: Composed}
	if among(p.words[0], "one 1") && len(p.words) == 1 {
		p.number = singular
	}
	if unit == "" {
		c.add(p.as(phrasetable.Modifier, p.words...).with(amount.chance))
	} else if p.append(unit); inflects && unit != "people" {
		p.head = len(p.words) - 1
		p = p.inNumber(p.number)
	}
	c.add(p.with(amount.chance))
}

// isHeadCount reports the で of 三人で, which tells how many do a thing and is no "in" or "by".
func (c *chart) isHeadCount(at int) bool {
	return c.words[at].Surface == "で" && (among(c.words[at-1].Surface, "一人 二人 みんな") || at >= 2 && c.words[at-1].Surface == "人" && c.words[at-2].Detail == "数")
}
