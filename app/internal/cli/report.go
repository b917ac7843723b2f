package cli

import "errors"

func reportCommand() command {
	return command{name: "report", operands: "FILE|FOLDER… -o FOLDER", define: func(*optionSet) func(*invocation) error {
		return func(*invocation) error { return errors.ErrUnsupported }
	}}
}
