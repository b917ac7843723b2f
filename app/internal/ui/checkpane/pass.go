package checkpane

import (
	"context"
	"hash/maphash"
	"slices"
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
	earlier    []item // stand in for the paragraphs that it does not reach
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
	out := outcome{memory: memory{p.memory.seed, make(map[paragraphKey]result, len(p.paragraphs))}}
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
			if r, err = p.checkOne(ctx, text, before); err != nil {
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
	out.summary.started, out.summary.pending, out.summary.done = true, unchecked > 0, 1-float64(unchecked)/float64(origin)
	return out, nil
}

func (p pass) checkOne(ctx context.Context, text, before string) (result, error) {
	if strings.TrimSpace(text) == "" {
		return result{}, nil
	}
	p.options.Before = before
	findings, err := p.engine.Check(ctx, text, p.options)
	r := result{words: document.CountWords(text)}
	for _, finding := range findings {
		r.found = append(r.found, newFound(finding, text))
	}
	return r, err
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
