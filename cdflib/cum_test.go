package cdflib

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/ogive-go/ogive/asm"
)

// The cum routines are behind each Solve for P and Q. C calls them with no check of their arguments.
func TestCumRoutinesWithUncheckedArguments(t *testing.T) {
	tails := func(p, q float64) string { return fmt.Sprint(p, q) }
	for want, all := range map[string][]string{
		"0 1": {
			tails(asm.Cumbet(-1, 2, 2, 3)), tails(asm.Cumchi(-1, 3)), tails(asm.Cumchn(-1, 3, 2)), tails(asm.Cumf(-1, 3, 4)),
			tails(asm.Cumfnc(-1, 3, 4, 2)), tails(asm.Cumgam(-1, 3)), tails(asm.Cumnor(-inf)), tails(asm.Cumt(-inf, 3)),
			tails(asm.Cumtnc(-inf, 3, 1)), tails(asm.Cumbin(-1, 5, 0.5, 0.5)), tails(asm.Cumnbn(-2, 5, 0.5, 0.5)), tails(asm.Cumpoi(-1, 2)),
		},
		"1 0": {
			tails(asm.Cumbet(2, -1, 2, 3)), tails(asm.Cumbin(6, 5, 0.5, 0.5)), tails(asm.Cumbin(0, 0, 0.5, 0.5)), tails(asm.Cumchi(inf, 3)),
			tails(asm.Cumnbn(2, 0, 0.5, 0.5)), tails(asm.Cumnor(inf)), tails(asm.Cumpoi(2, 0)), tails(asm.Cumtnc(inf, 3, 1)),
		},
		"NaN NaN": {
			tails(asm.Cumbet(0.5, nan, 2, 3)), tails(asm.Cumbet(0.5, 0.5, -2, 3)), tails(asm.Cumbin(2, nan, 0.5, 0.5)),
			tails(asm.Cumbin(6, 5, nan, 0.5)), tails(asm.Cumchi(1, -3)), tails(asm.Cumchn(1, 3, -2)), tails(asm.Cumf(1, 0, 4)),
			tails(asm.Cumfnc(nan, 3, 4, 2)), tails(asm.Cumgam(1, -3)), tails(asm.Cumnbn(2, -1, 0.5, 0.5)), tails(asm.Cumnor(nan)),
			tails(asm.Cumpoi(2, nan)), tails(asm.Cumpoi(2, -1)), tails(asm.Cumt(1, 0)), tails(asm.Cumtnc(1, 3, nan)),
		},
	} {
		for i, got := range all {
			assert.Equal(t, want, got, "case %d", i)
		}
	}
}
