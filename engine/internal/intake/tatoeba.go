package intake

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"eisaku/resources/wording"
)

// errLinksFirst puts a file of links off until all the sentences are known.
var errLinksFirst = errors.New("links before their sentences")

// tatoeba joins Tatoeba's exports of sentences with its export of links.
type tatoeba struct {
	japanese, english map[int]string
	linking           bool
	joined            map[[2]int]bool
}

func (t *tatoeba) note(row []string) {
	if t.english == nil {
		t.japanese, t.english, t.joined = map[int]string{}, map[int]string{}, map[[2]int]bool{}
	}
	id, err := strconv.Atoi(cell(row, 0))
	switch language := cell(row, 1); {
	case err == nil && language == "jpn":
		t.japanese[id] = strings.Clone(cell(row, 2))
	case err == nil && language == "eng":
		t.english[id] = strings.Clone(cell(row, 2))
	}
}

func (t *tatoeba) readyForLinks() error {
	if !t.linking {
		return errLinksFirst
	}
	if len(t.japanese) == 0 || len(t.english) == 0 {
		return wording.Errorf(nil,
			"Tatoeba の links ファイルは、日本語と英語の sentences ファイルと一緒に追加してください。",
			"Add Tatoeba's links file together with its Japanese and English sentences files.")
	}
	return nil
}

// link takes a link in either direction, and once if both are listed.
func (r *Reader) link(row []string) error {
	t := &r.tatoeba
	ja, _ := strconv.Atoi(cell(row, 0))
	en, _ := strconv.Atoi(cell(row, 1))
	if t.japanese[ja] == "" {
		ja, en = en, ja
	}
	if t.japanese[ja] == "" || t.english[en] == "" || t.joined[[2]int{ja, en}] {
		return nil
	}
	t.joined[[2]int{ja, en}] = true
	return r.pair(t.japanese[ja], t.english[en])
}

// unlinkedSentences hands over the sentences as plain text if no links joined them.
func (r *Reader) unlinkedSentences() error {
	t := r.tatoeba
	r.tatoeba = tatoeba{}
	if len(t.joined) > 0 {
		return nil
	}
	for _, sentences := range []map[int]string{t.english, t.japanese} {
		for _, id := range slices.Sorted(maps.Keys(sentences)) {
			if err := r.text(sentences[id]); err != nil {
				return err
			}
		}
	}
	return nil
}
