package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
)

// Beside puts a side panel to the right of the main content, with the given
// share of the width.
func Beside(main, side fyne.CanvasObject, share float32) *fyne.Container {
	return container.New(beside{share}, main, side)
}

type beside struct{ share float32 }

func (b beside) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	room := size.Width - 2*Gap
	if Narrow(size.Width) {
		room += Gap
	}
	side := min(max(room*b.share, objects[1].MinSize().Width), room-objects[0].MinSize().Width)
	side = float32(int(side))
	Place(objects[0], 0, 0, room-side, size.Height)
	Place(objects[1], size.Width-side, 0, side, size.Height)
}

func (beside) MinSize(objects []fyne.CanvasObject) fyne.Size {
	main, side := objects[0].MinSize(), objects[1].MinSize()
	return fyne.NewSize(main.Width+2*Gap+side.Width, max(main.Height, side.Height))
}

// Part is one half of a Split.
type Part struct {
	Label   string
	Content fyne.CanvasObject
}

// Split is Beside while there is room. In a narrow pane it shows one part at a
// time, below a switch.
type Split struct {
	Content *fyne.Container

	share  float32
	parts  []fyne.CanvasObject
	choice *choice
	toggle *fyne.Container
}

// NewSplit returns a split whose side part takes the given share of the width.
func NewSplit(main, side Part, share float32) *Split {
	// The wrappers are ours to hide; what is in them is the pane's.
	s := &Split{share: share, parts: []fyne.CanvasObject{container.NewStack(main.Content), container.NewStack(side.Content)}}
	s.choice = newChoice([]string{main.Label, side.Label}, 0, func(int) { s.Content.Refresh() })
	s.toggle = s.choice.content
	s.toggle.Hide()
	s.Content = container.New(splitLayout{s}, s.toggle, s.parts[0], s.parts[1])
	return s
}

// ShowMain brings the main part into view. Call it before focusing something there.
func (s *Split) ShowMain() { s.show(0) }

// ShowSide brings the side part into view.
func (s *Split) ShowSide() { s.show(1) }

func (s *Split) show(part int) {
	if s.choice.selected != part {
		s.choice.pick(part)
		s.Content.Layout.Layout(s.Content.Objects, s.Content.Size())
	}
}

// Compact reports whether only one part shows.
func (s *Split) Compact() bool { return s.toggle.Visible() }

type splitLayout struct{ *Split }

func (s splitLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	wide := beside{s.share}
	compact := size.Width > 0 && (Narrow(size.Width) || size.Width < wide.MinSize(s.parts).Width)
	setVisible(s.toggle, compact)
	for i, part := range s.parts {
		setVisible(part, !compact || i == s.choice.selected)
	}
	if !compact {
		wide.Layout(s.parts, size)
		return
	}
	toggle := s.toggle.MinSize()
	Place(s.toggle, 0, 0, toggle.Width, toggle.Height)
	top := toggle.Height + Gap/2
	Place(s.parts[s.choice.selected], 0, top, size.Width, size.Height-top)
}

func (s splitLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	size := s.parts[0].MinSize().Max(s.parts[1].MinSize())
	if s.Compact() {
		size.Height = s.toggle.MinSize().Height + Gap/2 + s.parts[s.choice.selected].MinSize().Height
	}
	return size
}
