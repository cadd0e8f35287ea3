package page

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/workload"
)

func TestBreakEven(t *testing.T) {
	assert.Equal(t, "2600", breakEven(25_001, 10))
	assert.Equal(t, "never", breakEven(25_001, 0))
}

func TestPreparedTablesHaveEveryCell(t *testing.T) {
	var text strings.Builder
	require.NoError(t, WritePrepared(&text, workload.Schedule{Rounds: 1}))
	assert.Regexp(t, `\n\| StudentsT.Quantile \(nu=7.5\)( \| [\d.]+){4} \| \w+ \|\n`, text.String())
	assert.Regexp(t, `\n\| Poisson \(mean=30\)( \| [\d.]+){3} \|\n`, text.String())
}
