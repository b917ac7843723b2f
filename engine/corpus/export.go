package corpus

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"eisaku/engine/internal/mine"
	"eisaku/engine/internal/pack"
	"eisaku/engine/safefile"
	"eisaku/resources/wording"
)

// Export writes the phrases mined from a corpus as tab-separated text,
// commonest first. An empty name means the built-in table.
func (l *Library) Export(ctx context.Context, name string, out io.Writer) error {
	table, err := l.mined(ctx, name)
	if err != nil {
		return err
	}
	return writeMined(out, table)
}

// ExportFile is Export to a file, which begins with the mark that tells Excel it is UTF-8.
func (l *Library) ExportFile(ctx context.Context, name, path string) error {
	table, err := l.mined(ctx, name)
	if err != nil {
		return err
	}
	return safefile.WriteFrom(path, func(out io.Writer) error {
		fmt.Fprint(out, "\uFEFF")
		return writeMined(out, table)
	})
}

func (l *Library) mined(ctx context.Context, name string) ([]mine.Mined, error) {
	packs := l.builtIn
	if name != "" {
		s, err := l.find(name)
		if err != nil || s.problem != nil {
			return nil, errors.Join(err, s.problem)
		}
		if packs, err = s.open(ctx, nil); err != nil {
			return nil, err
		}
		defer func() { _ = pack.Close(packs) }()
	}
	merged := map[[2]string]mine.Mined{}
	for _, p := range packs {
		mine.EachMined(p, func(m mine.Mined) bool {
			key := [2]string{m.Japanese, m.English}
			if other, known := merged[key]; known && m.Count+other.Count > 0 {
				m.Share = (m.Share*float64(m.Count) + other.Share*float64(other.Count)) / float64(m.Count+other.Count)
				m.Count += other.Count
			}
			merged[key] = m
			return ctx.Err() == nil
		})
	}
	if len(merged) == 0 {
		return nil, wording.Errorf(nil,
			"書き出せる対訳フレーズがありません。フレーズは、日本語と英語の対訳から取り出されます。",
			"There are no mined phrases to export. They come from Japanese-English pairs only.")
	}
	return slices.SortedFunc(maps.Values(merged), func(a, b mine.Mined) int {
		return cmp.Or(cmp.Compare(b.Count, a.Count), strings.Compare(a.Japanese, b.Japanese), strings.Compare(a.English, b.English))
	}), ctx.Err()
}

func writeMined(out io.Writer, table []mine.Mined) error {
	_, err := fmt.Fprintln(out, "japanese\tenglish\tkind\tcount\tshare")
	for i := 0; i < len(table) && err == nil; i++ {
		m, kind := table[i], "phrase"
		if m.Pattern {
			kind = "pattern"
		}
		_, err = fmt.Fprintf(out, "%s\t%s\t%s\t%d\t%.2f\n", textCell(m.Japanese), textCell(m.English), kind, m.Count, m.Share)
	}
	return err
}

// textCell keeps a spreadsheet from reading a phrase as a formula, or its quotes as a cell's.
func textCell(text string) string {
	if text = strings.Join(strings.Fields(text), " "); text != "" && strings.ContainsRune("=+-@＝＋－＠", []rune(text)[0]) {
		text = "'" + text
	}
	if strings.Contains(text, `"`) {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}
