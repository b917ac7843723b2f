package corrector

import "eisaku/engine/internal/english"

// Mention says whether a word, in either number, occurred earlier in the text.
// A verb is no mention of a noun: "we practice" does not introduce "the practice".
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
	lastSeen map[string]sighting
	position int
}

type sighting struct{ inAnyUse, notAsVerb int } // positions; 0 is never

// Next reads the next token, best tagged, and tells how it was mentioned before.
func (m *Mentions) Next(token english.Token) Mention {
	m.position++
	if token.Kind == english.Word {
		if m.lastSeen == nil {
			m.lastSeen = map[string]sighting{}
		}
		noun := english.Singular(token.Lower)
		seen := m.lastSeen[noun]
		last := seen.notAsVerb
		if token.IsVerb() {
			last = seen.inAnyUse
		} else {
			seen.notAsVerb = m.position
		}
		seen.inAnyUse = m.position
		m.lastSeen[noun] = seen
		switch distance := m.position - last; {
		case last > 0 && distance <= recentReach:
			return Recent
		case last > 0 && distance <= MentionReach:
			return Distant
		}
	}
	if m.position <= openingLength {
		return Opening
	}
	return New
}
