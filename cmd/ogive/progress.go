package main

import (
	"fmt"
	"io"
	"time"
)

const progressInterval = 100 * time.Millisecond

// A progress is a line on the terminal that is written over as the rows go by.
type progress struct {
	terminal io.Writer // nil if nothing is to be shown
	source   *input
	shown    time.Time
	width    int
}

func (e *evaluation) newProgress(source *input) *progress {
	p := &progress{source: source}
	// Rows that go to the terminal show their own progress, and would be garbled.
	if e.terminal(e.stderr) && !(isStandardStream(e.out) && e.terminal(e.stdout)) {
		p.terminal = e.stderr
	}
	return p
}

func (p *progress) show(rows int64) {
	if p.terminal == nil || time.Since(p.shown) < progressInterval {
		return
	}
	line := fmt.Sprintf("ogive: %d rows", rows)
	if p.source.size > 0 {
		line += fmt.Sprintf(", %d%%", 100*p.source.stored.count/p.source.size)
	}
	fmt.Fprint(p.terminal, "\r"+line)
	p.shown, p.width = time.Now(), len(line)
}

func (p *progress) erase() {
	if p.width > 0 {
		fmt.Fprintf(p.terminal, "\r%*s\r", p.width, "")
	}
}
