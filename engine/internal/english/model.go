package english

import (
	"bytes"
	"fmt"
	"strings"

	"eisaku/engine/internal/english/linear"
)

// modelFormat opens every model file. It changes with the layout or the features.
const modelFormat = "eisaku-english 1\n"

// classifier is a linear model with the names of its classes. Its file is the
// format line, a line of names, and the weights.
type classifier struct {
	classes []string
	weights linear.Weights
}

func (c classifier) encode() []byte {
	return append([]byte(modelFormat+strings.Join(c.classes, " ")+"\n"), c.weights...)
}

func decodeClassifier(name string, file []byte) (classifier, error) {
	body, known := bytes.CutPrefix(file, []byte(modelFormat))
	names, weights, _ := bytes.Cut(body, []byte("\n"))
	classes := strings.Fields(string(names))
	if !known || len(classes) == 0 || len(classes) > linear.MaxClasses || len(weights) <= linear.MaxClasses {
		return classifier{}, fmt.Errorf("english: the %s model is damaged or in another format", name)
	}
	return classifier{classes, weights}, nil
}
