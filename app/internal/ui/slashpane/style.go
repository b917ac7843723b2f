package slashpane

import (
	"context"
	"path/filepath"

	"eisaku/engine/document"
	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

func (p *pane) openStyle() {
	if p.divider.Style != nil {
		return
	}
	var err error
	if p.divider.Style, err = slash.OpenStyle(p.host.DataDir()); err != nil {
		p.host.SetStatus(wording.Text{JA: "学習した区切り方を読み込めないため、標準の区切り方を使います。", EN: "Your style could not be read, so the standard one is used."})
	}
}

func (p *pane) styleIsOn() bool {
	p.openStyle()
	return p.divider.Style.On()
}

// adopt takes a changed style, and reports whether the change succeeded.
func (p *pane) adopt(style *slash.Style, err error) bool {
	p.host.ShowError(err)
	p.divider.Style = style
	p.host.CommandsChanged()
	return err == nil
}

func (p *pane) switchStyle() {
	on := !p.styleIsOn()
	if !p.adopt(p.divider.Style.Switch(on)) {
		return
	}
	if on {
		p.host.SetStatus(wording.Textf("自分の区切り方を使います（学習済み：%d 文）。", "Your style is in use. Sentences learnt: %d.", p.divider.Style.Sentences()))
	} else {
		p.host.SetStatus(wording.Text{JA: "標準の区切り方に戻しました。学習した内容は残っています。", EN: "The standard style is in use. What was learnt is kept."})
	}
	p.redivide()
}

func (p *pane) resetStyle() {
	sentences := p.divider.Style.Sentences()
	question := wording.Textf("%d 文から学習した区切り方を消去しますか？ 保存したレッスンは変わりません。",
		"Forget the style learnt from %d sentences? Saved lessons do not change.", sentences)
	if sentences == 0 { // resetting still mends a damaged file
		question = wording.Text{JA: "使える学習結果はありません。学習を最初からやり直しますか？", EN: "There is no learnt style to use. Start learning afresh?"}
	}
	p.host.Confirm(question, wording.Text{JA: "消去", EN: "Forget"}, func() {
		if p.adopt(p.divider.Style.Reset()) {
			p.host.SetStatus(wording.Text{JA: "学習した区切り方を消去しました。", EN: "The style has been forgotten."})
			p.redivide()
		}
	})
}

func (p *pane) learnFromSaved() {
	if !p.styleIsOn() {
		return
	}
	name := filepath.Base(p.path)
	style, sentences, err := p.divider.Style.Learn(p.saved)
	if p.divider.Style = style; err != nil {
		p.host.SetStatus(wording.Textf("%s を保存しました。区切り方の学習は保存できませんでした。", "Saved %s. Its style could not be recorded.", name))
	} else if sentences > 0 {
		p.host.SetStatus(wording.Textf("%s を保存し、区切り方を学習しました。", "Saved %s, and learnt from your slashes.", name))
	}
}

func (p *pane) importStyle() {
	level := p.lesson.Level
	open := func(path string) (slash.Lesson, error) {
		if slash.IsLesson(path) {
			return slash.OpenLesson(path)
		}
		text, err := document.ReadFile(path)
		if err != nil {
			return slash.Lesson{}, err
		}
		return slash.Divider{}.Revise(context.Background(), slash.Lesson{Level: level}, text)
	}
	p.host.ChooseFile(wording.Text{JA: "スラッシュ入りの文章やレッスンを選ぶ", EN: "Choose slashed text or a lesson"}, p.Endings(), func(path string) {
		read(p, path, open, func(lesson slash.Lesson) { p.learnFrom(lesson, filepath.Base(path)) })
	})
}

// learnFrom also turns the style on, or the teacher would see nothing come of it.
func (p *pane) learnFrom(lesson slash.Lesson, name string) {
	style, sentences, err := p.divider.Style.Learn(lesson)
	if err == nil && sentences == 0 {
		err = wording.Errorf(nil, "%s には、手で入れたスラッシュがありません。", "%s has no slashes that were put in by hand.", name)
	}
	if err == nil && !style.On() {
		style, err = style.Switch(true)
	}
	if p.adopt(style, err) {
		p.host.SetStatus(wording.Textf("%d 文から区切り方を学習しました。", "Sentences learnt: %d.", sentences))
		p.redivide()
	}
}
