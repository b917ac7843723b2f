package compose

import (
	"cmp"
	"strconv"
	"strings"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
)

const months = "January February March April May June July August September October November December"

// rate reads 週に3回 as "three times a week".
func (c *chart) rate(start, end int) {
	for split := start + 1; split < min(end-1, start+3); split++ {
		period := strings.TrimLeft(jaform.Literal(c.words[start:split]), "1一")
		unit := map[string]string{"日": "day", "週": "week", "週間": "week", "月": "month", "か月": "month", "ヶ月": "month", "年": "year"}[period]
		if unit == "" || c.words[split].Surface != "に" {
			continue
		}
		for _, amount := range c.at(split+1, end, phrasetable.Noun) {
			if text := amount.text(); amount.quantity {
				text = cmp.Or(map[string]string{"one time": "once", "two times": "twice"}[text], text)
				c.add(amount.as(phrasetable.Adverbial, strings.Fields(text+" a "+unit)...).with(2))
			}
		}
	}
}

// dayOfMonth reads 5月3日 as "May 3", and as nothing else.
func (c *chart) dayOfMonth(start, end int) {
	if !strings.HasSuffix(c.words[end-1].Surface, "日") {
		return
	}
	before, after, found := strings.Cut(strings.TrimSuffix(jaform.Literal(c.words[start:end]), "日"), "月")
	month, isMonth := parseNumber(before)
	day, isDay := parseNumber(after)
	if found && isMonth && isDay && month >= 1 && month <= 12 && day >= 1 && day <= 31 {
		c.found = c.found[:0]
		c.addFixed(phrasetable.Noun, 1, strings.Fields(months)[month-1]+" "+strconv.Itoa(day))
		c.addFixed(phrasetable.Noun, 0.5, strings.Fields(months)[month-1]+" "+ordinal(day))
	}
}

func (c *chart) dates(value int, counter string) {
	switch {
	case counter == "年" && value > 1000:
		c.addFixed(phrasetable.Noun, 1, strconv.Itoa(value))
	case counter == "月" && value >= 1 && value <= 12:
		c.addFixed(phrasetable.Noun, 1, strings.Fields(months)[value-1])
	case counter == "世紀":
		c.addFixed(phrasetable.Noun, 1, "the "+ordinal(value)+" century")
	case counter == "階":
		c.addFixed(phrasetable.Noun, 1, "the "+ordinal(value)+" floor")
	case among(counter, "番目 つ目 回目 人目 度目"):
		c.addFixed(phrasetable.Adjective, 1, ordinal(value))
	}
}
