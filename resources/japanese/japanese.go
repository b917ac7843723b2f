// Package japanese embeds the models that japanese/train builds.
package japanese

import _ "embed" // for the models

// Bunsetsu is the weights of the bunsetsu chunker.
//
//go:embed bunsetsu.zst
var Bunsetsu string
