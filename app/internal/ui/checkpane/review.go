package checkpane

import (
	"cmp"
	"slices"

	"eisaku/app/internal/ui/editor"
	"eisaku/engine/check"
)

// item is a finding at its present place in the text.
type item struct {
	*found
	origin int // turns the finding's offsets into the text's
}

func (it item) at(span check.Span) check.Span {
	return check.Span{Start: it.origin + span.Start, End: it.origin + span.End}
}

func (it item) mark(active bool) editor.Mark {
	span, style := it.at(it.Mark), editor.Underline
	if it.Advice {
		style = editor.Dotted
	}
	return editor.Mark{Start: span.Start, End: span.End, Color: it.color(), Style: style, Active: active}
}

// review is the open findings in order, one of which is current.
type review struct {
	items   []item
	place   check.Span      // the current item is the first at or after it
	ignored map[string]bool // by context
	aside   []item          // the ignored findings that are still in the text
}

func compareSpans(a, b check.Span) int { return cmp.Or(a.Start-b.Start, a.End-b.End) }

func sortFindings(findings []check.Finding) {
	slices.SortStableFunc(findings, func(a, b check.Finding) int { return compareSpans(a.Span, b.Span) })
}

// index returns the position of the current item, or -1 if there is none.
func (r *review) index() int {
	i, _ := slices.BinarySearchFunc(r.items, r.place, func(it item, place check.Span) int { return compareSpans(it.at(it.Span), place) })
	return min(i, len(r.items)-1)
}

func (r *review) current() (item, bool) {
	if i := r.index(); i >= 0 {
		return r.items[i], true
	}
	return item{}, false
}

func (r *review) goTo(index int) { r.place = r.items[index].at(r.items[index].Span) }

// under returns the item underlined at an offset, or -1.
func (r *review) under(offset int) int {
	covers := func(slack int) int {
		return slices.IndexFunc(r.items, func(it item) bool {
			mark := it.at(it.Mark)
			return mark.Start <= offset && offset < mark.End+slack
		})
	}
	if i := covers(0); i >= 0 {
		return i
	}
	return covers(1)
}

func (r *review) set(items []item) {
	r.items, r.aside = nil, nil
	for _, it := range items {
		if r.ignored[it.context] {
			r.aside = append(r.aside, it)
		} else {
			r.items = append(r.items, it)
		}
	}
}

// all returns the open and the ignored items, in order.
func (r *review) all() []item {
	items := slices.Concat(r.items, r.aside)
	slices.SortStableFunc(items, func(a, b item) int { return compareSpans(a.at(a.Span), b.at(b.Span)) })
	return items
}

func (r *review) ignore(context string) {
	if r.ignored == nil {
		r.ignored = map[string]bool{}
	}
	r.ignored[context] = true
	r.set(r.all())
}

// restore opens the ignored items again, goes to the first, and says how many they were.
func (r *review) restore() int {
	back := r.aside
	if len(back) > 0 {
		r.place = back[0].at(back[0].Span)
	}
	r.ignored = nil
	r.set(r.all())
	return len(back)
}

// follow moves the items along with an edit. It drops those that the edit
// touches, whose words may have changed, and reports whether the list or its
// current item is now another. The review goes back to an edit above its
// place, so that undoing a fix opens that fix's card.
func (r *review) follow(change editor.Change) bool {
	was, count := r.index(), len(r.items)
	r.items, r.aside = moved(r.items, change), moved(r.aside, change)
	if change.Start <= r.place.Start {
		r.place = check.Span{Start: change.Start, End: change.Start}
	}
	return len(r.items) < count || r.index() != was
}

// moved keeps, in place, the items that an edit does not touch.
func moved(items []item, change editor.Change) []item {
	growth, kept := len(change.Text)-(change.End-change.Start), items[:0]
	for _, it := range items {
		switch reach := it.at(it.reach()); {
		case reach.End < change.Start:
			kept = append(kept, it)
		case reach.Start > change.End:
			it.origin += growth
			kept = append(kept, it)
		}
	}
	return kept
}

func (r *review) marks() []editor.Mark {
	marks, current := make([]editor.Mark, len(r.items)), r.index()
	for i, it := range r.items {
		marks[i] = it.mark(i == current)
	}
	return marks
}
