package spelling

import "strings"

// A cost is roughly the negative natural logarithm of the chance of a slip.
const (
	costUndoubled      = 3.2
	costDoubled        = 4.0
	costFinalE         = 4.0
	costSwapped        = 5.0
	costFirstLetter    = 2.0 // on top: people seldom get it wrong
	costRunTogether    = 6.0
	costWrittenApart   = 4.0
	costRegularEnding  = 1.0
	costEndingSpelling = 2.0
	costSound          = 4.5
)

// slipCosts prices the slips on single bytes.
type slipCosts struct {
	replaced       [128][128]float32
	omitted, added [128]float32
	sounds         [128][]sound // by the last letter written
}

// sound is two spellings that are heard alike.
type sound struct{ written, meant string }

var costs = newSlipCosts()

func newSlipCosts() *slipCosts {
	var c slipCosts
	for a := range c.replaced {
		c.omitted[a], c.added[a] = 5.8, 7.5
		for b := range c.replaced[a] {
			if a != b {
				c.replaced[a][b] = 9
			}
		}
	}
	for _, group := range []struct {
		cost  float32
		pairs string
	}{
		{7.5, "qw we er rt ty yu op as sd df fg gh hj jk kl zx xc cv bn ed rf tg ik ol ws de"}, // neighbouring keys
		{6.5, "bp bd fh fv fp gk gc gq vw uw sx ct st dt nr ln ey ay"},
		{5.6, "ai ao au eo eu io iu gj cq"},
		{4.8, "ae ei ou au ao iy mn cs ck sz"},
		{3.8, "lr bv"},
	} {
		for pair := range strings.FieldsSeq(group.pairs) {
			c.replaced[pair[0]][pair[1]], c.replaced[pair[1]][pair[0]] = group.cost, group.cost
		}
	}
	for _, letter := range "aeiou" {
		c.omitted[letter], c.added[letter] = 4.5, 5.5
	}
	for _, letter := range "rhcn" {
		c.omitted[letter], c.added[letter] = 5, 6.3
	}
	c.omitted['\''], c.added['\''] = 2, 5
	for pair := range strings.FieldsSeq(`s/th z/th f/ph f/gh sh/ti sh/ci sh/ch sh/ss ch/t ks/x cs/x x/cc k/ch k/qu kw/qu j/dg
		ee/ea ee/ie i/ee i/ea u/oo u/ew o/au o/aw or/au a/er a/ar a/or ar/ur ar/ir er/re el/le al/le ul/le ai/y ei/a y/ie y/ey t/ed`) {
		a, b, _ := strings.Cut(pair, "/")
		c.sounds[a[len(a)-1]] = append(c.sounds[a[len(a)-1]], sound{a, b})
		c.sounds[b[len(b)-1]] = append(c.sounds[b[len(b)-1]], sound{b, a})
	}
	return &c
}

// slipCost prices the cheapest slips that turn meant into written. Both are
// ASCII and no longer than longestWord. It gives up once the cost must pass limit.
func slipCost(written, meant string, limit float32) float32 {
	var table [longestWord + 1][longestWord + 1]float32
	var omit [longestWord + 1]float32
	for j := 1; j <= len(meant); j++ {
		omit[j] = gapCost(meant, j-1, &costs.omitted, costUndoubled)
		table[0][j] = table[0][j-1] + omit[j]
	}
	first := float32(0)
	if written[0] != meant[0] && costs.replaced[written[0]][meant[0]] > 5 {
		first = costFirstLetter
	}
	lastLeast := float32(0)
	for i := 1; i <= len(written); i++ {
		letter, add := written[i-1], gapCost(written, i-1, &costs.added, costDoubled)
		above, row, replaced := &table[i-1], &table[i], &costs.replaced[letter]
		row[0] = above[0] + add
		for _, s := range costs.sounds[letter] {
			if strings.HasSuffix(written[:i], s.written) {
				offerSound(&table[i-len(s.written)], row, meant, s.meant)
			}
		}
		least := row[0]
		for j := 1; j <= len(meant); j++ {
			cost := lesser(above[j-1]+replaced[meant[j-1]], lesser(above[j]+add, row[j-1]+omit[j]))
			if row[j] > 0 {
				cost = lesser(cost, row[j])
			}
			if i > 1 && j > 1 && letter == meant[j-2] && written[i-2] == meant[j-1] {
				cost = lesser(cost, table[i-2][j-2]+costSwapped)
			}
			row[j], least = cost, lesser(least, cost)
		}
		if lesser(least, lastLeast)+first > limit {
			return limit + 1
		}
		lastLeast = least
	}
	return table[len(written)][len(meant)] + first
}

// lesser is min without its care for NaN, which is slow.
func lesser(a, b float32) float32 {
	if a < b {
		return a
	}
	return b
}

// offerSound prices, in row, each place where spelling ends in meant.
func offerSound(from, row *[longestWord + 1]float32, meant, spelling string) {
	for j := len(spelling); j <= len(meant); j++ {
		if meant[j-1] == spelling[len(spelling)-1] && meant[j-len(spelling)] == spelling[0] {
			if cost := from[j-len(spelling)] + costSound; row[j] == 0 || cost < row[j] {
				row[j] = cost
			}
		}
	}
}

// gapCost prices word[i] being in only one of the two spellings.
func gapCost(word string, i int, usual *[128]float32, doubled float32) float32 {
	switch {
	case i > 0 && word[i] == word[i-1]:
		return doubled
	case word[i] == 'e' && i == len(word)-1:
		return costFinalE
	}
	return usual[word[i]]
}

// lettersOf has a bit for each letter that a word holds, and another if it
// holds it twice. Words that are a few slips apart differ in few bits.
func lettersOf(word string) uint64 {
	var letters uint64
	for i := range len(word) {
		bit := uint64(1) << (word[i] & 31)
		letters |= bit | letters&bit<<32
	}
	return letters
}
