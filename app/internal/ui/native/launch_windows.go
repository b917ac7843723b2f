package native

import "golang.org/x/sys/windows"

// Launch opens an absolute path or a URL in the system's own app.
func Launch(target string) error {
	name, err := windows.UTF16PtrFromString(target)
	if err != nil {
		return err
	}
	return windows.ShellExecute(0, nil, name, nil, nil, windows.SW_SHOWNORMAL)
}
