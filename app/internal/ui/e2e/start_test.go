//go:build window && linux

package e2e

import (
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"
)

// cpuSeconds is the processor time that the program has used, drawing included.
func (p *program) cpuSeconds() float64 {
	stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", p.process.Process.Pid))
	_, rest, _ := strings.Cut(string(stat), ") ")
	fields := strings.Fields(rest)
	user, _ := strconv.Atoi(fields[11])
	system, _ := strconv.Atoi(fields[12])
	return float64(user+system) / 100
}

func (p *program) megabytes(field string) float64 {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.process.Process.Pid))
	kilobytes, _ := strconv.Atoi(string(regexp.MustCompile(field + `:\s*(\d+)`).FindSubmatch(status)[1]))
	return float64(kilobytes) / 1024
}

// settle waits until the program has nothing more to do.
func (p *program) settle() {
	p.eventually("the program comes to rest", func() bool {
		before := p.cpuSeconds()
		time.Sleep(3 * time.Second)
		return p.cpuSeconds()-before < 0.1 // Fyne polls for events even at rest
	})
}

func (p *program) report(b *testing.B) {
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(p.cpuSeconds(), "cpu-s-to-window")
	p.settle()
	b.ReportMetric(p.cpuSeconds(), "cpu-s-to-rest")
	b.ReportMetric(p.megabytes("VmHWM"), "peak-MB")
	time.Sleep(15 * time.Second) // it frees memory after a rest
	b.ReportMetric(p.megabytes("VmRSS"), "rest-MB")
	p.crash()
}

// BenchmarkStart measures whole runs of the program; use -benchtime 1x.
func BenchmarkStart(b *testing.B) {
	d := newDesktop(b)
	b.Run("first, with the sample", func(b *testing.B) {
		if err := os.RemoveAll(d.home); err != nil {
			b.Fatal(err)
		}
		d.start().report(b)
	})
	b.Run("later", func(b *testing.B) { d.start().report(b) })
	b.Run("later, with 20000 words and Japanese", func(b *testing.B) {
		var text strings.Builder
		text.WriteString("I want to 環境を守る.\n")
		for n := range 1000 {
			fmt.Fprintf(&text, "When we walked home through the quiet park at %d I saw fox near the old gate by the river.%c", n, " \n"[n%5/4])
		}
		d.start(d.file(text.String())).report(b)
	})
}
