package main

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/cmd/ogive/internal/formula"
	"github.com/ogive-go/ogive/ufunc"
	"github.com/ogive-go/ogive/vec"
)

// lastColumn runs eval on a table of tabs that must give no warning, and returns the new cells.
func lastColumn(t *testing.T, table, arguments string) []float64 {
	t.Helper()
	status, stdout, stderr := executeOn(table, "eval "+arguments)
	require.Empty(t, stderr, arguments)
	require.Zero(t, status, arguments)
	var cells string
	for _, line := range strings.Split(stdout, "\n")[1:] {
		cells += " " + line[strings.LastIndexByte(line, '\t')+1:]
	}
	return numbers(t, strings.ReplaceAll(cells, ",", "."), 64)
}

// The figures are from mpmath, at 60 digits.
func TestAnAnalystsFormulas(t *testing.T) {
	const (
		effects = "BETA\tSE\tN\n0.3\t0.1\t100\n-0.05\t0.04\t250\n"
		strong  = "BETA\tSE\n1.2\t0.02\n-1.2\t0.02\n"
		tiny    = "id\tP\na\t3e-1255\nb\t1.2E-320\n"
		commas  = "id\tP\na\t3,0e-1255\nb\t1,2E-320\n"
		logs    = "id\tLOG10P\na\t400\n"
	)
	chiSquares := []float64{5768.1793177858556, 1465.5468875852738}
	for _, c := range []struct {
		table, arguments string
		want             []float64
	}{
		{effects, "2*t.sf(abs(@beta/@se),@n-2)", []float64{0.0034232644637296138, 0.21247780586050778}},
		{strong, "-log10(2*norm.sf(abs(@beta/@se)))", []float64{783.60639916844673, 783.60639916844673}},
		{tiny, "chi2.isf @P 1", chiSquares},
		{commas, "chi2.isf @P 1", chiSquares},
		{tiny, "chdtri 1 @P", chiSquares},
		{tiny, "ndtri(@P/2)^2", chiSquares},
		{tiny, "2*gammainccinv(0.5,@P)", chiSquares},
		{tiny, "2*erfcinv(@P)^2", chiSquares},
		{tiny, "-log10(@P) --na 0", []float64{1255 - math.Log10(3), 320 - math.Log10(1.2)}},
		{logs, "norm.isf(10^(-@LOG10P)/2)", []float64{42.826406491171178}},
		{logs, "norm.isf 10^(-@LOG10P)", []float64{42.810227206611341}},
		{logs, "log(igamc(3,5*@LOG10P))", []float64{-1985.4903422616423}},
		{logs, "log(norm.cdf(@LOG10P/40))", []float64{-7.6198530241605261e-24}},
	} {
		assert.InEpsilonSlice(t, c.want, lastColumn(t, c.table, c.arguments), 1e-14, c.arguments)
	}
	assert.InEpsilonSlice(t, chiSquares, numbers(t, output(t, "eval chi2.isf 3e-1255,1.2E-320 1"), 64), 1e-14)
}

// The figures are from mpmath, at 60 digits.
func TestProbabilitiesNearOneInTablesAndLists(t *testing.T) {
	const table, z = "t\tP\tC\tpercent\n85\t1e-20\t0.99999999999999999999\t99.999999999999999999%\n", 9.2623400897984076
	for arguments, want := range map[string]float64{
		"norm.ppf(t.cdf(@t,1384))": 50.288556, "norm.ppf(1-@P/2)": 9.336045, "1-(1-@P)^20000": 2e-16,
		"norm.ppf @C": z, "ndtri(@percent)": z, "1-@C": 1e-20, "@C<1": 1,
	} {
		assert.InEpsilon(t, want, lastColumn(t, table, arguments)[0], 1e-7, arguments)
	}
	assert.InDeltaSlice(t, []float64{0, z}, numbers(t, output(t, "eval ndtri 0.5,0.99999999999999999999"), 64), 1e-14)
	assert.Equal(t, []float64{1}, lastColumn(t, "id\tP\na\t1e-400\n", "1-@P"))
}

func TestResultsArePrintedPlainly(t *testing.T) {
	for text, want := range map[string]string{"205811055+1": "205811056", "-2*log(1)": "0", "10^-300": "1e-300"} {
		assert.Equal(t, want+"\n", output(t, "eval "+text))
		_, stdout, _ := executeOn("a\n1\n", "eval "+text+"*@a --as b")
		assert.Equal(t, "a,b\n1,"+want+"\n", stdout)
	}
}

func TestSciPysGammaNamesGetANote(t *testing.T) {
	for _, arguments := range []string{"gamma.cdf(5,2,3)", "gamma.cdf 5 2 3", "gamma.cdf(@x,2,3)"} {
		status, stdout, stderr := executeOn("x\n5\n", "eval "+arguments)
		assert.Zero(t, status)
		assert.Contains(t, stdout, "0.99999510556287") // 1 - 16/e^15
		assert.Regexp(t, `^ogive: note: the third argument of gamma.cdf is the rate.*SciPy's is loc.*\n$`, stderr)
	}
	output(t, "eval Gamma.cdf(5,2,3)+gamma.cdf(5,2)")
}

func TestExcelsNamesAreTranslated(t *testing.T) {
	for names, advice := range excelAdvice {
		for name := range strings.FieldsSeq(names) {
			status, _, stderr := execute("eval " + name + "(1,2,TRUE)")
			assert.Equal(t, 2, status, name)
			assert.Contains(t, stderr, name+" is Excel's name; write "+advice+"\n")
		}
		for _, name := range regexp.MustCompile(`\w+\.\w+`).FindAllString(advice, -1) {
			_, err := lookup(name)
			assert.NoError(t, err, names)
		}
	}
}

func TestTinyCellsAmongOrdinaryAndMissingOnes(t *testing.T) {
	const repeats = 6000 // several batches
	status, stdout, stderr := executeOn("P\n"+strings.Repeat("0.01\nNA\n1e-400\n1\n0\n", repeats), "eval -log10(@P) --as m")
	assert.Zero(t, status)
	assert.Empty(t, stderr)
	assert.True(t, stdout == "P,m\n"+strings.Repeat("0.01,2\nNA,NA\n1e-400,400\n1,0\n0,+Inf\n", repeats))
}

func TestEachNewColumnIsMissingOnlyWhereItsOwnCellsAre(t *testing.T) {
	const table, want = "a,b\n1,2\nNA,3\n4,\n.,NA\n5\n", "a,b,%s\n1,2,2,3,2\nNA,3,NA,NA,3\n4,,8,,\n.,NA,.,.,NA\n5,,10,,\n"
	for arguments, names := range map[string]string{
		"2*@a @a+@b max(@b,0)":                      `2*@a,@a+@b,"max(@b,0)"`,
		"2*@a --as x @a+@b --as y max(@b,0) --as z": "x,y,z",
	} {
		status, stdout, stderr := executeOn(table, "eval --pad "+arguments)
		assert.Zero(t, status, stderr)
		assert.Equal(t, fmt.Sprintf(want, names), stdout)
	}
}

func TestWarningsOfFormulas(t *testing.T) {
	const table = "z,P\n1,0\n60,0.5\n-2,1e-400\n70,1e-320\nnan,nan\n"
	for arguments, want := range map[string]string{
		"2*norm.sf(@z)":        "digits lost in 2 of 5 results, first on line 3; 2*norm.sf(@z) is too small for a float64, but keeps its digits inside a logarithm or a quantile, as in '-log10(2*norm.sf(@z))'",
		"erf @P":               "digits lost in 2 of 5 results, first on line 4; @P is too small for a float64, but keeps its digits inside a logarithm or a quantile, as in '-log10(@P)'",
		"pdtr(0.29*100*@z,30)": "a count is not quite whole in 4 of 5 results, first on line 2; 0.29*100*@z is 28.999999999999996, so write round(0.29*100*@z) if 29 is meant",
		"1+sqrt(@z)":           "NaN in 1 of 5 results, first on line 4; sqrt(@z) has no value for -2",
		"2*ndtri(@z)":          "NaN in 3 of 5 results, first on line 3; Ndtri needs p in [0, 1]",
	} {
		status, _, stderr := executeOn(table, "eval "+arguments)
		assert.Zero(t, status)
		assert.Equal(t, "ogive: warning: "+want+"\n", stderr)
	}
	assert.Equal(t, "0\n0.5\n", output(t, "eval ndtr -60:0:2"), "a range gives no warning")
	_, _, stderr := executeOn(table, "eval 2*@P ndtr(-@z)")
	assert.Regexp(t, `^ogive: warning: digits lost in 4 of 10 results, first on line 3; ndtr.*\n$`, stderr)
}

func TestWrongFormulas(t *testing.T) {
	for arguments, want := range map[string]string{
		"2*pnorm(@z)":           "character 3 of the formula: unknown function \"pnorm\"; did you mean Normal.CDF?",
		"'2*norm.sf(@z, 1)'":    "as it does in cmd.exe",
		"ndtr '2*@z'":           "as it does in cmd.exe",
		"2 * @z":                "its own single quotes",
		"log10 @z":              "log10 is for formulas",
		"@z/2 @z/3 --as half":   "give --as 2 times",
		"@z/2 @z/2":             "two new columns are called",
		"@z*@u.npy":             "cannot be mixed",
		"@u.npy @v.npy":         "several formulas are for a table",
		"ndtr @z/2":             "put it in brackets: '(@z/2)'",
		"@z/2 --as h @h --as k": `there is no column "h" yet`,
	} {
		status, stdout, stderr := executeOn("z\n1\n", "eval "+arguments)
		assert.NotZero(t, status, arguments)
		assert.Empty(t, stdout, arguments)
		assert.Contains(t, stderr, want)
	}
	assert.Contains(t, evalUsage, fmt.Sprintf("up to %d characters, nested up to %d deep", formula.MaxLength, formula.MaxDepth))
}

func TestABadCellUnderAFormulaHarmsNoFile(t *testing.T) {
	t.Chdir(t.TempDir())
	table := "a,b\n" + strings.Repeat("1,2\n", 20000) + "1,x\n"
	save(t, "t.csv", table)
	status, _, stderr := execute("eval 2*@a @a/@b --in t.csv --out t.csv")
	assert.Equal(t, 1, status)
	assert.Contains(t, stderr, "line 20002, column 2 (b)")
	assert.True(t, table == contents(t, "t.csv"))
}

func TestFormulasOnArrays(t *testing.T) {
	t.Chdir(t.TempDir())
	const rows, width = 7, arrayBatch/3 + 1 // batches end within rows
	x, scale := make([]float64, width), make([]float32, rows)
	for j := range x {
		x[j] = float64(j) / width
	}
	var quotients []float64
	for i := range scale {
		scale[i] = float32(i + 1)
		for _, v := range x {
			quotients = append(quotients, -v/float64(scale[i]))
		}
	}
	saveArray(t, "x.npy", ufunc.Of(x))
	saveArray(t, "the-scale.npy", ufunc.Of(scale, rows, 1))
	output(t, `eval erf(-@x.npy/@"the-scale.npy") --out y.npy`)
	got, err := readNpy("y.npy")
	require.NoError(t, err)
	assert.Equal(t, ufunc.Of(vec.Erf(nil, quotients), rows, width), got)

	_, _, stderr := execute(`eval ndtr(-3*@"the-scale.npy")`)
	assert.Contains(t, stderr, "3 of 7 results, first at index [4 0]; ndtr(-3*@\"the-scale.npy\") is too small for a float32")

	saveArray(t, "mu.npy", ufunc.Of([]float64{0, 1}, 2, 1))
	const z = 42.810227206611341 // from mpmath
	assert.InDeltaSlice(t, []float64{0, z, 1, z + 1}, numbers(t, output(t, "eval norm.isf 0.5,1e-400 @mu.npy"), 64), 1e-13)
}
