package cli

import "errors"

func lookupCommand() command {
	return command{name: "lookup", operands: "[TEXT]", define: func(*optionSet) func(*invocation) error {
		return func(*invocation) error { return errors.ErrUnsupported }
	}}
}
