package cli

import "errors"

func checkCommand() command {
	return command{name: "check", operands: "[FILE…]", define: func(*optionSet) func(*invocation) error {
		return func(*invocation) error { return errors.ErrUnsupported }
	}}
}
