package main

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"eisaku/engine/internal/mine"
	"eisaku/engine/internal/pack"
	"eisaku/resources/packs"
)

const sampleSize = 200

// sample keeps a uniform sample of the lines that it is offered.
type sample struct {
	random *rand.Rand
	lines  []string
	count  int
}

func newSample() *sample { return &sample{random: rand.New(rand.NewPCG(1, 2))} }

func (s *sample) offer(japanese, english string) {
	if s.count++; len(s.lines) < sampleSize {
		s.lines = append(s.lines, japanese+"\t"+english)
	} else if at := s.random.IntN(s.count); at < sampleSize {
		s.lines[at] = japanese + "\t" + english
	}
}

func (s *sample) print(title string) {
	fmt.Printf("%s: %d\n", title, s.count)
	for i, line := range s.lines {
		fmt.Printf("  %d\t%s\n", i+1, line)
	}
}

// withPacks opens the built-in packs, with the job's seed as the phrase table.
func (j *job) withPacks(use func(table *pack.Pack, all *pack.Set) error) (err error) {
	dir, err := os.MkdirTemp("", "phrases")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	seeds := []pack.Seed{{Files: os.DirFS(filepath.Dir(j.seed)), File: filepath.Base(j.seed), Name: "phrases", BuiltIn: true}}
	for _, seed := range pack.BuiltInSeeds(packs.Seeds()) {
		if seed.Name != "phrases" {
			seeds = append(seeds, seed)
		}
	}
	opened, err := pack.Open(context.Background(), dir, seeds, nil)
	if err != nil {
		return err
	}
	return errors.Join(use(opened[0], pack.NewSet(opened...)), pack.Close(opened))
}

func (j *job) eval() error {
	return j.withPacks(func(table *pack.Pack, all *pack.Set) error {
		if j.method != "" {
			return j.evalPaper(mine.BuiltInDictionary(all))
		}
		words, phrases, patterns := 0, newSample(), newSample()
		mine.EachMined(table, func(m mine.Mined) bool {
			switch {
			case m.Pattern:
				patterns.offer(m.Japanese, m.English)
			case strings.Contains(m.English, " "):
				phrases.offer(m.Japanese, m.English)
			default:
				words++
			}
			return true
		})
		fmt.Println("pairs with one English word:", words)
		phrases.print("pairs with several English words")
		patterns.print("patterns")
		return nil
	})
}

func (j *job) evalPaper(dictionary mine.Dictionary) error {
	var methods []mine.PaperMethod
	names := strings.Split(j.method, ",")
	for _, name := range names {
		method, err := parseMethod(name)
		if err != nil {
			return err
		}
		methods = append(methods, method)
	}
	c, err := j.corpus(dictionary)
	if err != nil {
		return err
	}
	for i, method := range methods {
		pairs := newSample()
		method.Mine(c, func(p mine.PaperPair) { pairs.offer(p.Japanese, p.English) })
		pairs.print(names[i])
	}
	return nil
}

func parseMethod(name string) (mine.PaperMethod, error) {
	if parts := strings.Split(name, "-"); len(parts) == 4 {
		longest, _ := strconv.Atoi(parts[1])
		m := mine.PaperMethod{Bunsetsu: parts[0] == "bunsetsu", Longest: longest, Suppression: mine.Suppression(parts[2]), SentenceMatch: parts[3] == "match"}
		if (m.Bunsetsu || parts[0] == "word") && longest > 0 && (m.SentenceMatch || parts[3] == "dice") &&
			(m.Suppression == mine.Strong || m.Suppression == mine.Weak || m.Suppression == mine.None) {
			return m, nil
		}
	}
	return mine.PaperMethod{}, fmt.Errorf("%q is no method; one is word-5-strong-dice", name)
}
