package rules

import (
	"slices"
	"strings"
	"unicode/utf8"

	"eisaku/engine/internal/english"
)

const (
	openingMarks = "「『（"
	closingMarks = "」』）"
	pauseMarks   = "、。，．！？：；､｡"
)

func (p *passage) source(i int) string { return p.Text[p.Tokens[i].Start:p.Tokens[i].End] }

// after returns the token that follows token i on its line, in this sentence or the next.
func (p *passage) after(i int) *english.Token {
	if i+1 < len(p.Tokens) {
		return &p.Tokens[i+1]
	}
	if next := p.neighbour(1); next != nil {
		return &next[0]
	}
	return nil
}

// runsInto reports whether a word follows token i with no space.
func (p *passage) runsInto(i int) bool {
	next := p.after(i)
	return next != nil && next.Start == p.Tokens[i].End && (next.Kind == english.Word || next.Kind == english.Number)
}

func isJapanese(token english.Token) bool { return token.Kind == english.Japanese }

// besideJapanese reports whether the nearest token that is no mark, on either side of token i, is Japanese.
func (p *passage) besideJapanese(i int) bool {
	for _, step := range [...]int{-1, 1} {
		at := i + step
		for at >= 0 && at < len(p.Tokens) && p.Tokens[at].Kind == english.Punct {
			at += step
		}
		if at >= 0 && at < len(p.Tokens) && isJapanese(p.Tokens[at]) {
			return true
		}
	}
	return false
}

func fullWidthMarks(p *passage) (all []found) {
	for i := range p.Tokens {
		token := &p.Tokens[i]
		if token.Kind != english.Punct || p.Text[token.Start] < utf8.RuneSelf {
			continue
		}
		written := p.source(i)
		r, _ := utf8.DecodeRuneInString(written)
		bracket := strings.ContainsRune(openingMarks+closingMarks, r)
		if !bracket && !strings.ContainsRune(pauseMarks, r) || p.besideJapanese(i) || bracket && slices.ContainsFunc(p.Tokens, isJapanese) {
			continue
		}
		mark := token.Text
		if strings.ContainsRune("「」『』", r) {
			mark = `"`
		}
		start, spaced := token.Start, mark
		if strings.ContainsRune(openingMarks, r) {
			if p.touches(i) && p.Tokens[i-1].Kind != english.Punct {
				spaced = " " + mark
			}
		} else {
			if i > 0 && p.Tokens[i-1].Kind != english.Punct {
				start = p.Tokens[i-1].End
			}
			if p.runsInto(i) {
				spaced += " "
			}
		}
		all = append(all, found{replace(start, token.End, spaced), written, mark})
	}
	return all
}

// fullWidthLetters takes each run of such words as one.
func fullWidthLetters(p *passage) (all []found) {
	isWide := func(i int) bool {
		return i < len(p.Tokens) && p.Tokens[i].Kind <= english.Number && strings.ContainsFunc(p.source(i), func(r rune) bool { return r >= '０' && r <= 'ｚ' })
	}
	for first := 0; first < len(p.Tokens); first++ {
		if !isWide(first) || p.besideJapanese(first) {
			continue
		}
		last, plain := first, p.Tokens[first].Text
		for ; isWide(last + 1); last++ {
			if !p.touches(last + 1) {
				plain += " "
			}
			plain += p.Tokens[last+1].Text
		}
		all, first = append(all, found{fix: replace(p.Tokens[first].Start, p.Tokens[last].End, plain)}), last
	}
	return all
}

func fullWidthSpaces(p *passage) (all []found) {
	for i := range p.Tokens {
		token, next := &p.Tokens[i], p.after(i)
		if next == nil || next.Start-token.End != len("　") || p.Text[token.End:next.Start] != "　" {
			continue
		}
		if !isJapanese(*token) && !isJapanese(*next) && (token.Kind != english.Punct || !p.besideJapanese(i)) {
			all = append(all, found{fix: replace(token.End, next.Start, " ")})
		}
	}
	return all
}

// isPause reports whether token i is a half-width mark that closes a word.
func (p *passage) isPause(i int) bool {
	return p.Tokens[i].Kind == english.Punct && oneOf(p.source(i), ",", ".", "!", "?")
}

func spacesBeforeMarks(p *passage) (all []found) {
	for i := 1; i < len(p.Tokens); i++ {
		if !p.isPause(i) || p.touches(i) || p.Tokens[i-1].Kind != english.Word && p.Tokens[i-1].Kind != english.Number {
			continue
		}
		mark, next := &p.Tokens[i], p.after(i)
		// Spaced dots, and names such as .NET.
		if mark.Text == "." && next != nil && (next.Text == "." || p.runsInto(i) && (next.Text == next.Lower || next.IsNoun())) {
			continue
		}
		if next != nil && next.Text == "," {
			continue
		}
		spaced := mark.Text
		if p.runsInto(i) {
			spaced += " "
		}
		all = append(all, found{fix: replace(p.Tokens[i-1].End, mark.End, spaced), focus: mark.Text})
	}
	return all
}

func missingSpaces(p *passage) (all []found) {
	for i := 1; i < len(p.Tokens); i++ {
		if title := &p.Tokens[i-1]; p.touches(i) && p.Tokens[i].Kind == english.Word && oneOf(title.Text, "Mr.", "Mrs.", "Ms.", "Dr.", "Mt.") {
			all = append(all, found{fix: replace(title.Start, title.End, title.Text+" "), focus: title.Text})
		}
		if !p.isPause(i) || !p.touches(i) || !p.runsInto(i) {
			continue
		}
		before, mark, next := &p.Tokens[i-1], &p.Tokens[i], p.after(i)
		if before.Kind != english.Word || len(before.Text) == 1 && before.Text != "I" {
			continue
		}
		if mark.Text == "," || next.Text != next.Lower && !isShouted(next.Text) {
			all = append(all, found{fix: replace(mark.Start, mark.End, mark.Text+" "), focus: mark.Text})
		}
	}
	return all
}

func doubledMarks(p *passage) (all []found) {
	for i := 1; i < len(p.Tokens); i++ {
		switch token := &p.Tokens[i]; {
		case token.Kind != english.Punct:
		case token.Text == "," && p.Tokens[i-1].Text == "," && !p.runsInto(i): // not the low quotes of ,,this
			all = append(all, found{fix: replace(p.Tokens[i-1].End, token.End, ""), focus: ","})
		case p.source(i) == ".." && i == len(p.Tokens)-1 && p.Tokens[i-1].Lower != "etc":
			all = append(all, found{fix: replace(token.Start, token.End, "."), focus: "."})
		}
	}
	return all
}

// missingPeriod looks only at the last sentence of a paragraph whose other
// sentences have their stops, and never at the one that may still be being typed.
func missingPeriod(p *passage) []found {
	const shortest = 5
	last := &p.Tokens[len(p.Tokens)-1]
	if len(p.Tokens) < shortest || last.Kind != english.Word || strings.HasSuffix(last.Text, ".") ||
		p.index+1 == len(p.sentences) || p.neighbour(1) != nil || p.neighbour(-1) == nil {
		return nil
	}
	next := &p.sentences[p.index+1].Tokens[0]
	mayBeWrapped := next.Text == next.Lower || strings.HasPrefix(next.Tag, "NNP") || next.Text == "I" ||
		!oneOf(last.UPOS, "NOUN", "PROPN", "ADJ", "ADV", "VERB", "PRON")
	mayAsk := oneOf(p.Tokens[0].UPOS, "AUX") || strings.HasPrefix(p.Tokens[0].Tag, "W")
	if mayBeWrapped || mayAsk || !slices.ContainsFunc(p.Tokens, english.Token.IsFinite) {
		return nil
	}
	return []found{{fix: replace(last.End, last.End, ".")}}
}

// doubledSpaces leaves alone the wider gaps that line up columns.
func doubledSpaces(p *passage) (all []found) {
	for i := 1; i < len(p.Tokens); i++ {
		before, after := &p.Tokens[i-1], &p.Tokens[i]
		if after.Start-before.End < 2 || before.Kind != english.Word || after.Kind != english.Word {
			continue
		}
		if strings.ReplaceAll(p.Text[before.End:after.Start], "\u00a0", " ") == "  " {
			all = append(all, found{fix: replace(before.End, after.Start, " ")})
		}
	}
	return all
}

func bracketSpaces(p *passage) (all []found) {
	isWord := func(t *english.Token) bool { return t.Kind == english.Word && len(t.Text) > 2 } // not f(x) or friend(s)
	for i := 1; i < len(p.Tokens)-1; i++ {
		before, inside := &p.Tokens[i-1], &p.Tokens[i+1]
		if p.source(i) == "(" && p.touches(i) && isWord(before) && isWord(inside) && !inside.Is("ish", "ion", "ing", "ies") {
			all = append(all, found{fix: replace(p.Tokens[i].Start, inside.Start, " (")})
		}
	}
	return all
}
