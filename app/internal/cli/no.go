package cli

import "errors"

func noCommand() command {
	return command{name: "no", operands: "[FILE…]", define: func(*optionSet) func(*invocation) error {
		return func(*invocation) error { return errors.ErrUnsupported }
	}}
}
