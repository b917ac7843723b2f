//go:build !ci && cgo

package native

import (
	"image"

	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"
)

// glfwWindow returns what lies under a window. Fyne does not hand it out, but
// it is the current context while the window draws. Fyne panics if there is none.
func glfwWindow(window fyne.Window) (under *glfw.Window) {
	window.(interface{ RunWithContext(func()) }).RunWithContext(func() { under = glfw.GetCurrentContext() })
	return under
}

// FitScreen shrinks and moves a window that has just been shown until it lies,
// with its title bar, clear of the screen's edges and the task bar.
func FitScreen(window fyne.Window) {
	under := glfwWindow(window)
	corner, scale, size := image.Pt(under.GetPos()), window.Canvas().Scale(), window.Canvas().Size()
	now := image.Rectangle{Min: corner, Max: corner.Add(image.Pt(int(size.Width*scale), int(size.Height*scale)))}
	room := workAreaAt(now.Min.Add(now.Max).Div(2))
	left, top, right, bottom := under.GetFrameSize()
	room.Min, room.Max = room.Min.Add(image.Pt(left, top)), room.Max.Sub(image.Pt(right, bottom))
	if room.Empty() || now.In(room) {
		return
	}
	fitted := centredIn(room, now.Size())
	window.Resize(fyne.NewSize(float32(int(float32(fitted.Dx())/scale)), float32(int(float32(fitted.Dy())/scale))))
	under.SetPos(fitted.Min.X, fitted.Min.Y)
}

// workAreaAt returns the usable part of the screen that holds a point, or else of the main one.
func workAreaAt(point image.Point) (found image.Rectangle) {
	for i, monitor := range glfw.GetMonitors() {
		x, y, width, height := monitor.GetWorkarea()
		if area := image.Rect(x, y, x+width, y+height); i == 0 || point.In(area) {
			found = area
		}
	}
	return found
}

// centredIn returns as much of size as fits, in the middle of room.
func centredIn(room image.Rectangle, size image.Point) image.Rectangle {
	corner := room.Min.Add(room.Size().Sub(size).Div(2))
	return image.Rectangle{Min: corner, Max: corner.Add(size)}.Intersect(room)
}
