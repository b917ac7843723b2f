package english

import "strings"

var (
	// Titles and the like never end a sentence.
	leadingAbbreviations = setOf(`mr. mrs. ms. dr. prof. mt. messrs. rev. capt. lt. sgt. gov. sen. vs. v. cf. e.g. i.e. eg. ie. viz. approx.`)
	abbreviations        = setOf(`etc. inc. ltd. co. corp. jr. sr. st. ave. rd. blvd. dept. univ. al. bros. ft. oz. lb. lbs. esp. ca.
		jan. feb. apr. aug. sep. sept. oct. nov. dec. tue. tues. thu. thur. thurs. fri.`)
	// These are also words or names, and abbreviations only before a number.
	numberedAbbreviations = setOf(`no. nos. fig. figs. p. pp. vol. ch. chap. sec. eq. tel. ext. c. mar. jun. jul. mon.`)
	// These are also words, and abbreviations only with a capital and before a name.
	rankAbbreviations = setOf(`gen. col. rep. maj. hon. fr.`)

	domainEndings = setOf(`com org net edu gov jp uk io`)
	fileEndings   = setOf(`txt doc docx pdf xls xlsx ppt pptx csv jpg jpeg png gif html htm exe js py md`)
)

// extendOverDots returns the end of the abbreviation or file name that begins
// with the word s[at:dot]; that is dot itself where the dot is a full stop.
func extendOverDots(s string, at, dot int) int {
	if byteAt(s, dot+1) == '.' {
		return dot
	}
	if end := endOfInitialism(s, at); end > dot {
		return end
	}
	if end := skipLetters(s, dot+1); fileEndings[s[dot+1:end]] && alnumSize(s, end) == 0 {
		return end
	}
	next := dot + 1
	if byteAt(s, next) == ' ' {
		next++
	}
	lower := strings.ToLower(s[at : dot+1])
	beforeName := isLetter(byteAt(s, next)) && !sentenceOpeners[strings.ToLower(s[next:skipLetters(s, next)])]
	beforeInitial := isUpper(byteAt(s, next)) && byteAt(s, next+1) == '.'
	switch {
	case leadingAbbreviations[lower] && (lower != "v." || beforeName), abbreviations[lower],
		numberedAbbreviations[lower] && isDigit(byteAt(s, next)),
		isUpper(s[at]) && rankAbbreviations[lower] && beforeName,
		isUpper(s[at]) && dot == at+1 && (beforeName && s[at] != 'I' || beforeInitial):
		return dot + 1
	}
	return dot
}

// endOfInitialism takes U.S.A., a.m or Ph.D., or returns 0.
func endOfInitialism(s string, at int) int {
	end, letters := at, 0
	if hasPrefixFold(s[at:], "ph.") {
		end, letters = at+len("ph."), 1
	}
	for isLetter(byteAt(s, end)) && alnumSize(s, end+1) == 0 && (letters < 2 || isUpper(s[end]) == isUpper(s[at])) {
		if byteAt(s, end+1) != '.' || byteAt(s, end+2) == '.' {
			// Without its dot, a last I or A more likely opens the next sentence.
			if letters > 0 && s[end] != 'I' && !isApostrophe(byteAt(s, end+1)) && (s[end] != 'A' || s[at] == 'U' || letters == 1) {
				end, letters = end+1, letters+1
			}
			break
		}
		end, letters = end+2, letters+1
	}
	if letters < 2 {
		return 0
	}
	if byteAt(s, end) == '-' && alnumSize(s, end+1) > 0 {
		return scanWord(s, end+1) // U.S.-based
	}
	return end
}
