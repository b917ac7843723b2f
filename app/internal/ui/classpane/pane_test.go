package classpane

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/shell"
	"eisaku/app/internal/ui/shell/shelltest"
	"eisaku/engine/check"
	"eisaku/engine/report"
	"eisaku/resources/wording"
)

// goedChecker flags "goed", and waits at "forever" until it is cancelled.
type goedChecker struct{}

func (goedChecker) Check(ctx context.Context, text string, _ check.Options) ([]check.Finding, error) {
	if strings.Contains(text, "forever") {
		<-ctx.Done()
	}
	at := strings.Index(text, "goed")
	if at < 0 {
		return nil, nil
	}
	span := check.Span{Start: at, End: at + 4}
	return []check.Finding{{Span: span, Mark: span, Replacement: "went", Type: check.VerbForm, Reason: wording.Text{EN: "It is irregular."}}}, nil
}

func start(t *testing.T, files map[string]string) (*shelltest.Screen, *pane) {
	s := shelltest.New(t)
	p := New(s.Host).(*pane)
	p.checker = func() (report.Checker, error) { return goedChecker{}, nil }
	s.Path = t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(s.Path, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	s.Show(p)
	return s, p
}

func wantShown(t *testing.T, s *shelltest.Screen, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(s.Text(), want) {
			t.Fatalf("%q is not shown in:\n%s\nerrors: %v", want, s.Text(), s.Errors)
		}
	}
}

func first[T fyne.CanvasObject](t *testing.T, p *pane) (found T) {
	t.Helper()
	for _, object := range test.LaidOutObjects(p.root) {
		if found, ok := object.(T); ok {
			return found
		}
	}
	t.Fatalf("no %T", found)
	return found
}

func TestMarkRejectAndSave(t *testing.T) {
	s, p := start(t, map[string]string{"Aoi.txt": "I goed home.", "Ken.txt": "We goed out.", "Mari.jtd": "x"})
	s.Tap("Open a folder")
	wantShown(t, s, "Errors: 2", "Aoi", "It is irregular.")
	s.Tap("Not marked: 1. See why")
	wantShown(t, s, "Mari.jtd is an Ichitaro document")

	p.list.Select(1)
	wantShown(t, s, "goed → went")
	first[*widget.Check](t, p).SetChecked(false)
	s.Tap("Thorough")
	wantShown(t, s, "To correct: 0")
	if !p.Unsaved() || p.TextToSend() != "I goed home." {
		t.Errorf("unsaved %v, text %q", p.Unsaved(), p.TextToSend())
	}

	s.Tap("HTML")
	s.Tap("Save the report…")
	s.Tap("Open all copies to print")
	if page, err := os.ReadFile(s.Launched[0]); strings.Count(string(page), "<rt>went") != 1 || p.Unsaved() {
		t.Errorf("unsaved %v, %v, page %s", p.Unsaved(), err, page)
	}
	s.Language = wording.Japanese
	s.Show(p)
	wantShown(t, s, "2 人分の添削を保存しました。", "誤り 1 か所")
	s.Tap("ヒントのみ")
	wantShown(t, s, "もう一度保存してください。")
}

func TestChoosingAnotherColumnMarksAgain(t *testing.T) {
	s, p := start(t, map[string]string{"a.csv": "Name,First,Second\nAoi,I like to walk in the park.,I goed.\n"})
	s.Path = filepath.Join(s.Path, "a.csv")
	s.Tap("Open a table")
	wantShown(t, s, "B: First", "Errors: 0")
	first[*widget.Select](t, p).SetSelected("C: Second")
	s.Settle()
	wantShown(t, s, "C: Second", "Errors: 1")
}

func TestCancelAndFailureKeepTheClass(t *testing.T) {
	s, p := start(t, map[string]string{"Aoi.txt": "I goed home.", "Ken.txt": "I wait forever."})
	p.Open([]string{filepath.Join(s.Path, "Aoi.txt")})
	s.Settle()
	p.Open([]string{s.Path})
	s.CancelProgress()
	s.Settle()
	p.Open([]string{t.TempDir()})
	s.Settle()
	wantShown(t, s, "Essays: 1")
	if s.Status.EN != "Stopped." || len(s.Errors) != 1 {
		t.Errorf("status %q, errors %v", s.Status.EN, s.Errors)
	}
}

func TestKeysWalkThroughTheClass(t *testing.T) {
	s, p := start(t, map[string]string{"Aoi.txt": "I goed home.", "Ken.txt": "We ran."})
	s.Tap("Open a folder")
	for _, step := range []struct {
		key  fyne.KeyName
		want string
	}{{fyne.KeyDown, "I goed home."}, {fyne.KeyEnd, "We ran."}, {fyne.KeyDown, "We ran."}, {fyne.KeyUp, "I goed home."}, {fyne.KeyHome, ""}} {
		s.Window().Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: step.key})
		if got := p.TextToSend(); got != step.want {
			t.Fatalf("after %s: %q, want %q", step.key, got, step.want)
		}
	}
}

func untickFirst(t *testing.T, p *pane) {
	t.Helper()
	p.list.Select(1)
	first[*widget.Check](t, p).SetChecked(false)
}

func TestReopeningKeepsSavedDecisionsOnly(t *testing.T) {
	s, p := start(t, map[string]string{"Aoi.txt": "I goed home."})
	s.Tap("Open a folder")
	untickFirst(t, p)
	s.Tap("Open a folder")
	wantShown(t, s, "Errors: 1")
	untickFirst(t, p)
	s.Tap("Save the report…")
	if err := os.WriteFile(filepath.Join(s.Path, "Late.txt"), []byte("We goed out."), 0o600); err != nil {
		t.Fatal(err)
	}
	s.Tap("Open a folder")
	wantShown(t, s, "Essays: 2", "Errors: 1")
}

func TestADraftRestoresColumnsAndDecisions(t *testing.T) {
	s, p := start(t, map[string]string{"a.csv": "Name,First,Second\nAoi,I like to walk in the park.,I goed.\n"})
	table := filepath.Join(s.Path, "a.csv")
	stored := shell.Draft{Text: fmt.Sprintf(`{"paths":[%q],"columns":{"essay":2,"name":0,"number":-1},`+
		`"rejected":[{"essay":"965eef8cc8b8868ae9f6930bd8053532","start":2,"end":6,"replacement":"went"}],"selected":1}`, table)}
	p.Restore(stored)
	s.Settle()
	wantShown(t, s, "goed → went", "To correct: 0")
	if !p.Unsaved() || p.Draft() != stored {
		t.Errorf("unsaved %v, draft %v", p.Unsaved(), p.Draft())
	}
}

func TestADraftWaitsForEssaysThatWereAway(t *testing.T) {
	s, p := start(t, map[string]string{"Aoi.txt": "I goed home."})
	s.Tap("Open a folder")
	untickFirst(t, p)
	left := p.Draft()

	s, p = start(t, map[string]string{"Aoi.txt": "I goed home."})
	p.Restore(shell.Draft{Text: strings.Replace(left.Text, `"],`, `-gone"],`, 1)})
	s.Settle()
	s.Tap("Open a folder")
	wantShown(t, s, "Errors: 0")
	if len(s.Errors) != 1 {
		t.Errorf("errors %v", s.Errors)
	}
}

func TestTheSelectedPupilStaysInViewWhenASettingChanges(t *testing.T) {
	files := map[string]string{}
	for i := range 40 {
		files[fmt.Sprint(i, ".txt")] = "We ran."
	}
	s, p := start(t, files)
	s.Tap("Open a folder")
	p.list.Select(40)
	s.Tap("Hints only")
	if p.selected != 40 || p.list.GetScrollOffset() == 0 {
		t.Errorf("row %d, offset %v", p.selected, p.list.GetScrollOffset())
	}
}
