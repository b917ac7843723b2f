package classpane

import (
	"slices"

	"eisaku/app/internal/ui/shell"
	"eisaku/engine/check"
	"eisaku/engine/report"
	"eisaku/resources/wording"
)

const (
	sensitivityKey = "class.sensitivity"
	hintsKey       = "class.hints"
	formatKey      = "class.format"
)

// setting is a remembered choice, offered both in the toolbar and in the menu.
type setting struct {
	key     string
	title   wording.Text
	values  []string
	labels  []wording.Text
	usual   int // the index that holds until one is chosen
	changed func()
}

func (p *pane) sensitivitySetting() setting {
	return setting{
		key: sensitivityKey, title: say("指摘の量", "Sensitivity"), usual: 1, changed: p.markAgain,
		values: []string{string(check.Careful), string(check.Balanced), string(check.Thorough)},
		labels: []wording.Text{say("控えめ", "Careful"), say("標準", "Balanced"), say("念入り", "Thorough")},
	}
}

func (p *pane) hintsSetting() setting {
	return setting{
		key: hintsKey, title: say("返却用", "Copies"), changed: p.rebuild,
		values: []string{"off", "on"}, labels: []wording.Text{say("答えつき", "With answers"), say("ヒントのみ", "Hints only")},
	}
}

func (p *pane) formatSetting() setting {
	return setting{
		key: formatKey, title: say("形式", "Format"), changed: p.rebuild,
		values: []string{string(report.Word), string(report.HTML)}, labels: []wording.Text{say("Word", "Word"), say("HTML", "HTML")},
	}
}

func (p *pane) settings() []setting {
	return []setting{p.sensitivitySetting(), p.hintsSetting(), p.formatSetting()}
}

func (p *pane) chosen(s setting) int {
	if i := slices.Index(s.values, p.host.Setting(s.key)); i >= 0 {
		return i
	}
	return s.usual
}

func (p *pane) value(s setting) string { return s.values[p.chosen(s)] }

func (p *pane) choose(s setting, index int) {
	p.host.SetSetting(s.key, s.values[index])
	s.changed()
}

func (p *pane) sensitivity() check.Sensitivity {
	return check.Sensitivity(p.value(p.sensitivitySetting()))
}

func (p *pane) options() report.Options {
	return report.Options{Lang: p.host.Lang(), Format: report.Format(p.value(p.formatSetting())), Hints: p.value(p.hintsSetting()) == "on"}
}

func (p *pane) menuItems(s setting) []shell.Command {
	commands := []shell.Command{{}}
	for i, label := range s.labels {
		commands = append(commands, shell.Command{
			Label:   say(s.title.JA+"："+label.JA, s.title.EN+": "+label.EN),
			Checked: func() bool { return p.chosen(s) == i },
			Run:     func() { p.choose(s, i) },
		})
	}
	return commands
}
