package native

import "golang.org/x/sys/windows"

// prepareThread starts COM, without which the folder dialog may fail to open.
func prepareThread() (undo func()) {
	if windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED) != nil {
		return func() {} // it was started already
	}
	return windows.CoUninitialize
}
