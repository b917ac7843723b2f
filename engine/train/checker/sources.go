package main

import "eisaku/engine/internal/corrector"

// source is one body of clean text and its share of the training tokens.
type source struct {
	files []string
	genre corrector.Genre
	share float64
}

// Learners write short first-person essays, so small personal and everyday
// sources are read several times over and Wikipedia less than once.
func sources() []source {
	return []source{
		{[]string{"parallel/tatoeba.tsv.xz", "parallel/jec.tsv.xz", "parallel/copa.tsv.xz", "parallel/tufs.tsv.xz"}, corrector.Everyday, 11},
		{[]string{"english/storybooks.txt.xz", "english/common-voice.txt.xz"}, corrector.Everyday, 2},
		{[]string{"english/interviews.txt.xz", "english/blogs.txt.xz"}, corrector.Personal, 6},
		{[]string{"english/tech-writing.txt.xz", "english/wikinews.txt.xz"}, corrector.Personal, 4.5},
		{[]string{"english/fiction.txt.xz"}, corrector.Fiction, 15},
		{[]string{"english/openstax.txt.xz"}, corrector.Textbook, 22},
		{[]string{"english/health.txt.xz"}, corrector.Textbook, 1.5},
		{[]string{"english/speeches.txt.xz"}, corrector.Formal, 4.5},
		{[]string{"english/un-debates.txt.xz"}, corrector.Formal, 5},
		{[]string{"english/elife.txt.xz", "english/plos-bmc.txt.xz", "english/acl-abstracts.txt.xz"}, corrector.Reference, 5.5},
		{[]string{"english/wikipedia-1.txt.xz", "english/wikipedia-2.txt.xz"}, corrector.Reference, 23},
	}
}
