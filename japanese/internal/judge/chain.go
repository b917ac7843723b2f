package judge

import (
	"math"
	"slices"

	"eisaku/japanese/internal/phrase"
	"eisaku/japanese/internal/tally"
	"eisaku/japanese/internal/vectors"
)

// skipMargin is how much better, in log odds, a noun must suit a later noun
// than the next one to pass over it. Chains mostly branch to the left.
const skipMargin = 2

// Owners returns for each noun of a chain but the last the index of the noun
// that its の leads to, given the noun that the adjective modifies. No two
// links cross, nor does any cross the adjective's.
func (j *Judge) Owners(p phrase.Phrase, modified int) []int {
	last := len(p.Nouns) - 1
	if last == 1 {
		return []int{1}
	}
	nouns := make([]Candidate, len(p.Nouns))
	for i, noun := range p.Nouns {
		nouns[i] = j.candidate(noun)
	}
	heads := make([]int, last)
	for i := last - 1; i >= 0; i-- {
		heads[i] = i + 1
		if nouns[i+1].needsOwner() {
			continue
		}
		best := affinity(nouns[i], nouns[i+1]) + skipMargin
		for far := i + 1; far < last && (i >= modified || heads[far] <= modified); {
			far = heads[far]
			if score := affinity(nouns[i], nouns[far]); score > best && !nouns[far].needsOwner() {
				heads[i], best = far, score
			}
		}
	}
	return heads
}

// needsOwner reports whether the noun means little without the "Aの" before it.
func (n Candidate) needsOwner() bool {
	return n.Relative || n.Last().Detail == "非自立" || slices.Contains([]string{"一つ", "ひとつ", "一人", "一部", "多く"}, n.Text())
}

// affinity says how natural "a の b" is.
func affinity(a, b Candidate) float64 {
	score := math.Log1p(float64(a.row.Count(tally.Owning + b.Key)))
	if product, known := vectors.Dot(a.vector, b.owned); known {
		return score + float64(product)/2
	}
	return score - 0.5
}

// HasAttribute reports whether A names a side of B, as in 長い髪の少女, so that
// the phrase can be said as 髪が長い少女.
func (c *Case) HasAttribute() bool {
	attribute := c.A.Category == "動物-部位" || slices.Contains([]string{
		"色", "形", "味", "香り", "匂い", "性格", "雰囲気", "感じ", "内容", "構造", "デザイン", "品質", "質", "値段", "価格", "サイズ", "規模", "声", "心", "気候", "作り", "造り",
	}, c.A.Key)
	bearer := slices.Contains([]string{"人", "動物", "植物", "人工物-その他", "人工物-衣類", "人工物-乗り物", "人工物-食べ物", "場所-施設"}, c.B.Category)
	return attribute && bearer && !c.B.needsOwner() && c.B.Key != "持ち主"
}

// MayBeSubject reports whether A would read as the adjective's subject if it
// stood before it: 屋根の赤い家 has a red roof, but in 北国の長い夜 the night is long.
func (c *Case) MayBeSubject() bool {
	return c.HasAttribute() || !c.A.needsOwner() && (c.Adjective.BindsOwner() || c.Together(c.A) > 0)
}
