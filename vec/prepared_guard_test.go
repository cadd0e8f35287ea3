//go:build unix

package vec_test

import "testing"

func TestPreparedBetweenGuardPages(t *testing.T) { eachPathAndTable(t, betweenGuardPages) }
