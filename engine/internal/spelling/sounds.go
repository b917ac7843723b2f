package spelling

import (
	"slices"
	"strings"
)

// soundAlikes are words that are the same in katakana, or nearly the same on the page.
var soundAlikes = readGroups(`their/there then/than to/too hear/here quite/quiet form/from though/thought/through/tough
	lose/loose weather/whether where/were/wear piece/peace weak/week right/write meet/meat buy/by hole/whole know/now new/knew
	thing/think live/leave feel/fill affect/effect accept/except advice/advise breath/breathe desert/dessert diary/dairy/daily
	fun/fan staff/stuff track/truck match/much bag/bug cap/cup lack/luck heart/hurt hard/heard walk/work farm/firm/form
	first/fast born/bone hall/hole/fall law/low bought/boat called/cold coast/cost won't/want want/went seat/sheet sit/seat food/hood
	fair/fare/hair steal/steel brake/break plain/plane sight/site son/sun wait/weight waist/waste road/rode sea/see sale/sail
	flour/flower passed/past principal/principle choose/chose later/latter cheap/cheep hope/hop shopping/shipping dinner/diner`)

func readGroups(groups string) map[string][]string {
	others := map[string][]string{}
	for group := range strings.FieldsSeq(groups) {
		words := strings.Split(group, "/")
		for i, word := range words {
			others[word] = slices.Concat(others[word], words[:i], words[i+1:])
		}
	}
	return others
}

// bySound lists the words that sound like written, or differ in one sound that Japanese lacks.
func (l *wordList) bySound(written string) []candidate {
	var found []candidate
	for _, other := range soundAlikes[written] {
		if word, listed := l.find(other); listed {
			found = append(found, candidate{Word: word, cost: costSound})
		}
	}
	for i := range len(written) {
		size, other := 1, ""
		switch written[i] {
		case 'l':
			other = "r"
		case 'r':
			other = "l"
		case 'b':
			other = "v"
		case 'v':
			other = "b"
		case 's':
			other = "th"
		case 't':
			if strings.HasPrefix(written[i:], "th") {
				size, other = 2, "s"
			}
		}
		if other == "" {
			continue
		}
		if word, _ := l.find(written[:i] + other + written[i+size:]); len(written) > 2 && l.isCommon(word.Text, usualWord) {
			found = append(found, candidate{Word: word, cost: costs.replaced['l']['r']})
		}
	}
	return found
}
