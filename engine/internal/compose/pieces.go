package compose

import (
	"context"
	"slices"

	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// Limits of one piece, which is kept short enough to be dependable.
const (
	pieceWords        = 10
	pieceContentWords = 3
)

// pieces answers a span part by part: from each place, the longest run of whole bunsetsu that has English.
func (s *search) pieces(ctx context.Context, r Request) []Piece {
	s.slot, s.inPieces = readSlot(s.tagger, s.counts, "", "", false), true
	var pieces []Piece
	all := s.words(r.Japanese)
	verdicts := s.verdicts(r.Japanese, all)
	for len(all) > 0 && ctx.Err() == nil {
		if all[0].POS == japanese.Symbol || all[0].IsFunction() {
			all = all[1:]
			continue
		}
		words := window(all)
		c := s.parse(words, verdicts)
		piece, taken := Piece{Start: words[0].Start, Partial: true}, 0
		for end := len(words); end > 0 && taken == 0; end-- {
			if end < len(words) && !opens(words, end) {
				continue
			}
			if realized := c.realize(0, end); len(realized) > 0 {
				piece.Candidates, taken = s.candidates(s.rank(realized), r.Most), end
			}
		}
		if taken == 0 {
			taken = s.salvage(c, &piece, r.Most)
		}
		piece.End, all = words[taken-1].End, all[taken:]
		if piece.End > piece.Start {
			pieces = append(pieces, piece)
		}
	}
	return pieces
}

// salvage answers as much of the first bunsetsu as has English, or calls its first word unknown.
func (s *search) salvage(c *chart, piece *Piece, most int) (taken int) {
	for end := len(c.words); end > 0; end-- {
		if realized := append(c.realize(0, end), c.at(0, end, phrasetable.Verb)...); len(realized) > 0 {
			piece.Candidates = s.candidates(s.rank(realized), most)
			return end
		}
	}
	piece.Unknown = []string{c.words[0].Base}
	return 1
}

// opens reports whether a new phrase can begin at a word.
func opens(words []japanese.Token, at int) bool {
	word, before := &words[at], &words[at-1]
	if word.IsFunction() || word.Detail == "接尾" || word.Detail == "非自立" || before.POS == japanese.Prefix {
		return false
	}
	return before.POS != japanese.Noun || word.POS != japanese.Noun && word.Base != "する"
}

// window is the words that the next piece may take. It ends with a verb's
// clause if one is in reach, since a complement belongs with its verb.
func window(words []japanese.Token) []japanese.Token {
	if mark := slices.IndexFunc(words, func(w japanese.Token) bool { return w.POS == japanese.Symbol }); mark > 0 {
		words = words[:mark]
	}
	end := 0
	for at := 1; at <= min(len(words), pieceWords) && contentWords(words[:at]) <= pieceContentWords; at++ {
		if at < len(words) && !opens(words, at) {
			continue
		}
		end = at
		if last := &words[at-1]; last.Surface == "は" || last.Detail == "接続助詞" {
			break
		}
	}
	if end == 0 {
		return words[:min(len(words), pieceWords)]
	}
	// Leave a complement for the next piece if its verb did not fit into this one.
	for cut := end - 1; cut > 0 && end < len(words) && among(words[end-1].Surface, "を の"); cut-- {
		if opens(words, cut) && words[cut-1].POS == japanese.Particle && words[cut-1].Surface != "の" {
			return words[:cut]
		}
	}
	return words[:end]
}
