package spelling

import (
	"strings"

	"eisaku/engine/internal/finding"
	"eisaku/resources/wording"
)

// slip is a kind of misspelling. Its value ends the explanation's ID.
type slip string

const (
	otherSlip       slip = "other"
	irregularVerb   slip = "irregular-verb"
	irregularPlural slip = "irregular-plural"
	endingSpelling  slip = "ending"
	runTogether     slip = "run-together"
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

// lesson is the wording for one slip. A reason's arguments are the word as
// written, the word meant, the letters written, the letters meant, and the base form.
type lesson struct {
	ja, en, hintJA, hintEN, example string
}

var lessons = map[slip]lesson{
	otherSlip: {"「%[1]s」は辞書に見当たりません。「%[2]s」のことではありませんか。", `"%[1]s" is not in the dictionary. Did you mean "%[2]s"?`,
		"この単語のつづりを辞書で確かめましょう。", "Look up the spelling of this word.", ""},
	irregularVerb: {"%[5]s は不規則動詞なので、-ed を付けずに %[2]s とします。", `"%[5]s" is an irregular verb: it does not take -ed. Write "%[2]s".`,
		"この動詞は -ed を付けて過去形や過去分詞にできるでしょうか。", "Does this verb take -ed?", "We went to the lake and swam."},
	irregularPlural: {"%[5]s の複数形は不規則で、%[2]s です。", `"%[5]s" has an irregular plural: "%[2]s".`,
		"この名詞は -s を付けるだけで複数形になるでしょうか。", "Does this noun just take -s?", "The children brushed their teeth."},
	endingSpelling: {"%[5]s に語尾を付けた形は %[2]s とつづります。", `With this ending, "%[5]s" is spelled "%[2]s".`,
		"語尾の付け方を確かめましょう。", "Check how the ending is added.", ""},
	yToI: {"%[5]s のように「子音字 + y」で終わる語は、y を i に変えて %[2]s とします。", `"%[5]s" ends in a consonant and y, so the y becomes i: "%[2]s".`,
		"y で終わる語に語尾を付けるときの決まりを思い出しましょう。", "What happens to a final y before an ending?", "She studied the history of two cities."},
	keepY: {"%[5]s のように「母音字 + y」で終わる語は、y をそのまま残して %[2]s とします。", `"%[5]s" ends in a vowel and y, so the y stays: "%[2]s".`,
		"y で終わる語に語尾を付けるときの決まりを思い出しましょう。", "What happens to a final y before an ending?", "The boys played outside."},
	dropE: {"%[5]s は最後の e を取ってから -ing を付け、%[2]s とします。", `"%[5]s" drops its final e before -ing: "%[2]s".`,
		"e で終わる動詞に -ing を付けるときの決まりを思い出しましょう。", "What happens to a final e before -ing?", "He is making lunch."},
	doubleLast: {"%[5]s は最後の子音字を重ねてから語尾を付け、%[2]s とします。", `"%[5]s" doubles its last letter before the ending: "%[2]s".`,
		"語尾の直前の文字に注目しましょう。", "Look at the letter just before the ending.", "The dog stopped running."},
	addEs: {"%[5]s には -s ではなく -es を付けて、%[2]s とします。", `"%[5]s" takes -es, not -s: "%[2]s".`,
		"語尾は -s だけでよいでしょうか。", "Is -s alone enough here?", "She washes the dishes."},
	runTogether: {"%[2]s は 2 語に分けて書きます。", `"%[2]s" is written as two words.`,
		"これは 1 語でしょうか。", "Is this really one word?", "In fact, I read a lot."},
	writtenApart: {"%[2]s は間を空けず、1 語で書きます。", `"%[2]s" is written as one word.`,
		"ここは 2 語に分かれるでしょうか。", "Are these really two words?", "I made it myself without any help."},
	apostrophe: {"アポストロフィ（'）に気をつけて、%[2]s と書きます。", `Mind the apostrophe: write "%[2]s".`,
		"アポストロフィ（'）を確かめましょう。", "Check the apostrophe.", "She doesn't know that I'm here."},
	lAndR: {"%[3]s ではなく %[4]s で、%[2]s とつづります。l と r はカタカナではどちらもラ行ですが、英語では別の音です。",
		`"%[2]s" is spelled with %[4]s here, not %[3]s. L and r are the same in katakana, but different sounds in English.`,
		"l と r を確かめましょう。", "Check l and r.", "Turn right at the traffic light."},
	bAndV: {"%[3]s ではなく %[4]s で、%[2]s とつづります。b と v はカタカナではどちらもバ行になりがちですが、英語では別の音です。",
		`"%[2]s" is spelled with %[4]s here, not %[3]s. B and v are often the same in katakana, but different sounds in English.`,
		"b と v を確かめましょう。", "Check b and v.", "This is my best vest."},
	sAndTh: {"%[3]s ではなく %[4]s で、%[2]s とつづります。s と th はカタカナではどちらもサ行ですが、英語では別の音です。",
		`"%[2]s" is spelled with %[4]s here, not %[3]s. S and th are the same in katakana, but different sounds in English.`,
		"s と th を確かめましょう。", "Check s and th.", "I think the boat will sink."},
	mAndN: {"%[3]s ではなく %[4]s で、%[2]s とつづります。", `"%[2]s" is spelled with %[4]s here, not %[3]s.`,
		"m と n を確かめましょう。", "Check m and n.", "Remember to send the number."},
	needsDouble: {"%[4]s を 2 つ重ねて、%[2]s とつづります。", `"%[2]s" has a double %[4]s.`,
		"同じ文字を重ねるところがないか確かめましょう。", "Should a letter be doubled?", ""},
	needsSingle: {"ここの %[3]s は重ねずに、%[2]s とつづります。", `"%[2]s" has a single %[3]s here.`,
		"重ねた文字を確かめましょう。", "Check the doubled letters.", ""},
	swapped: {"文字の順番が逆です。%[3]s ではなく %[4]s で、%[2]s とつづります。", `Two letters are swapped: "%[2]s" has %[4]s, not %[3]s.`,
		"文字の順番を確かめましょう。", "Check the order of the letters.", ""},
	wrongVowel: {"%[3]s ではなく %[4]s で、%[2]s とつづります。英語の母音は、ローマ字どおりに書くとは限りません。",
		`"%[2]s" is spelled with %[4]s here, not %[3]s. English vowels are not always written as they sound.`,
		"母音字（a, e, i, o, u）を確かめましょう。", "Check the vowels.", ""},
	missingLetter: {"%[4]s が抜けています。%[2]s とつづります。", `The letter %[4]s is missing: write "%[2]s".`,
		"1 文字抜けていないか確かめましょう。", "Is a letter missing?", ""},
	extraLetter: {"%[3]s が余分です。%[2]s とつづります。", `There is an extra %[3]s: write "%[2]s".`,
		"余分な文字がないか確かめましょう。", "Is there a letter too many?", ""},
}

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
	l := lessons[kind]
	reason := wording.Textf(l.ja, l.en, written, meant.display(), had, needs, meant.base)
	if listed {
		doubt := wording.Textf("%[1]s という語もありますが、この文では %[2]s のことではありませんか。",
			`"%[1]s" is a word too, but did you mean "%[2]s" here?`, written, meant.display())
		if kind == otherSlip {
			reason = doubt
		} else {
			reason = wording.Text{JA: doubt.JA + reason.JA, EN: doubt.EN + " " + reason.EN}
		}
	}
	return finding.Explanation{ID: "spelling." + string(kind), Reason: reason, Hint: wording.Text{JA: l.hintJA, EN: l.hintEN}, Example: l.example}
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
