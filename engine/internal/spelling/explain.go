package spelling

import (
	"strings"
	"sync"

	"eisaku/engine/internal/finding"
	"eisaku/engine/internal/reason/card"
	models "eisaku/resources/spelling"
)

// slip is a kind of misspelling. Its value ends the explanation's ID.
type slip string

const (
	otherSlip       slip = "other"
	realWord        slip = "real-word"
	irregularVerb   slip = "irregular-verb"
	irregularPlural slip = "irregular-plural"
	endingSpelling  slip = "ending"
	runTogether     slip = "run-together"
	needsHyphen     slip = "hyphen"
	writtenApart    slip = "written-apart"
	apostrophe      slip = "apostrophe"
	lAndR           slip = "l-r"
	bAndV           slip = "b-v"
	sAndTh          slip = "s-th"
	mAndN           slip = "m-n"
	needsDouble     slip = "double-letter"
	needsSingle     slip = "single-letter"
	swapped         slip = "swapped"
	wrongVowel      slip = "vowel"
	missingLetter   slip = "missing-letter"
	extraLetter     slip = "extra-letter"
	yToI            slip = "ending-y"
	keepY           slip = "ending-keep-y"
	dropE           slip = "ending-drop-e"
	doubleLast      slip = "ending-double"
	addEs           slip = "ending-es"
)

// The file is built in and tested, so an error here is a fault of the build.
var lessons = sync.OnceValue(func() map[string]*card.Wording {
	wordings, err := card.ReadWordings(models.Lessons(), func(card.Field) bool { return false })
	if err != nil {
		panic(err)
	}
	return wordings
})

// explain words the slip from written to meant. A listed word is not called wrong, only out of place.
func explain(written string, meant candidate, listed bool) finding.Explanation {
	had, needs, at := difference(written, meant.Text)
	kind := meant.slip
	switch kind {
	case "":
		kind = letterSlip(meant.Text, had, needs, at)
	case endingSpelling:
		kind = endingSlip(written, meant.Text, meant.base)
	}
	blanks := map[string]string{"old": written, "new": meant.display(), "had": had, "needs": needs, "base": meant.base}
	fill := func(name slip) finding.Explanation {
		return lessons()["spelling."+string(name)].Fill(func(blank string) string { return blanks[blank] })
	}
	explanation := fill(kind)
	switch {
	case listed && kind == otherSlip:
		explanation.Reason = fill(realWord).Reason
	case listed:
		explanation.Reason = card.Join(fill(realWord).Reason, explanation.Reason)
	}
	return explanation
}

// difference strips what two words share at both ends, and says where the rest begins.
func difference(written, meant string) (had, needs string, at int) {
	for at < len(written) && at < len(meant) && written[at] == meant[at] {
		at++
	}
	had, needs = written[at:], meant[at:]
	for had != "" && needs != "" && had[len(had)-1] == needs[len(needs)-1] {
		had, needs = had[:len(had)-1], needs[:len(needs)-1]
	}
	return had, needs, at
}

func letterSlip(meant, had, needs string, at int) slip {
	switch had + "/" + needs {
	case "l/r", "r/l", "ll/rr", "rr/ll":
		return lAndR
	case "b/v", "v/b":
		return bAndV
	case "s/th", "th/s":
		return sAndTh
	case "m/n", "n/m":
		return mAndN
	}
	repeats := at > 0 && meant[at-1:at] == had+needs
	switch {
	case strings.ReplaceAll(had, "'", "") == strings.ReplaceAll(needs, "'", ""):
		return apostrophe
	case had == "" && repeats:
		return needsDouble
	case needs == "" && repeats:
		return needsSingle
	case had == "" && len(needs) == 1:
		return missingLetter
	case needs == "" && len(had) == 1:
		return extraLetter
	case len(had) == 2 && needs == had[1:]+had[:1]:
		return swapped
	case had != "" && needs != "" && strings.Trim(had+needs, "aeiou") == "":
		return wrongVowel
	}
	return otherSlip
}

func endingSlip(written, meant, base string) slip {
	last := base[len(base)-1:]
	switch kept := strings.HasPrefix(meant, base); {
	case last == "y" && !kept:
		return yToI
	case last == "y" && !strings.HasPrefix(written, base) && !strings.HasSuffix(meant, "ing"):
		return keepY
	case written == base+"ing" && meant == strings.TrimSuffix(base, "e")+"ing":
		return dropE
	case meant == base+last+"ed" || meant == base+last+"ing":
		return doubleLast
	case written == base+"s" && meant == base+"es":
		return addEs
	}
	return endingSpelling
}
