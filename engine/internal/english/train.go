package english

import (
	"cmp"
	"maps"
	"math"
	"math/rand/v2"
	"slices"

	"eisaku/engine/internal/english/linear"
)

// Example is one annotated sentence in several versions, of which each pass of training sees one.
type Example []Sentence

// Training is the settings for learning one model.
type Training struct {
	Lexicon      []byte // its model file
	Size, Passes int    // bytes of weights, and passes over the examples
}

// rarestClass is the fewest uses that make a tag or a relation worth learning.
const rarestClass = 30

// each visits the examples in a seeded order.
func (t Training) each(examples []Example, visit func(tokens []Token)) {
	random := rand.New(rand.NewPCG(1, uint64(len(examples))))
	for pass := range t.Passes {
		for _, i := range random.Perm(len(examples)) {
			visit(examples[i][(pass+i)%len(examples[i])].Tokens)
		}
	}
}

// classesOf lists the classes common enough to learn, commonest first, and numbers them.
func classesOf(examples []Example, name func(*Token) string) ([]string, map[string]int) {
	counts := map[string]int{}
	for _, example := range examples {
		for i := range example[0].Tokens {
			counts[name(&example[0].Tokens[i])]++
		}
	}
	maps.DeleteFunc(counts, func(class string, count int) bool { return count < rarestClass || class == "root" })
	classes := slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) })
	numbers := map[string]int{}
	for number, class := range classes {
		numbers[class] = number
	}
	return classes, numbers
}

// Tagger learns from Tag and UPOS. It returns the model file, and a function that tags with it.
func (t Training) Tagger(examples []Example) ([]byte, func(Sentence), error) {
	words, err := decodeLexicon(t.Lexicon)
	if err != nil {
		return nil, nil, err
	}
	name := func(token *Token) string { return token.Tag + "/" + token.UPOS }
	classes, numbers := classesOf(examples, name)
	model, trainer := newTagger(classifier{classes: classes}), linear.NewTrainer(t.Size)
	random := rand.New(rand.NewPCG(2, 2))
	t.each(examples, func(tokens []Token) {
		model.walk(words, tokens, func(i int, features *tagFeatures) int {
			truth, known := numbers[name(&tokens[i])]
			if !known {
				return trainer.Current.Best(features[:], len(classes))
			}
			dropSome(features[:], random)
			return trainer.Learn(features[:], len(classes), truth)
		})
	})
	model.weights = trainer.Average()
	return model.encode(), func(s Sentence) { model.tag(words, s.Tokens) }, nil
}

// dropSome blanks features at random, so that the rest learn to do without them.
func dropSome(features []uint64, random *rand.Rand) {
	for range len(features) / 5 {
		features[random.IntN(len(features))] = math.MaxUint64
	}
}

// Labeller learns each arc's Relation from tagged trees, and returns the model file.
func (t Training) Labeller(examples []Example) ([]byte, error) {
	words, err := decodeLexicon(t.Lexicon)
	if err != nil {
		return nil, err
	}
	classes, numbers := classesOf(examples, func(token *Token) string { return token.Relation })
	trainer, random := linear.NewTrainer(t.Size), rand.New(rand.NewPCG(3, 3))
	var search beamSearch
	t.each(examples, func(tokens []Token) {
		search.read(words, tokens)
		labelTree(search.words, slices.Clone(tokens), classes, func(i int, features []uint64) int {
			truth, known := numbers[tokens[i].Relation]
			if !known {
				return trainer.Current.Best(features, len(classes))
			}
			dropSome(features, random)
			return trainer.Learn(features, len(classes), truth)
		})
	})
	return classifier{classes, trainer.Average()}.encode(), nil
}

// Parser learns each token's Head from tagged trees, and returns the model file.
// Trees with crossing arcs are passed over.
func (t Training) Parser(examples []Example) ([]byte, error) {
	words, err := decodeLexicon(t.Lexicon)
	if err != nil {
		return nil, err
	}
	trainer := linear.NewTrainer(t.Size)
	var search beamSearch
	t.each(examples, func(tokens []Token) {
		if moves := movesFor(tokens); moves != nil {
			search.read(words, tokens)
			search.learn(trainer, moves)
			trainer.Step()
		}
	})
	return classifier{[]string{"shift", "left", "right"}, trainer.Average()}.encode(), nil
}

// movesFor returns the moves that build a tree, or nil if none do.
func movesFor(tokens []Token) []uint8 {
	waiting := make([]int, len(tokens))
	for i := range tokens {
		if head := tokens[i].Head; head >= 0 {
			waiting[head]++
		}
	}
	var moves []uint8
	var stack []int
	for next := 0; next < len(tokens) || len(stack) > 1; {
		n := len(stack)
		switch {
		case n > 1 && tokens[stack[n-2]].Head == stack[n-1] && waiting[stack[n-2]] == 0:
			waiting[stack[n-1]]--
			moves, stack = append(moves, leftArc), append(stack[:n-2], stack[n-1])
		case n > 1 && tokens[stack[n-1]].Head == stack[n-2] && waiting[stack[n-1]] == 0:
			waiting[stack[n-2]]--
			moves, stack = append(moves, rightArc), stack[:n-1]
		case next < len(tokens):
			moves, stack = append(moves, shift), append(stack, next)
			next++
		default:
			return nil
		}
	}
	return moves
}

// learn makes a max-violation update (Huang, Fayong and Guo 2012): at the step
// where a wrong state leads the right one by most.
func (b *beamSearch) learn(trainer *linear.Trainer, moves []uint8) {
	var features parseFeatures
	truths := make([]int32, len(moves)+1)
	for step, move := range moves {
		from := truths[step]
		b.describe(&b.states[from], &features)
		score := b.states[from].score + trainer.Current.Three(features[:])[move]
		b.states = append(b.states, b.after(candidate{score, from, move}))
		truths[step+1] = int32(len(b.states) - 1)
	}
	first := int32(len(b.states))
	b.states = append(b.states, b.after(candidate{b.states[truths[1]].score, 0, shift}))
	b.states[first].gold = true
	worst, wrong, right := int32(-1), int32(0), int32(0)
	for step := 1; step < len(moves); step++ {
		first = b.advance(trainer.Current, first, math.MaxInt32)
		for at := int(first); at < len(b.states); at++ {
			s := &b.states[at]
			s.gold = b.states[s.previous].gold && s.move == moves[step]
		}
		if lead := b.states[first].score - b.states[truths[step+1]].score; !b.states[first].gold && lead >= worst {
			worst, wrong, right = lead, first, truths[step+1]
		}
	}
	if b.states[first].gold {
		return
	}
	for ; wrong != 0 && !b.states[wrong].gold; wrong, right = b.states[wrong].previous, b.states[right].previous {
		b.describe(&b.states[b.states[right].previous], &features)
		trainer.Update(features[:], int(b.states[right].move), 1)
		b.describe(&b.states[b.states[wrong].previous], &features)
		trainer.Update(features[:], int(b.states[wrong].move), -1)
	}
}
