package main

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/catalog"
)

func execute(commandLine string) (status int, stdout, stderr string) {
	return executeOn("", commandLine)
}

func executeOn(stdin, commandLine string) (status int, stdout, stderr string) {
	var out, errOut strings.Builder
	status = run(strings.Fields(commandLine), console{strings.NewReader(stdin), &out, &errOut, isTerminal})
	return status, out.String(), errOut.String()
}

// output runs a command line that must succeed without a warning.
func output(t *testing.T, commandLine string) string {
	t.Helper()
	status, stdout, stderr := execute(commandLine)
	require.Empty(t, stderr, commandLine)
	require.Zero(t, status, commandLine)
	return stdout
}

func TestHelp(t *testing.T) {
	for _, commandLine := range []string{"help", "-h", "--help", "help list", "bench -h"} {
		assert.Equal(t, usage, output(t, commandLine))
	}
}

func TestHelpOnATopic(t *testing.T) {
	assert.Equal(t, evalUsage, output(t, "eval --help"))
	assert.Regexp(t, `\n  binomial +--k\|s  --n\|xn  --p\|pr\n`, output(t, "help solve"))
	assert.Contains(t, output(t, "help poisson"), "--lambda")
	assert.Contains(t, output(t, "help cdfn"), "sigma in (0, +Inf), by default 1\n")
	for _, f := range catalog.All() {
		text := output(t, "help "+strings.ToLower(f.Name))
		for _, want := range append([]string{f.Name + "(", f.Summary, f.Args[0].Domain.String(), fmt.Sprint(f.Bound, " ULP")}, f.Aliases...) {
			assert.Contains(t, text, want)
		}
	}
}

func TestHelpOnADistributionListsItsMethods(t *testing.T) {
	for _, f := range catalog.All() {
		if receiver, _, isMethod := strings.Cut(f.Name, "."); isMethod {
			assert.Contains(t, output(t, "help "+receiver), "\n"+f.Name+"(")
		}
	}
	assert.Equal(t, output(t, "help StudentsT"), output(t, "help t"))
	assert.Equal(t, output(t, "help Hypergeometric"), output(t, "help hypergeom"))
	assert.NotContains(t, output(t, "help Binomial"), "NegativeBinomial")
}

func TestNoTwoArgumentsShowTheSameName(t *testing.T) {
	for _, commandLine := range []string{"help Binomial.Quantile", "help binom", "list"} {
		assert.Contains(t, output(t, commandLine), "Binomial.Quantile(p, n, p_success)")
	}
	assert.Contains(t, output(t, "eval nbinom.ppf 0.5 3 0.25 --table"), "p\tn\tp_success\t")
}

func TestVersion(t *testing.T) {
	assert.Regexp(t, `^ogive (v\S+|\(devel\)) \(.*go.+ \w+/\w+\)\n$`, output(t, "--version"))
}

func TestExamplesInTheUsageRun(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "results.tsv", "gene\tt\nMYC\t2.5\n")
	output(t, "eval ndtr -1,0,1 --out u.npy")

	_, examples, _ := strings.Cut(usage, "Examples:")
	matches := regexp.MustCompile(`(?m)^  ogive (.*)$`).FindAllStringSubmatch(examples, -1)
	require.NotEmpty(t, matches)
	for _, match := range matches {
		assert.Equal(t, strings.Contains(match[1], "--out"), output(t, match[1]) == "", match[1])
	}
	assert.FileExists(t, "z.npy")
}

func TestWrongCommandLines(t *testing.T) {
	for commandLine, want := range map[string]string{
		"":                           "Usage:",
		"evaluate":                   `unknown command "evaluate"`,
		"erf 1":                      `try "ogive eval erf ..."`,
		"list erf":                   "list takes no arguments",
		"cpu avx2":                   "cpu takes no arguments",
		"bench erff":                 `unknown function "erff"; did you mean Erf?`,
		"bench cdfnc":                "Cdfnc has no benchmark",
		"eval":                       "eval needs a function",
		"eval ndrti 0.5":             `unknown function "ndrti"; did you mean Ndtri?`,
		"eval gamma.ppf 0.5 2":       "did you mean Gamma.Quantile? It is called as Gamma.Quantile(p, shape, rate=1)",
		"eval qnorm 0.5":             "did you mean Normal.Quantile?",
		"eval qlnorm 0.5":            `unknown function "qlnorm"; "ogive list"`,
		"eval StudentsT 1 2":         "StudentsT is a distribution; choose one of its methods, such as StudentsT.CDF",
		"eval erf a.npz:u":           "write @a.npz:u",
		"--version 2":                "takes no arguments",
		"eval --tabel erf 1":         "unknown option --tabel",
		"eval cdfn":                  "Cdfn(x, mu=0, sigma=1) needs values for x",
		"eval erf 1 2":               "too many arguments for Erf(x)",
		"eval cdfn 1 one":            `argument mu of Cdfn: "one" is not a number`,
		"eval erf 1,,2":              "a number is missing",
		"eval erf 1e999":             "1e999 is too large for a float64",
		"eval erf32 1e99":            "1e99 is too large for a float32",
		"eval erf 0:1":               `"0:1" is not a range`,
		"eval erf 0:x:3":             `range "0:x:3": "x" is not a number`,
		"eval erf 0:inf:3":           "the ends must be finite",
		"eval erf nan:1:3":           "the ends must be finite",
		"eval erf 0:1:0":             "a whole number from 1",
		"eval erf 0:1:0.1":           "a whole number from 1",
		"eval erf 0:1:nan":           "a whole number from 1",
		"eval erf 0:1:1e30":          "a whole number from 1",
		"eval erf 0:1:9e15,0:1:9e15": "more than 2^53 values",
		"eval cdfn 1,2 0 1:2:3":      "sigma has 3 values, but x has 2",

		"help nbdtirk":                       "did you mean Nbdtrik?",
		"eval erf @":                         "@ needs the name",
		"eval erf t --in a.csv":              "write @t",
		"eval erf u.npy":                     "write @u.npy",
		"eval erf 1 --in a.csv":              "--in is for a table",
		"eval erf @t --in":                   "--in needs a value",
		"eval erf @t --out=":                 "--out: the value is empty",
		"eval erf @t --table":                "--table is for values",
		"eval cdfn @t 1,5":                   "give one number",
		"eval cdfn @t @mu.npy":               "cannot be mixed",
		"eval erf @t --delimiter e":          "--delimiter: give comma",
		"eval erf @t --decimal x":            "--decimal: give point or comma",
		"eval erf @t --encoding x":           `unknown encoding "x"`,
		"eval erf @t --header 0":             "--header: give the number",
		"eval erf @t --quotes --no-quotes":   "contradict",
		"eval erf @1 --header 1 --no-header": "contradict",

		"solve":                                 "solve needs a distribution",
		"solve cauchy":                          `"cauchy" is none of normal, gamma`,
		"solve t --x 1":                         "--cdf and --nu are left out",
		"solve t --x 1 --nu 2 --cdf 0.7":        "nothing is left to solve for",
		"solve t --cdf 0.7 --sf 0.3":            "--sf: --cdf has given this already",
		"solve t --x one":                       `--x: "one" is not a number`,
		"solve t --x 1 2":                       `"2" belongs to no option`,
		"solve t --mu 1":                        "unknown option --mu",
		"solve t --cdf 0.7 --nu 2 --complement": "--x has no complement",
		"solve binomial --k 1 --n -5 --p 0.5":   "binomial: --n is -5, below its limit of 0",
		"solve binomial --k 1 --n 5 --p 1.5":    "binomial: --p is 1.5, above its limit of 1",
	} {
		status, stdout, stderr := execute(commandLine)
		assert.Equal(t, 2, status, commandLine)
		assert.Empty(t, stdout, commandLine)
		assert.Contains(t, stderr, want, commandLine)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("disk full") }

func TestAFailedWriteEndsTheCommand(t *testing.T) {
	for _, commandLine := range []string{"eval erf 0:1:1e15", "list", "cpu", "bench", "help", "solve t --x 1 --nu 2"} {
		var stderr strings.Builder
		assert.Equal(t, 1, run(strings.Fields(commandLine), console{nil, fullDisk{}, &stderr, isTerminal}), commandLine)
		assert.Equal(t, "ogive: disk full\n", stderr.String(), commandLine)
	}
}

func TestList(t *testing.T) {
	listing := output(t, "list")
	for _, f := range catalog.All() {
		assert.Contains(t, listing, "\n"+f.Name+"(")
	}
	assert.Regexp(t, `\nLogNdtr\(x\) +2 ULP +logarithm of Ndtr \(also log_ndtr\)\n`, listing)
}

func TestCPU(t *testing.T) {
	active, foreign := ogive.Active().String(), "neon"
	if active == foreign {
		foreign = "avx2"
	}
	for value, want := range map[string]string{
		"":                      "not set",
		strings.ToUpper(active): strings.ToUpper(active) + "\n",
		"sse":                   `"sse" could not be honoured: the paths are`,
		foreign:                 fmt.Sprintf("%q could not be honoured: this CPU", foreign),
	} {
		t.Setenv("OGIVE_PATH", value)
		report := output(t, "cpu")
		assert.Contains(t, report, "available:  generic")
		assert.Contains(t, report, "active:     "+active+"\n")
		assert.Contains(t, report, "OGIVE_PATH: "+want)
	}
}

func TestBenchHasAFigureForEachPathAndPeer(t *testing.T) {
	table := output(t, "bench ndtri log_ndtr")
	paths := len(ogive.Available())
	assert.Regexp(t, fmt.Sprintf(`\nfunction +generic( +\w+){%d} +math +gonum +lead of %v\n`, paths-1, ogive.Active()), table)
	assert.Regexp(t, fmt.Sprintf(`\nNdtri( +\d+\.\d\d){%d} +[\d.]+x over (math|gonum)\n`, paths+2), table)
	assert.Regexp(t, fmt.Sprintf(`\nLogNdtr( +\d+\.\d\d){%d} +- +- +-\n$`, paths), table)
}
