//go:build !linux

package stopwatch

import "time"

// Clock says what the times are of.
const Clock = "elapsed time"

var epoch = time.Now()

func now() time.Duration { return time.Since(epoch) }
