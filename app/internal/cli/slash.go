package cli

import "errors"

func slashCommand() command {
	return command{name: "slash", operands: "[FILE…]", define: func(*optionSet) func(*invocation) error {
		return func(*invocation) error { return errors.ErrUnsupported }
	}}
}
