package main

import (
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/ogive-go/ogive/cmd/ogive/internal/atomicfile"
)

// writeOutput lets produce write to standard output or to path.
func writeOutput(path string, stdout io.Writer, produce func(io.Writer) error) error {
	if isStandardStream(path) {
		return produce(stdout)
	}
	stream, err := atomicfile.OpenStream(path)
	if err != nil {
		return err
	}
	if stream == nil {
		return replaceFile(path, produce)
	}
	defer stream.Close()
	return fill(stream, produce)
}

// replaceFile writes a file that appears only if all goes well.
func replaceFile(path string, produce func(io.Writer) error) error {
	signals := catchSignals()
	defer signal.Stop(signals)
	file, err := atomicfile.Create(path)
	if err != nil {
		return err
	}
	defer file.Discard()

	// produce may be waiting for input when a signal comes, so it is left behind.
	done := make(chan error, 1)
	go func() { done <- fill(file, produce) }()
	select {
	case s := <-signals:
		return interruption{s}
	case err = <-done:
	}

	// Ctrl-C also stops the program that feeds a pipe, whose output then seems to
	// end well. Stop returns only once any pending signal has been delivered.
	signal.Stop(catchSignals())
	select {
	case s := <-signals:
		return interruption{s}
	default:
	}
	if err != nil {
		return err
	}
	return file.Commit()
}

// fill writes the file and closes it.
func fill(file io.WriteCloser, produce func(io.Writer) error) error {
	if err := produce(file); err != nil {
		return err
	}
	return file.Close()
}

// An interruption is a signal that ended the command.
type interruption struct{ os.Signal }

func (interruption) Error() string { return "interrupted; the output file is as it was" }

// status is the exit status that shells give for the signal.
func (i interruption) status() int {
	number, _ := i.Signal.(syscall.Signal)
	return 128 + int(number)
}

// catchSignals catches the signals that ask a program to end, except those that it
// was told to ignore, as by nohup.
func catchSignals() chan os.Signal {
	signals := make(chan os.Signal, 1)
	for _, s := range endSignals {
		if !signal.Ignored(s) {
			signal.Notify(signals, s)
		}
	}
	return signals
}
