package formula

import (
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/ufunc"
)

// names is a Scope that numbers the inputs as they come.
type names []string

func (*names) Function(name string) (ufunc.Func, error) { return ufunc.Lookup(name) }

func (*names) Called(string, int) {}

func (n *names) Input(name string) int {
	if !slices.Contains(*n, name) {
		*n = append(*n, name)
	}
	return slices.Index(*n, name)
}

func byIndex(i int) int64 { return int64(i) }

// evaluate computes a formula whose inputs are @0, @1 and so on.
func evaluate(t *testing.T, text string, columns ...[]float64) ([]float64, Findings) {
	t.Helper()
	x, err := Parse(text, &names{"0", "1", "2", "3"})
	require.NoError(t, err, text)
	size, in := 1, make([]Vector, len(columns))
	for k, column := range columns {
		size, in[k].Values = max(size, len(column)), column
	}
	var findings Findings
	results := make([]float64, size)
	require.NoError(t, NewEvaluator(x, &findings).Run(results, in, byIndex))
	return results, findings
}

func TestPrecedenceAndSpelling(t *testing.T) {
	for text, want := range map[string]float64{
		"1+2*3": 7, "(1+2)*3": 9, "8-4-2": 2, "8/4/2": 1, "8/4*2": 4, "2*3^2": 18, "2*3**2": 18,
		"-2^2": -4, "(-2)^2": 4, "2^3^2": 512, "2^-1": 0.5, "2^-1*4": 2, "2^-2^2": 0.0625, "1--1": 2, "+-+1": -1,
		" 3 −\t1\n× 2 ": 1, ".5e1+1.": 6, "1e-1-1": -0.9, "PI": math.Pi, "-inf": math.Inf(-1),
		"min(3, 1, 2)": 1, "MAX(3, 1, 4)": 4, "sqrt(abs(-16))": 4, "log(exp(0))": 0, "log10(1000)": 3, "log10(1e-5)": -5,
		"norm.cdf(0)": 0.5, "Normal.Quantile (0.5, 7)": 7,
	} {
		got, _ := evaluate(t, text)
		assert.Equal(t, want, got[0], text)
	}
}

func TestNamesOfInputs(t *testing.T) {
	var found names
	_, err := Parse("@p.value-@Größe_2*@3/@a.npz:u+@\"p-value (2)\"+@'it''s'+@`a\"b`^@p.value", &found)
	require.NoError(t, err)
	assert.Equal(t, names{"p.value", "Größe_2", "3", "a.npz:u", "p-value (2)", "it's", `a"b`}, found)
}

func TestMistakesAreShownWithTheirPlace(t *testing.T) {
	// The bar marks the place.
	for marked, want := range map[string]string{
		"|": "expected a number", "1+|": "expected a number", "1+|/2": "expected a number",
		"2*|(1+3": "never closed", "abs|(1": "never closed", "1|)": "never opened", "(1 |2)": "or a closing bracket",
		"2|@x": "expected an operator", "0|,5": "decimal point", "@é/|se": "write @se", "@p-|value": `@"p-value"`,
		"1+|@": "needs the name", `@|"p`: "quote is never closed", `|@""`: "empty", "|1e999": "too large",
		"1+|ndrti(1)": "unknown function", "t.sf(1|)": "needs values for nu", "|erf(1,2)": "too many arguments for Erf(x)",
		"p|=2*@x": "with --as", "|log(8,2)": "one argument", "|min(@x)": "two or more",
		"|if(1,2)": "takes a condition", "0<@x|<1": "cannot be chained", "@x|=1": "write ==", "1 |&& 2": `"and"`, "1 |andy": "expected an operator",
		"|'2*@x'": "cmd.exe", "@x==|'a'": "not text",
	} {
		before, after, _ := strings.Cut(marked, "|")
		_, err := Parse(before+after, new(names))
		assert.ErrorContains(t, err, want, marked)
		assert.ErrorContains(t, err, "\n  "+before+after+"\n  "+strings.Repeat(" ", len([]rune(before)))+"^", marked)
	}
}

func TestLimits(t *testing.T) {
	for _, level := range [][2]string{{"(", ")"}, {"abs(", ")"}, {"-", ""}, {"1^", ""}, {"not ", ""}} {
		nested := func(n int) string { return strings.Repeat(level[0], n) + "1" + strings.Repeat(level[1], n) }
		got, _ := evaluate(t, nested(MaxDepth))
		assert.Equal(t, 1.0, got[0])
		_, err := Parse(nested(MaxDepth+1), new(names))
		assert.ErrorContains(t, err, "nested more than 50 deep")
	}
	longest := strings.Repeat("+1", MaxLength/2)
	got, _ := evaluate(t, longest)
	assert.EqualValues(t, MaxLength/2, got[0])
	_, err := Parse(longest+"1", new(names))
	assert.ErrorContains(t, err, "has 2001 characters, and the limit is 2000")
}

// bracketed writes x with every operator's grouping made explicit.
func bracketed(x *Expr) string {
	var args []string
	for _, operand := range x.operands {
		args = append(args, bracketed(operand))
	}
	signs := map[*operation]string{add: "+", subtract: "-", multiply: "*", divide: "/", power: "^", and: " and ", or: " or "}
	for _, o := range comparing {
		signs[o.operation] = o.spellings[0]
	}
	switch {
	case len(args) == 0:
		return x.Text
	case x.Function != nil:
		return x.Function.Name + "(" + strings.Join(args, ",") + ")"
	case x.operation == negate:
		return "(-" + args[0] + ")"
	case x.operation == not:
		return "(not " + args[0] + ")"
	case signs[x.operation] != "":
		return "(" + strings.Join(args, signs[x.operation]) + ")"
	}
	for _, name := range slices.Sorted(maps.Keys(builtins)) {
		if builtins[name] == x.operation {
			return name + "(" + strings.Join(args, ",") + ")"
		}
	}
	panic("unknown operation in " + x.Text)
}

// A text is refused with its place, or else it can be evaluated and means the same
// when its grouping is spelt out.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"2*t.sf(abs(@beta/@se), @n-2)", "-log10(2*norm.sf(@z))", "chi2.isf(10^(-@\"a \"\"b\")/2, 1)",
		"min(1e-400, -2**-@`x`^.5, pi) − sqrt(exp(@1))", "log(erfc(40)+@'p')", "((1", "@\"\xff",
		"if(not @a<1 and @b or 0, 1-ndtr(-@a)^20, ndtri(1-1e-20))", "floor(atanh(tanh(@a)))+kolmogi(0.99999999999)",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var found names
		x, err := Parse(text, &found)
		if err != nil {
			require.Regexp(t, `(?s)^character \d+ of the formula: .*\^$|^the formula has \d+ characters`, err.Error())
			return
		}
		in := slices.Repeat([]Vector{{Values: []float64{0.25, -60, 0}}}, len(found))
		var findings Findings
		require.NoError(t, NewEvaluator(x, &findings).Run(make([]float64, 3), in, byIndex))
		require.LessOrEqual(t, max(findings.NaNs.Count, findings.Losses.Count), findings.Results)

		explicit := bracketed(x)
		if again, err := Parse(explicit, &found); err != nil {
			require.ErrorContains(t, err, "limit", explicit)
		} else {
			require.Equal(t, explicit, bracketed(again))
		}
	})
}
