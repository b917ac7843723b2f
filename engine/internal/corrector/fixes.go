package corrector

import (
	"cmp"
	"context"
	"slices"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
)

// Fix is one or more edits that only make sense together, such as the article
// and number of one noun.
type Fix struct {
	Edits      []finding.Edit   // in order
	Rivals     [][]finding.Edit // other ways to mend the same fault, best first
	Lead       finding.Edit     // the surest of the edits
	Type       finding.Type
	Confidence float64
	Phrase     *english.NounPhrase // for an article or a number, if the phrase was found
}

// rounds is how often a sentence may gain edits. Each round sees those of the round before.
const rounds = 2

// Sentence is one sentence to correct.
type Sentence struct {
	Tokens    []english.Token // tagged
	Words     []Word          // as Read returned them, or with the spelling mended
	Paragraph int
	Context   bool // read only to judge the writer
}

// Correct returns the fixes of each sentence that reach the least confidence.
func (m *Model) Correct(ctx context.Context, sentences []Sentence, least float64) ([][]Fix, error) {
	drafts := make([]*draft, len(sentences))
	for i, s := range sentences {
		drafts[i] = &draft{tokens: s.Tokens, original: s.Words, pastness: pastness(sentences, i)}
	}
	if err := m.reread(ctx, drafts); err != nil {
		return nil, err
	}
	faults := make([]float64, len(drafts))
	for i, d := range drafts {
		faults[i] = faultWeight(d.open)
	}
	var unsettled []*draft
	for i, d := range drafts {
		if !sentences[i].Context && !isTitle(d.tokens) {
			d.favour = favour(sentences, faults, i)
			unsettled = append(unsettled, d)
		}
	}
	for range rounds {
		unsettled = slices.DeleteFunc(unsettled, func(d *draft) bool { return !d.accept(least) })
		if err := m.reread(ctx, unsettled); err != nil {
			return nil, err
		}
	}
	fixes := make([][]Fix, len(drafts))
	for i, d := range drafts {
		fixes[i] = d.fixes()
	}
	return fixes, nil
}

// isTitle recognises a line such as "School Trip", whose articles are the writer's choice.
func isTitle(tokens []english.Token) bool {
	const longest = 10
	isPlain := func(t english.Token) bool {
		return t.Kind == english.Word && t.Text == t.Lower && !t.Tagged("DT", "IN", "TO", "CC", "POS")
	}
	return len(tokens) <= longest && tokens[len(tokens)-1].Kind != english.Punct && !slices.ContainsFunc(tokens, isPlain)
}

// reread runs the network over the drafts as they now stand, and lists the edits open to each.
func (m *Model) reread(ctx context.Context, drafts []*draft) error {
	const atOnce = 1000 // bounds the memory of the predictions
	for some := range slices.Chunk(drafts, atOnce) {
		rendered := make([][]Word, len(some))
		for i, d := range some {
			rendered[i] = d.render()
		}
		predictions, err := m.Predict(ctx, rendered)
		if err != nil {
			return err
		}
		for i, d := range some {
			if d.open = nil; !d.withdrawDoubted(predictions[i]) {
				d.open = d.possible(m, predictions[i])
			}
		}
	}
	return nil
}

func (d *draft) fixes() []Fix {
	var groups [][]candidate
	for _, c := range d.accepted {
		if g := slices.IndexFunc(groups, func(group []candidate) bool { return d.belongTogether(group[0], c) }); g >= 0 {
			groups[g] = append(groups[g], c)
		} else {
			groups = append(groups, []candidate{c})
		}
	}
	var fixes []Fix
	for _, group := range groups {
		if fix := d.fix(group); !d.makesAPlural(fix) {
			fixes = append(fixes, fix)
		}
	}
	return fixes
}

func (d *draft) belongTogether(a, b candidate) bool {
	adjacent := max(a.Token-b.Token, b.Token-a.Token) <= 1
	return d.samePhrase(a, b) || adjacent && (a.kind.ofVerb() && b.kind.ofVerb() || a.kind == verbForm && b.Word == "to" || b.kind == verbForm && a.Word == "to")
}

func (d *draft) fix(group []candidate) Fix {
	lead := group[0]
	fix := Fix{Lead: lead.Edit, Type: lead.kind.errorType(), Confidence: lead.confidence}
	if phrase, found := d.phraseOf(lead); found {
		fix.Phrase = &phrase
	}
	for _, c := range group {
		fix.Edits = append(fix.Edits, c.Edit)
	}
	slices.SortFunc(fix.Edits, func(a, b finding.Edit) int {
		return cmp.Or(cmp.Compare(a.Token, b.Token), cmp.Compare(gapFirst(a), gapFirst(b)))
	})
	if len(group) == 1 {
		for _, rival := range lead.rivals {
			if way := []finding.Edit{rival.Edit}; !d.makesAPlural(Fix{Edits: way, Phrase: fix.Phrase}) {
				fix.Rivals = append(fix.Rivals, way)
			}
		}
	}
	return fix
}

func gapFirst(e finding.Edit) int {
	if e.Insert {
		return 0
	}
	return 1
}

// makesAPlural reports whether a fix would leave "a dogs".
func (d *draft) makesAPlural(fix Fix) bool {
	if fix.Phrase == nil {
		return false
	}
	article, plural := finding.NounForm(d.tokens, *fix.Phrase, fix.Edits)
	return article == "a" && plural && !finding.IsCounted(d.tokens, *fix.Phrase)
}
