package rules

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strconv"
	"strings"

	"eisaku/engine/internal/finding"
	"eisaku/engine/internal/reason/card"
)

type loader struct {
	set     *Set
	phrases map[string][]string
	lines   []*matchLine

	// Of the rule being read.
	rule       *rule
	confidence float64
	blanks     [][]string // for each way of finding, the blanks that it can fill
}

// Load reads the rule files of a folder. An error names the file and line at fault.
func Load(files fs.FS) (*Set, error) {
	cards, err := card.ReadAll(files)
	if err != nil {
		return nil, err
	}
	l := loader{set: &Set{vocabulary: newVocabulary()}, phrases: map[string][]string{}}
	if err := l.set.vocabulary.define("@common", commonWords); err != nil {
		return nil, err
	}
	// Sets and phrases come first, so that a rule may use those of any file.
	for _, c := range cards {
		for _, f := range c.Fields {
			if err := l.define(f); err != nil {
				return nil, f.Errorf("%w", err)
			}
		}
	}
	for _, c := range cards {
		if err := l.read(c); err != nil {
			return nil, err
		}
	}
	l.index()
	return l.set, nil
}

func (l *loader) read(c card.Card) error {
	l.rule = &rule{Place: c.Place, wording: card.Wording{ID: c.Name}}
	l.confidence, l.blanks = 0, nil
	if !slices.ContainsFunc(c.Fields, func(f card.Field) bool { return !isDefinition(f) }) {
		return nil
	}
	for _, f := range c.Fields {
		if taken, err := l.rule.wording.Take(f); err != nil {
			return err
		} else if taken {
			continue
		}
		if err := l.readField(f); err != nil {
			return f.Errorf("%w", err)
		}
	}
	if err := l.finish(); err != nil {
		return c.Errorf("%s: %w", c.Name, err)
	}
	return nil
}

func isDefinition(f card.Field) bool {
	return strings.HasPrefix(f.Key, "@") || strings.HasPrefix(f.Key, "<")
}

func (l *loader) define(f card.Field) (err error) {
	if !isDefinition(f) {
		return nil
	}
	if f.Key[0] == '@' {
		return l.set.vocabulary.define(f.Key, f.Value)
	}
	l.phrases[f.Key], err = lex(f.Value, l.phrases)
	return err
}

func (l *loader) readField(f card.Field) (err error) {
	r := l.rule
	switch f.Key {
	case "type":
		r.errorType = finding.Type(f.Value)
		if known := finding.Types(); !slices.Contains(known, r.errorType) {
			return fmt.Errorf("the type must be one of %v", known)
		}
	case "advice":
		r.advice, err = readSwitch(f)
	case "yields":
		r.yields, err = readSwitch(f)
	case "confidence":
		if l.confidence, err = strconv.ParseFloat(f.Value, 64); err != nil || !(l.confidence > 0 && l.confidence <= 1) {
			return errors.New("the confidence must be a number above 0, up to 1")
		}
	case "match", "kind":
		if l.confidence == 0 {
			return errors.New("a confidence must come first")
		}
		if f.Key == "kind" {
			return l.readKind(f.Value)
		}
		return l.readMatch(f.Value)
	case "except":
		r.excepts, err = l.appendPatterns(r.excepts, f.Value)
	case "unless":
		r.unlesses, err = l.appendPatterns(r.unlesses, f.Value)
	case "wrong":
		text, fixed, ok := strings.Cut(f.Value, " -> ")
		if !ok {
			return errors.New(`expected "sentence -> corrected sentence"`)
		}
		r.wrong = append(r.wrong, sample{f.Place, withBreaks(text), withBreaks(fixed)})
	case "right":
		r.right = append(r.right, sample{Place: f.Place, text: withBreaks(f.Value)})
	default:
		if !isDefinition(f) {
			return fmt.Errorf("unknown key %q", f.Key)
		}
	}
	return err
}

func readSwitch(f card.Field) (bool, error) {
	if f.Value != "yes" && f.Value != "no" {
		return false, fmt.Errorf("%s must be yes or no", f.Key)
	}
	return f.Value == "yes", nil
}

func withBreaks(sample string) string { return strings.ReplaceAll(sample, `\n`, "\n") }

func (l *loader) readKind(name string) error {
	k, ok := namedKind(name)
	if !ok {
		return fmt.Errorf("there is no kind %q", name)
	}
	l.set.kinds = append(l.set.kinds, kindLine{l.rule, l.confidence, k})
	l.blanks = append(l.blanks, k.blanks)
	return nil
}

func (l *loader) compile(source string) ([]pattern, *compiler, error) {
	pieces, err := lex(source, l.phrases)
	if err != nil {
		return nil, nil, err
	}
	c := &compiler{vocabulary: &l.set.vocabulary, pieces: pieces}
	patterns, err := c.compile()
	return patterns, c, err
}

func (l *loader) appendPatterns(all []pattern, source string) ([]pattern, error) {
	patterns, _, err := l.compile(source)
	return append(all, patterns...), err
}

func (l *loader) readMatch(value string) error {
	source, fixes, ok := strings.Cut(value, " -> ")
	if !ok {
		return errors.New(`expected "pattern -> replacement"`)
	}
	patterns, c, err := l.compile(source)
	if err != nil {
		return err
	}
	if c.brackets != "[]" {
		return errors.New("a pattern needs one pair of [ ] around what is replaced")
	}
	if err := l.checkBlanks(fixes, c.names); err != nil {
		return err
	}
	shared := matchLine{rule: l.rule, confidence: l.confidence, names: c.names, fixes: strings.Split(fixes, " | "), maps: l.set.vocabulary.values}
	for _, p := range patterns {
		line := shared
		line.pattern = p
		if line.trigger, line.triggers = l.rarestStep(p); line.triggers == nil {
			return errors.New("a pattern needs a word or tag that is always there")
		}
		l.lines = append(l.lines, &line)
	}
	l.blanks = append(l.blanks, append([]string{"old", "new"}, c.names...))
	return nil
}

func (l *loader) checkBlanks(template string, names []string) error {
	for blank := range card.Blanks(template) {
		name, filter, _ := strings.Cut(blank, ":")
		if !slices.Contains(names, name) {
			return fmt.Errorf("nothing fills {%s}", blank)
		}
		if !isFilter(filter) && len(l.set.vocabulary.values[filter]) == 0 {
			return fmt.Errorf("{%s}: there is no such filter", blank)
		}
	}
	return nil
}

func (l *loader) finish() error {
	r := l.rule
	switch {
	case len(l.blanks) == 0:
		return errors.New("a rule needs a match or a kind")
	case r.errorType == "" || !r.wording.Complete():
		return errors.New("a rule needs type, ja, en and hint")
	case len(r.wrong) == 0 || len(r.right) == 0:
		return errors.New("a rule needs a wrong and a right sentence")
	}
	text := r.wording.Reason.JA + r.wording.Reason.EN + r.wording.Hint.JA + r.wording.Hint.EN
	for _, names := range l.blanks {
		if err := l.checkBlanks(text, names); err != nil {
			return err
		}
	}
	l.set.rules = append(l.set.rules, r)
	return nil
}
