// Package resources holds what ships inside the executable. Each model has its
// own package below this one, so a program links only the models it uses.
package resources

// Version is the release number, as in FyneApp.toml.
const Version = "0.1.0"
