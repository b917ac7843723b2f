package check

// isUsersOwnUsage reports whether the user's corpora prefer the words as
// written to the fix, as they will for the set phrases of a field.
func (c *Checker) isUsersOwnUsage(p *passage, s suggestion) bool {
	if s.Type == Other && !s.Advice {
		return false
	}
	w := p.wordingsAround(s.Finding)
	// The less context, the likelier that a match is an accident.
	for _, context := range []struct{ before, after, least int }{{1, 1, 2}, {1, 0, 4}} {
		written := c.counts.UserCount(w.phrase(0, context.before, context.after)...)
		if written >= context.least && written > 2*c.counts.UserCount(w.phrase(1, context.before, context.after)...) {
			return true
		}
	}
	return false
}
