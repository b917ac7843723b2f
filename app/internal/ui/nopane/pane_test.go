package nopane

import (
	"strings"
	"testing"

	"eisaku/app/internal/ui/shell/shelltest"
	"eisaku/resources/wording"
)

func start(t *testing.T, text string) (*shelltest.Screen, *pane) {
	t.Helper()
	s := shelltest.New(t)
	p := New(s.Host).(*pane)
	s.Show(p)
	p.Receive(text)
	s.Settle()
	return s, p
}

func shows(t *testing.T, s *shelltest.Screen, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(s.Text(), want) {
			t.Errorf("no %q in:\n%s", want, s.Text())
		}
	}
}

func TestShowsReadingsAndEvidence(t *testing.T) {
	s, _ := start(t, "白い門の下で待つ。")
	shows(t, s, "白い modifies 門", "しろい", "まつ", "［白い門］の下", "白い［門の下］", "門の、白い下", "白い + 門: ")
}

func TestEnglishIsShownOnlyWhereItIsLikelyRight(t *testing.T) {
	s, _ := start(t, "赤い屋根の家")
	shows(t, s, "house with a red roof")
	s, _ = start(t, "若い女性の医者")
	if shows(t, s, "(none that is likely right)"); strings.Contains(s.Text(), "women") {
		t.Errorf("doubtful English is on show:\n%s", s.Text())
	}
}

func TestEnglishSaysWhichPartOfAChainItIsOf(t *testing.T) {
	s, _ := start(t, "高い山の頂上の小屋")
	if shows(t, s, "高い山の頂上 → ", "high mountain"); strings.Count(s.Text(), "English draft") != 1 {
		t.Errorf("the far-fetched reading has English too:\n%s", s.Text())
	}
}

func TestCorrectionOutlivesARebuildAndCanBeUndone(t *testing.T) {
	s, p := start(t, "白い門の下")
	s.Tap("This one is right")
	shows(t, s, "白い modifies 下", "You chose this reading.")
	s.Language = wording.Japanese
	s.Show(p)
	shows(t, s, "「白い」は「下」にかかります")
	s.Tap("訂正を取り消す")
	shows(t, s, "「白い」は「門」にかかります")
}

func TestStepsThroughAText(t *testing.T) {
	s, p := start(t, "白い門の下で待つ。\n大きい木のそばで休む。")
	s.Tap("Next")
	shows(t, s, "2 / 2", "大きい modifies 木", "やすむ")
	p.editor.Replace(0, p.editor.Len(), "雨だ。")
	p.step(1) // while the analysis is still of the older text
	s.Settle()
	shows(t, s, "no phrase of the form", "あめだ")
}

func TestExplainsEmptyAndEnglishText(t *testing.T) {
	s, p := start(t, "a long night")
	shows(t, s, "There is no Japanese here")
	p.Receive("")
	s.Settle()
	s.Tap("Try an example")
	shows(t, s, "［赤い屋根］の家", "house with a red roof")
}
