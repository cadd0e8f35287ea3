// Package pathtest runs a test on every path that the machine has.
package pathtest

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive"
)

// Each runs body as a subtest on each available path, and then restores the
// active one. A path that the machine or the build lacks appears as a skipped
// subtest.
//
// The path belongs to the whole process, so t must not be a parallel test.
func Each(t *testing.T, body func(t *testing.T)) {
	t.Helper()
	start := ogive.Active()
	defer func() { require.NoError(t, ogive.Use(start)) }()

	for _, path := range []ogive.Path{ogive.Generic, ogive.AVX2, ogive.AVX512, ogive.NEON} {
		t.Run(path.String(), func(t *testing.T) {
			if err := ogive.Use(path); err != nil {
				t.Skip(err)
			}
			body(t)
		})
	}
}
