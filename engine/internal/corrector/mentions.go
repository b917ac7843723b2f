package corrector

import "eisaku/engine/internal/english"

// Mention says whether a word, in either number, occurred earlier in the text.
type Mention uint8

// The kinds of mention.
const (
	Opening Mention = iota // new, but too early in the text for that to mean much
	New
	Distant
	Recent
)

// Distances in tokens.
const (
	openingLength = 30
	recentReach   = 60
	// MentionReach is how far back a mention counts.
	MentionReach = 400
)

// Mentions follows one text from its start. The zero value is ready.
type Mentions struct {
	lastSeen map[string]int
	position int
}

// Next reads the next token and tells how it was mentioned before.
func (m *Mentions) Next(token english.Token) Mention {
	m.position++
	if token.Kind == english.Word {
		if m.lastSeen == nil {
			m.lastSeen = map[string]int{}
		}
		noun := english.Singular(token.Lower)
		last, seen := m.lastSeen[noun]
		m.lastSeen[noun] = m.position
		switch distance := m.position - last; {
		case seen && distance <= recentReach:
			return Recent
		case seen && distance <= MentionReach:
			return Distant
		}
	}
	if m.position <= openingLength {
		return Opening
	}
	return New
}
