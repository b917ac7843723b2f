package handout

// fittingPitch is the widest spacing of the passage's lines at which the sheet
// takes as few pages as it can, since each page is copied for a whole class, and
// so does the passage without its glossary. It sets trial pages as for a PDF,
// whose type is a little wider than the others'.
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
	bare := first
	bare.glossary = nil
	pagesAt := func(pitch float64) [2]int {
		b.pitch = pitch
		return [2]int{printSheet(trial, b, first), printSheet(trial, b, bare)}
	}
	fewest := pagesAt(leastPitch)
	for step := range steps {
		if pitch := passagePitch - (passagePitch-leastPitch)*float64(step)/steps; pagesAt(pitch) == fewest {
			return pitch
		}
	}
	return leastPitch
}
