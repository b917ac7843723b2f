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
	under, monitor := glfwWindow(window), glfw.GetPrimaryMonitor()
	if monitor == nil {
		return
	}
	x, y, width, height := monitor.GetWorkarea()
	left, top, right, bottom := under.GetFrameSize()
	room := image.Rect(x+left, y+top, x+width-right, y+height-bottom)
	corner, scale, size := image.Pt(under.GetPos()), window.Canvas().Scale(), window.Canvas().Size()
	now := image.Rectangle{Min: corner, Max: corner.Add(image.Pt(int(size.Width*scale), int(size.Height*scale)))}
	if width <= 0 || height <= 0 || now.In(room) {
		return
	}
	fitted := centredIn(room, now.Size())
	window.Resize(fyne.NewSize(float32(int(float32(fitted.Dx())/scale)), float32(int(float32(fitted.Dy())/scale))))
	under.SetPos(fitted.Min.X, fitted.Min.Y)
}

// centredIn returns as much of size as fits, in the middle of room.
func centredIn(room image.Rectangle, size image.Point) image.Rectangle {
	corner := room.Min.Add(room.Size().Sub(size).Div(2))
	return image.Rectangle{Min: corner, Max: corner.Add(size)}.Intersect(room)
}
