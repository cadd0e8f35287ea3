package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestWhereKeepsRows(t *testing.T) {
	const table = "Title\nid,x,q\na,4,1\n# note,,\nb,-1,0\n\nc,<1,NA\nd,NA,2\ne,-9,nan\nf,9,1e-400\nTotal,-1,0"
	for arguments, want := range map[string]string{
		"--where @q>0.5":                  "id,x,q\na,4,1\n# note,,\n\nd,NA,2\n",
		"--where @q>0.5 --where @q<2":     "id,x,q\na,4,1\n# note,,\n\n",
		"--where @q sqrt(@x) --as r":      "id,x,q,r\na,4,1,2\n# note,,\n\nd,NA,2,NA\nf,9,1e-400,3\n",
		"--where sqrt(-@q)>1 @x+1 --as r": "id,x,q,r\n# note,,\n\n",
		"--where @q==2 ndtr 0 --as r":     "id,x,q,r\n# note,,\n\nd,NA,2,0.5\n",
		"--where @q==0":                   "id,x,q\n# note,,\nb,-1,0\n\nTotal,-1,0\n",
	} {
		status, stdout, stderr := executeOn(table, "eval "+arguments)
		assert.Zero(t, status, arguments)
		assert.Empty(t, stderr, arguments)
		assert.Equal(t, "Title\n"+want, stdout, arguments)
	}
}

func TestWhereAcrossBatches(t *testing.T) {
	table, want := []byte("i\tk\n"), []byte("i\tk\tr\n")
	for i := range 30_000 {
		table = fmt.Appendf(table, "%d\t%d\n", i, i%3)
		if i%3 == 1 {
			want = fmt.Appendf(want, "%d\t1\t%d\n", i, i+1)
		}
	}
	_, stdout, stderr := executeOn(string(table), "eval @i+@k --as r --where @k==1")
	assert.Empty(t, stderr)
	assert.True(t, string(want) == stdout)
}

func TestWarningsCountOnlyKeptRows(t *testing.T) {
	_, _, stderr := executeOn("x,k\n-1,0\n4,1\n-4,1\n", "eval sqrt(@x) --where @k")
	assert.Contains(t, stderr, "NaN in 1 of 2 results, first on line 4")
	status, _, stderr := executeOn("x,k\n?,0\n4,1\n!,1\n", "eval sqrt(@x) --where @k")
	assert.Equal(t, 1, status)
	assert.Contains(t, stderr, `line 4, column 1 (x): "!"`)
}

func TestWhereAndNpyNeedTheRightInput(t *testing.T) {
	for arguments, want := range map[string]string{
		"ndtr 1,2 --where 1>0":     "has no column",
		"ndtr 1,2 --where @x>0":    "beside a column, give one number",
		"ndtr @u.npy --where @x>0": "an array has none",
		"--where @u.npy>0":         "an array has none",
		"--where @x> ":             "--where: character",
		"--where @x>0 --as y":      "adds no column",
		"ndtr @x --out z.npy":      "a table is written as text",
	} {
		status, _, stderr := executeOn("x\n1\n", "eval "+arguments)
		assert.Equal(t, 2, status, arguments)
		assert.Contains(t, stderr, want)
	}
}

func TestAPercentageNear0Or1KeepsItsDigits(t *testing.T) {
	_, stdout, _ := executeOn("p\n1e-400%\n", "eval log10(@p) --as r")
	assert.Equal(t, "p,r\n1e-400%,-402", strings.TrimSpace(stdout))
	_, stdout, _ = executeOn("p\n99.999999999999999999%\n", "eval round(log10(1-@p)) --as r")
	assert.Equal(t, "p,r\n99.999999999999999999%,-20", strings.TrimSpace(stdout))
}
