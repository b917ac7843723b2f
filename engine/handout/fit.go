package handout

// fittingPitch is the widest spacing of the passage's lines at which the sheet
// takes as few pages as it can, since each page is copied for a whole class. It
// sets trial pages as for a PDF, whose type is a little wider than the others'.
func fittingPitch(b booklet) float64 {
	const steps, longest = 4, 1500 // words; a longer text is no single sheet
	first, words := b.sheets[0], 0 // the exercise, which its name line makes the longer
	for _, paragraph := range first.passage {
		words += len(paragraph)
	}
	if words == 0 || words > longest {
		return passagePitch
	}
	trial, err := newTypesetter(b.page, "")
	if err != nil {
		return passagePitch
	}
	b.Height -= b.size // Word and browsers need a little more room
	b.pitch = leastPitch
	fewest := printSheet(trial, b, first)
	for step := range steps {
		if b.pitch = passagePitch - (passagePitch-leastPitch)*float64(step)/steps; printSheet(trial, b, first) == fewest {
			return b.pitch
		}
	}
	return leastPitch
}
