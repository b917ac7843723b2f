package checkpane

import (
	"context"
	"hash/maphash"
	"slices"
	"sort"
	"strings"
	"time"

	"eisaku/engine/check"
	"eisaku/engine/document"
)

// contextBytes is how much of the text above a paragraph is read for earlier mentions.
const contextBytes = 1500

// memory holds the results for paragraphs already checked. A pass reads one
// and builds the next, so none is ever written while shared.
type memory struct {
	seed    maphash.Seed
	results map[paragraphKey]result
	whole   bool // the findings on show all come from the present options
}

type paragraphKey struct {
	text   string
	before uint64 // a hash
}

type result struct {
	found []*found
	words int
}

// pass checks the paragraphs that memory lacks, for as long as its budget lasts.
type pass struct {
	engine     engine
	options    check.Options
	paragraphs []string
	memory     memory
	earlier    []item // on show or ignored; they stand in for the paragraphs that it does not reach
	budget     time.Duration
}

// summary is how far checking has come.
type summary struct {
	words   int
	done    float64 // share of the text
	pending bool
	started bool // some pass has ended
	err     error
}

type outcome struct {
	items   []item
	memory  memory
	summary summary
}

func (p pass) run(ctx context.Context) (outcome, error) {
	if p.memory.results == nil {
		p.memory.seed = maphash.MakeSeed()
	}
	out := outcome{memory: memory{seed: p.memory.seed, results: make(map[paragraphKey]result, len(p.paragraphs))}}
	var (
		origin, unchecked int
		before            string
		spent             time.Duration
	)
	for _, text := range p.paragraphs {
		key := paragraphKey{text, maphash.String(p.memory.seed, before)}
		r, known := p.memory.results[key]
		if !known && spent <= p.budget {
			began := time.Now()
			var err error
			if r, err = p.checkOne(ctx, text, before, origin); err != nil {
				return outcome{}, err
			}
			known, spent = true, spent+time.Since(began)+1
		}
		if known {
			out.memory.results[key] = r
			out.summary.words += r.words
			for _, f := range r.found {
				out.items = append(out.items, item{f, origin})
			}
		} else {
			unchecked += len(text) + 1
			out.items = append(out.items, p.earlierIn(origin, origin+len(text))...)
		}
		origin, before = origin+len(text)+1, tail(before+tail(text)+"\n")
	}
	out.summary.started, out.summary.pending = true, unchecked > 0
	out.summary.done = 1 - float64(unchecked)/float64(origin)
	out.memory.whole = p.memory.whole || unchecked == 0
	return out, nil
}

func (p pass) checkOne(ctx context.Context, text, before string, origin int) (result, error) {
	if strings.TrimSpace(text) == "" {
		return result{}, nil
	}
	p.options.Before = before
	findings, err := p.engine.Check(ctx, text, p.options)
	if err == nil && p.memory.whole {
		findings, err = p.withFaded(ctx, text, origin, findings)
	}
	r := result{words: document.CountWords(text)}
	for _, finding := range findings {
		r.found = append(r.found, newFound(finding, text))
	}
	return r, err
}

// withFaded keeps a finding that is on show for as long as the next sensitivity
// still gives it. The checker grows less sure as the errors nearby are mended,
// and an error that lost its underline would look like good English.
func (p pass) withFaded(ctx context.Context, text string, origin int, findings []check.Finding) ([]check.Finding, error) {
	faded := map[check.Span]string{} // the replacement of each
	for _, it := range p.earlierIn(origin, origin+len(text)) {
		span := it.at(check.Span{Start: it.Start - origin, End: it.End - origin})
		if it.Type != japanese && !touchesAny(span, findings) {
			faded[span] = it.Replacement
		}
	}
	next := levelIndex(p.options.Sensitivity) + 1
	if len(faded) == 0 || next == len(levels()) {
		return findings, nil
	}
	p.options.Sensitivity = levels()[next].value
	doubtful, err := p.engine.Check(ctx, text, p.options)
	for _, f := range doubtful {
		if replacement, shown := faded[f.Span]; shown && replacement == f.Replacement {
			findings = append(findings, f)
		}
	}
	sortFindings(findings)
	return findings, err
}

// touchesAny reports whether span overlaps or adjoins one of findings, which are in order.
func touchesAny(span check.Span, findings []check.Finding) bool {
	i := sort.Search(len(findings), func(i int) bool { return findings[i].End >= span.Start })
	return i < len(findings) && findings[i].Start <= span.End
}

func (p pass) earlierIn(start, end int) []item {
	from := func(offset int) int {
		i, _ := slices.BinarySearchFunc(p.earlier, offset, func(it item, offset int) int { return it.origin + it.Start - offset })
		return i
	}
	return p.earlier[from(start):from(end+1)]
}

// tail returns the end of text, from the start of a word.
func tail(text string) string {
	if len(text) <= contextBytes {
		return text
	}
	text = text[len(text)-contextBytes:]
	return strings.ToValidUTF8(text[strings.IndexAny(text, " \n")+1:], "")
}
