package stopwatch

import (
	"time"

	"golang.org/x/sys/unix"
)

// Clock says what the times are of.
const Clock = "the thread's CPU time"

func now() time.Duration {
	var t unix.Timespec
	if err := unix.ClockGettime(unix.CLOCK_THREAD_CPUTIME_ID, &t); err != nil {
		panic(err)
	}
	return time.Duration(t.Nano())
}
