package cli

import "errors"

func corpusCommand() command {
	return command{name: "corpus", operands: "add|list|remove|export", define: func(*optionSet) func(*invocation) error {
		return func(*invocation) error { return errors.ErrUnsupported }
	}}
}
