package cli

import "errors"

func handoutCommand() command {
	return command{name: "handout", operands: "FILE -o OUT", define: func(*optionSet) func(*invocation) error {
		return func(*invocation) error { return errors.ErrUnsupported }
	}}
}
