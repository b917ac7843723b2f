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

func (p *passage) source(i int) string { return p.text[p.tokens[i].Start:p.tokens[i].End] }

// after returns the token that follows token i on its line, in this sentence or the next.
func (p *passage) after(i int) *english.Token {
	if i+1 < len(p.tokens) {
		return &p.tokens[i+1]
	}
	if next := p.neighbour(1); next != nil {
		return &next[0]
	}
	return nil
}

// runsInto reports whether a word follows token i with no space.
func (p *passage) runsInto(i int) bool {
	next := p.after(i)
	return next != nil && next.Start == p.tokens[i].End && (next.Kind == english.Word || next.Kind == english.Number)
}

func isJapanese(token english.Token) bool { return token.Kind == english.Japanese }

// besideJapanese reports whether the nearest token that is no mark, on either side of token i, is Japanese.
func (p *passage) besideJapanese(i int) bool {
	for _, step := range [...]int{-1, 1} {
		at := i + step
		for at >= 0 && at < len(p.tokens) && p.tokens[at].Kind == english.Punct {
			at += step
		}
		if at >= 0 && at < len(p.tokens) && isJapanese(p.tokens[at]) {
			return true
		}
	}
	return false
}

func fullWidthMarks(p *passage) (all []found) {
	for i := range p.tokens {
		token := &p.tokens[i]
		if token.Kind != english.Punct || p.text[token.Start] < utf8.RuneSelf {
			continue
		}
		written := p.source(i)
		r, _ := utf8.DecodeRuneInString(written)
		bracket := strings.ContainsRune(openingMarks+closingMarks, r)
		if !bracket && !strings.ContainsRune(pauseMarks, r) || p.besideJapanese(i) || bracket && slices.ContainsFunc(p.tokens, isJapanese) {
			continue
		}
		mark := token.Text
		if strings.ContainsRune("「」『』", r) {
			mark = `"`
		}
		e := edit{token.Start, token.End, mark}
		if strings.ContainsRune(openingMarks, r) {
			if p.touches(i) && p.tokens[i-1].Kind != english.Punct {
				e.replacement = " " + mark
			}
		} else {
			if i > 0 && p.tokens[i-1].Kind != english.Punct {
				e.start = p.tokens[i-1].End
			}
			if p.runsInto(i) {
				e.replacement += " "
			}
		}
		all = append(all, found{e, written, mark})
	}
	return all
}

func fullWidthSpaces(p *passage) (all []found) {
	for i := range p.tokens {
		token, next := &p.tokens[i], p.after(i)
		if next == nil || next.Start-token.End != len("　") || p.text[token.End:next.Start] != "　" {
			continue
		}
		if !isJapanese(*token) && !isJapanese(*next) && (token.Kind != english.Punct || !p.besideJapanese(i)) {
			all = append(all, found{edit: edit{token.End, next.Start, " "}})
		}
	}
	return all
}

// isPause reports whether token i is a half-width mark that closes a word.
func (p *passage) isPause(i int) bool {
	return p.tokens[i].Kind == english.Punct && oneOf(p.source(i), ",", ".", "!", "?")
}

func spacesBeforeMarks(p *passage) (all []found) {
	for i := 1; i < len(p.tokens); i++ {
		if !p.isPause(i) || p.touches(i) || p.tokens[i-1].Kind != english.Word && p.tokens[i-1].Kind != english.Number {
			continue
		}
		mark, next := &p.tokens[i], p.after(i)
		// Spaced dots, and names such as .NET.
		if mark.Text == "." && next != nil && (next.Text == "." || p.runsInto(i) && (next.Text == next.Lower || strings.HasPrefix(next.Tag, "NN"))) {
			continue
		}
		if next != nil && next.Text == "," {
			continue
		}
		e := edit{p.tokens[i-1].End, mark.End, mark.Text}
		if p.runsInto(i) {
			e.replacement += " "
		}
		all = append(all, found{edit: e, focus: mark.Text})
	}
	return all
}

func missingSpaces(p *passage) (all []found) {
	for i := 1; i < len(p.tokens); i++ {
		if title := &p.tokens[i-1]; p.touches(i) && p.tokens[i].Kind == english.Word && oneOf(title.Text, "Mr.", "Mrs.", "Ms.", "Dr.", "Mt.") {
			all = append(all, found{edit: edit{title.Start, title.End, title.Text + " "}, focus: title.Text})
		}
		if !p.isPause(i) || !p.touches(i) || !p.runsInto(i) {
			continue
		}
		before, mark, next := &p.tokens[i-1], &p.tokens[i], p.after(i)
		if before.Kind != english.Word || len(before.Text) == 1 && before.Text != "I" {
			continue
		}
		if mark.Text == "," || next.Text != next.Lower && !isShouted(next.Text) {
			all = append(all, found{edit: edit{mark.Start, mark.End, mark.Text + " "}, focus: mark.Text})
		}
	}
	return all
}

func doubledMarks(p *passage) (all []found) {
	for i := 1; i < len(p.tokens); i++ {
		switch token := &p.tokens[i]; {
		case token.Kind != english.Punct:
		case token.Text == "," && p.tokens[i-1].Text == "," && !p.runsInto(i): // not the low quotes of ,,this
			all = append(all, found{edit: edit{p.tokens[i-1].End, token.End, ""}, focus: ","})
		case p.source(i) == ".." && i == len(p.tokens)-1 && p.tokens[i-1].Lower != "etc":
			all = append(all, found{edit: edit{token.Start, token.End, "."}, focus: "."})
		}
	}
	return all
}

// missingPeriod looks only at the last sentence of a paragraph whose other
// sentences have their stops, and never at the one that may still be being typed.
func missingPeriod(p *passage) []found {
	const shortest = 5
	last := &p.tokens[len(p.tokens)-1]
	if len(p.tokens) < shortest || last.Kind != english.Word || strings.HasSuffix(last.Text, ".") ||
		p.index+1 == len(p.sentences) || p.neighbour(1) != nil || p.neighbour(-1) == nil {
		return nil
	}
	next := &p.sentences[p.index+1].Tokens[0]
	mayBeWrapped := next.Text == next.Lower || strings.HasPrefix(next.Tag, "NNP") || next.Text == "I" ||
		!oneOf(last.UPOS, "NOUN", "PROPN", "ADJ", "ADV", "VERB", "PRON")
	mayAsk := oneOf(p.tokens[0].UPOS, "AUX") || strings.HasPrefix(p.tokens[0].Tag, "W")
	if mayBeWrapped || mayAsk || !slices.ContainsFunc(p.tokens, isFinite) {
		return nil
	}
	return []found{{edit: edit{last.End, last.End, "."}}}
}

// doubledSpaces leaves alone the wider gaps that line up columns.
func doubledSpaces(p *passage) (all []found) {
	for i := 1; i < len(p.tokens); i++ {
		before, after := &p.tokens[i-1], &p.tokens[i]
		if after.Start-before.End < 2 || before.Kind != english.Word || after.Kind != english.Word {
			continue
		}
		if strings.ReplaceAll(p.text[before.End:after.Start], "\u00a0", " ") == "  " {
			all = append(all, found{edit: edit{before.End, after.Start, " "}})
		}
	}
	return all
}

func bracketSpaces(p *passage) (all []found) {
	isWord := func(t *english.Token) bool { return t.Kind == english.Word && len(t.Text) > 2 } // not f(x) or friend(s)
	for i := 1; i < len(p.tokens)-1; i++ {
		before, inside := &p.tokens[i-1], &p.tokens[i+1]
		if p.source(i) == "(" && p.touches(i) && isWord(before) && isWord(inside) && !oneOf(inside.Lower, "ish", "ion", "ing", "ies") {
			all = append(all, found{edit: edit{p.tokens[i].Start, inside.Start, " ("}})
		}
	}
	return all
}
