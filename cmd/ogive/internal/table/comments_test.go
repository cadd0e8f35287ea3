package table

import (
	"io"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestRowsThatStartWithANumberSign(t *testing.T) {
	marked("order,t«,p»\n#1001,1«,2»\n# a, b, c\n#1002,2«,4»\n").check(t, "t", Options{})
	marked("#order;t«;p»\n#1001;1,5«;3»\n").check(t, "t", Options{})
	marked("order,t«,p»\n#1001,1«,2»,\n#1002,2«,4»,\n").check(t, "t", Options{})
	marked("#1001,1«,2»\n#1002,2«,4»\n").check(t, "2", Options{NoHeader: true})
	marked("order,t,x«,p»\n#1001,1«,,2»\n#1002,2,3«,4»\n").refused(t, "t", "line 2, column 3: the header has 3", Options{Pad: true})
	assert.Contains(t, marked("order\tt«\tp»\n#1\t100«\t200»\n#2\t2.500«\t5»\n").notes(t, "t", Options{}), "separates thousands")

	_, err := doubled(strings.NewReader("order,t\n#1001,1\n#1002,1,200\n"), "t", Options{})
	assert.ErrorContains(t, err, "line 3, column 3: the header has 2 fields")
	_, err = doubled(strings.NewReader("#order,z\n#1001,1\n#1002,2\n"), "t", Options{})
	assert.ErrorContains(t, err, `line 1 has "#order", "z"`)
}

func TestTheHeaderIsFoundAmongManyComments(t *testing.T) {
	comments := strings.Repeat("# the t values, one\n##a\n", 2*sampleReach)
	for _, text := range []string{
		comments + "id,t«,p»\n" + comments + "a,1«,2»\n",
		comments + "#id,t«,p»\n#units,none,\t-\na,1«,2»\n",
		comments + "#id;t«;p»\n" + strings.Repeat("#1;1,5«;3»\n", 50),
	} {
		marked(text).check(t, "t", Options{})
	}
}

func TestCommentsMayBeLongerThanTheWindow(t *testing.T) {
	if testing.Short() {
		t.Skip("reads over 16 MB")
	}
	const lines = MaxLine/1000 + 500
	comments := strings.Repeat("# t "+strings.Repeat("x", 995)+"\n", lines)
	for _, o := range []Options{{}, {HeaderLine: lines + 1}} {
		got, err := doubled(strings.NewReader(comments+"#id,t\na,1\n"), "t", o)
		require.NoError(t, err)
		assert.True(t, got == comments+"#id,t,p\na,1,2\n")
	}
	_, err := doubled(strings.NewReader(comments+"id,t\na,x\n"), "t", Options{})
	assert.ErrorContains(t, err, "line 17279, column 2")
}

// A line must cost no record in the sample, and no message that is then dropped.
func TestNumberSignsTakeNoMemory(t *testing.T) {
	for _, parts := range [][3]string{
		{"order,t\n", "#1001,1.5\n", ""},
		{"#order,t\n", "#A17,1.5\n", ""},
		{"", "# t is a statistic\n", "id,t\na,1\n"},
		{"id,x,t\n", "# \",\"\n", "a,b,1\n"},
	} {
		allocations := func(lines int) uint64 {
			text := parts[0] + strings.Repeat(parts[1], lines) + parts[2]
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			table, err := Open(strings.NewReader(text), []string{"t"}, Options{})
			require.NoError(t, err)
			require.NoError(t, table.Append(io.Discard, doubling))
			runtime.ReadMemStats(&after)
			return after.Mallocs - before.Mallocs
		}
		assert.Less(t, allocations(50_000), allocations(10_000)+4000, parts)
	}
}
