package resources

import _ "embed" // for the icon

//go:embed icon.png
var icon string

// Icon returns the app's icon as a PNG.
func Icon() []byte { return []byte(icon) }
