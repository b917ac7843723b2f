// Package japanese embeds the models that japanese/train builds.
package japanese

import _ "embed" // for the models

// Bunsetsu is the weights of the bunsetsu chunker.
//
//go:embed bunsetsu.zst
var Bunsetsu string

// Classes is the tree of noun classes and the class of each noun.
//
//go:embed classes.zst
var Classes string

// Vectors is the word vectors of nouns and adjectives.
//
//go:embed vectors.zst
var Vectors string

// Attachment is the weights that choose the noun an adjective modifies.
//
//go:embed attachment.zst
var Attachment string
