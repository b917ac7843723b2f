package slashpane

import (
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/slash"
)

const (
	paceSetting                 = "slash.pace"
	slowest, usualPace, fastest = 40, 120, 300 // words a minute
)

// reader shows one chunk at a time, at a steady number of words a minute.
type reader struct {
	host     *shell.Host
	chunks   []slash.Chunk
	at       int
	pace     int
	japanese bool
	playing  bool
	tick     shell.Job

	before, chunk, gloss, position *kit.Text
	play                           *widget.Button
}

func newReader(host *shell.Host) *reader {
	pace, err := strconv.Atoi(host.Setting(paceSetting))
	if err != nil {
		pace = usualPace
	}
	return &reader{host: host, pace: max(slowest, min(pace, fastest))}
}

func (r *reader) content() fyne.CanvasObject {
	say := r.host.Say
	centred := func(span kit.Span, size fyne.ThemeSizeName) *kit.Text {
		text := kit.NewRichText(span)
		text.Centered, text.SizeName = true, size
		return text
	}
	r.before, r.chunk = centred(kit.Span{Color: kit.Muted}, kit.Large), centred(kit.Span{Bold: true}, kit.Huge)
	r.gloss, r.position = centred(kit.Span{Color: kit.Accent}, kit.Large), centred(kit.Span{Color: kit.Muted}, kit.Small)
	r.before.OneLine = true
	r.play = kit.PrimaryButton("", nil, r.playOrPause)
	withJapanese := &widget.Check{Text: say("訳も表示", "Show the Japanese"), Checked: r.japanese, OnChanged: func(on bool) {
		r.japanese = on
		r.refresh()
	}}
	controls := kit.Toolbar(r.play,
		kit.QuietButton(say("最初へ", "Start over"), theme.MediaSkipPreviousIcon(), func() { r.goTo(0) }),
		kit.QuietButton(say("前へ", "Back"), theme.NavigateBackIcon(), func() { r.goTo(r.at - 1) }),
		kit.QuietButton(say("次へ", "Next"), theme.NavigateNextIcon(), func() { r.goTo(r.at + 1) }),
		r.paceControl(), withJapanese)
	page := container.NewStack(kit.NewSheet(), container.New(eyeLevel{}, kit.SpacedColumn(2*kit.Gap, r.before, r.chunk, r.gloss)),
		container.NewBorder(nil, kit.Inset(kit.Gap, 0, r.position), nil, nil))
	return container.NewBorder(nil, kit.Inset(kit.Gap, 0, kit.Column(controls)), nil, nil, page)
}

func (r *reader) paceControl() fyne.CanvasObject {
	label, slider := widget.NewLabel(""), widget.NewSlider(slowest, fastest)
	showPace := func() { label.SetText(r.host.Sayf("1 分に %3d 語", "%3d words a minute", r.pace)) }
	slider.Step, slider.Value = 10, float64(r.pace)
	slider.OnChanged = func(pace float64) {
		r.pace = int(pace)
		showPace()
	}
	slider.OnChangeEnded = func(float64) { r.host.SetSetting(paceSetting, strconv.Itoa(r.pace)) }
	showPace()
	return kit.Row(container.NewGridWrap(fyne.NewSize(160, label.MinSize().Height), slider), label)
}

// eyeLevel keeps its content's top in one place, so that the eye need not search for each chunk.
type eyeLevel struct{}

func (eyeLevel) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(200, 100) }

func (eyeLevel) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	kit.Place(objects[0], margin, max(size.Height*0.45-70, 0), size.Width-2*margin, size.Height)
}

func (r *reader) load(lesson slash.Lesson) {
	if r.chunks = lesson.Chunks(); len(r.chunks) > 0 {
		r.goTo(r.at)
	}
}

func (r *reader) goTo(chunk int) {
	r.at = max(min(chunk, len(r.chunks)-1), 0)
	r.refresh()
	if r.playing {
		r.host.After(&r.tick, r.timeFor(r.chunks[r.at]), r.advance)
	}
}

func (r *reader) timeFor(chunk slash.Chunk) time.Duration {
	return time.Duration(chunk.End-chunk.First) * time.Minute / time.Duration(r.pace)
}

func (r *reader) advance() {
	r.playing = r.at < len(r.chunks)-1
	r.goTo(r.at + 1)
}

func (r *reader) playOrPause() {
	if r.playing {
		r.pause()
	} else if r.playing = true; r.at == len(r.chunks)-1 {
		r.at = 0
	}
	r.goTo(r.at)
}

func (r *reader) pause() {
	r.playing = false
	r.tick.Cancel()
}

func (r *reader) refresh() {
	chunk, before, gloss := r.chunks[r.at], "", ""
	if r.at > 0 && r.chunks[r.at-1].Sentence == chunk.Sentence {
		before = r.chunks[r.at-1].Text
	}
	if r.japanese {
		gloss = chunk.Japanese
	}
	r.before.SetText(before)
	r.chunk.SetText(chunk.Text)
	r.gloss.SetText(gloss)
	r.position.SetText(r.host.Sayf("%d / %d", "%d of %d", r.at+1, len(r.chunks)))
	r.play.Text, r.play.Icon = r.host.Say("スタート", "Play"), theme.MediaPlayIcon()
	if r.playing {
		r.play.Text, r.play.Icon = r.host.Say("一時停止", "Pause"), theme.MediaPauseIcon()
	}
	r.play.Refresh()
}
