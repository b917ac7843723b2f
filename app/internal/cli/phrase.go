package cli

import "errors"

func phraseCommand() command {
	return command{name: "phrase", operands: "QUERY", define: func(*optionSet) func(*invocation) error {
		return func(*invocation) error { return errors.ErrUnsupported }
	}}
}
