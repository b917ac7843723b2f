package checkpane

import (
	"slices"

	"eisaku/engine/check"
	"eisaku/resources/wording"
)

// The pane's settings.
const (
	sensitivityKey = "check.sensitivity"
	hintsKey       = "check.hints"
	paperKey       = "check.paper"
	welcomedKey    = "check.welcomed"
)

type level struct {
	value check.Sensitivity
	name  wording.Text
}

// levels lists the sensitivities from the fewest findings to the most.
func levels() []level {
	return []level{
		{check.Careful, say("控えめ", "Careful")},
		{check.Balanced, say("標準", "Balanced")},
		{check.Thorough, say("念入り", "Thorough")},
	}
}

func levelIndex(sensitivity check.Sensitivity) int {
	if i := slices.IndexFunc(levels(), func(l level) bool { return l.value == sensitivity }); i >= 0 {
		return i
	}
	return levelIndex(check.Balanced)
}

func (p *pane) level() int { return levelIndex(check.Sensitivity(p.host.Setting(sensitivityKey))) }

func (p *pane) setLevel(index int) { p.set(sensitivityKey, string(levels()[index].value)) }

func (p *pane) on(key string) bool { return p.host.Setting(key) == "on" }

func (p *pane) options() check.Options {
	return check.Options{Sensitivity: levels()[p.level()].value, Paper: p.on(paperKey), Words: p.words}
}

func (p *pane) set(key, value string) {
	p.host.SetSetting(key, value)
	if key == hintsKey {
		clear(p.revealed)
	} else {
		p.checkAfresh()
	}
	p.buildToolbar()
	p.host.CommandsChanged()
	p.showReview()
	p.Shown()
}

func (p *pane) toggle(key string) {
	if p.on(key) {
		p.set(key, "off")
	} else {
		p.set(key, "on")
	}
}
