package native

import (
	"unsafe"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver"
	"golang.org/x/sys/windows"
)

// PlacesIME reports whether PlaceIME does anything on this system.
const PlacesIME = true

var (
	imm32                   = windows.NewLazySystemDLL("imm32.dll")
	immGetContext           = imm32.NewProc("ImmGetContext")
	immReleaseContext       = imm32.NewProc("ImmReleaseContext")
	immSetCompositionWindow = imm32.NewProc("ImmSetCompositionWindow")
	immSetCandidateWindow   = imm32.NewProc("ImmSetCandidateWindow")
)

const (
	cfsPoint   = 0x02
	cfsExclude = 0x80
)

// compositionForm is COMPOSITIONFORM.
type compositionForm struct {
	style uint32
	x, y  int32
	area  windows.Rect
}

// candidateForm is CANDIDATEFORM.
type candidateForm struct {
	index uint32
	compositionForm
}

// PlaceIME puts the input method's composition box at the caret, whose row
// starts at top in canvas coordinates, and its candidates clear of that row.
func PlaceIME(window fyne.Window, top fyne.Position, height float32) {
	system, ok := window.(driver.NativeWindow)
	if !ok || imm32.Load() != nil {
		return
	}
	x, y := window.Canvas().PixelCoordinateForPosition(top.AddXY(0, height/6))
	_, bottom := window.Canvas().PixelCoordinateForPosition(top.AddXY(0, height))
	system.RunNative(func(context any) {
		handle, ok := context.(driver.WindowsWindowContext)
		if !ok || handle.HWND == 0 {
			return
		}
		ime, _, _ := immGetContext.Call(handle.HWND)
		if ime == 0 {
			return
		}
		composition := compositionForm{style: cfsPoint, x: int32(x), y: int32(y)}
		candidates := candidateForm{compositionForm: composition}
		candidates.style = cfsExclude
		candidates.area = windows.Rect{Left: int32(x), Top: int32(y), Right: int32(x + 1), Bottom: int32(bottom)}
		// A refusal only leaves the boxes where the system puts them.
		_, _, _ = immSetCompositionWindow.Call(ime, uintptr(unsafe.Pointer(&composition)))
		_, _, _ = immSetCandidateWindow.Call(ime, uintptr(unsafe.Pointer(&candidates)))
		_, _, _ = immReleaseContext.Call(handle.HWND, ime)
	})
}
