package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/cmd/ogive/internal/formula"
	"github.com/ogive-go/ogive/ufunc"
)

// A target is one thing that eval is to compute: a formula, or a function with its
// arguments. It is the formula's Scope.
type target struct {
	name     string
	expr     *formula.Expr
	operands []operand // the inputs of expr
	notes    []string  // on what may have been meant otherwise
}

// An operand is an input of a target. One of values, column and array is set.
type operand struct {
	name   string // of the function's argument that it is; empty within a formula
	values *sequence
	column string // of the table
	array  *arrayFile
}

// functionName also fits the misspelt and foreign names that lookup has advice on.
var functionName = regexp.MustCompile(`^(\pL[\pL\pN_.:-]*)?$`)

// parseTargets reads a function and its arguments, or else a formula from each word.
func parseTargets(words []string, hasTable bool) ([]*target, error) {
	if functionName.MatchString(words[0]) {
		t := new(target)
		return []*target{t}, t.parseCall(words[0], words[1:], hasTable)
	}
	var targets []*target
	for _, word := range words {
		t := &target{name: strings.Join(strings.Fields(word), " ")}
		var err error
		if t.expr, err = formula.Parse(word, t); err != nil {
			return nil, usageError{err}
		}
		if len(words) > 1 && len(t.operands) == 0 {
			return nil, usageErrorf("%q has no column; several formulas each add one to a table, and each goes in its own single quotes", word)
		}
		targets = append(targets, t)
	}
	return targets, nil
}

func (t *target) Function(name string) (ufunc.Func, error) {
	f, err := lookup(name)
	if _, notDistribution := findProblem(name); err != nil && notDistribution != nil && inExcel(name) == "" {
		err = fmt.Errorf("%w, and \"ogive help eval\" the elementary ones, such as log", err)
	}
	return f, err
}

// Called notes a call that SciPy would read otherwise. Of SciPy's names, only those of the
// gamma distribution run with a parameter in the place of SciPy's loc.
func (t *target) Called(name string, given int) {
	if (name == "gamma.cdf" || name == "gamma.logcdf") && given == 3 && len(t.notes) == 0 {
		t.notes = append(t.notes, fmt.Sprintf("the third argument of %s is the rate, which is 1/scale, where SciPy's is loc; write G%s to do without this note", name, name[1:]))
	}
}

func (t *target) Input(name string) int {
	o := namedOperand(name)
	i := slices.IndexFunc(t.operands, func(known operand) bool {
		return o.column != "" && o.column == known.column || o.array != nil && known.array != nil && *o.array == *known.array
	})
	if i < 0 {
		i, t.operands = len(t.operands), append(t.operands, o)
	}
	return i
}

// namedOperand returns the array or the column that is written @name.
func namedOperand(name string) operand {
	if array := parseArrayFile(name); array != nil {
		return operand{array: array}
	}
	return operand{column: strings.TrimSpace(name)}
}

func (t *target) parseCall(name string, texts []string, hasTable bool) error {
	f, err := lookup(name)
	if err != nil {
		return err
	}
	if len(texts) > len(f.Args) {
		return usageErrorf("too many arguments for %s; separate the values of one argument by commas, with no spaces", formula.Signature(f))
	}
	t.Called(name, len(texts))
	args := make([]*formula.Expr, len(f.Args))
	for i, arg := range f.Args {
		text := fmt.Sprint(arg.Default)
		if i < len(texts) {
			text = texts[i]
		} else if !arg.Optional {
			return usageErrorf("%s needs values for %s", formula.Signature(f), arg.Name)
		}
		if args[i], err = t.parseArgument(arg.Name, text, bitSize(&f), hasTable); err != nil {
			return usageErrorf("argument %s of %s: %w", arg.Name, f.Name, err)
		}
	}
	t.name, t.expr = f.Name, formula.Call(f, args)
	return nil
}

var plainName = regexp.MustCompile(`^[\pL\pM\pN_.:]+$`)

// parseArgument reads one word after a function. All that follows a leading @ is a
// name, whatever signs it holds.
func (t *target) parseArgument(arg, text string, bitSize int, hasTable bool) (*formula.Expr, error) {
	var o operand
	var err error
	if name, named := strings.CutPrefix(text, "@"); named {
		if strings.TrimSpace(name) == "" {
			return nil, usageErrorf("@ needs the name of a column or of an .npy or .npz file")
		}
		if o = namedOperand(name); !plainName.MatchString(name) {
			text = `@"` + strings.ReplaceAll(name, `"`, `""`) + `"` // as a formula would have it
		}
	} else if o.values, err = parseSequence(text, bitSize); err != nil {
		isArray := parseArrayFile(text) != nil
		switch {
		case strings.Contains(text, "@") || !isArray && strings.ContainsAny(text, "(*/^'"):
			return formula.Parse(text, t)
		case hasTable || isArray:
			err = fmt.Errorf("%w; for a column or a file, write @%s", err, text)
		}
		return nil, err
	} else if o.values.count > 1 {
		text = arg
	}
	o.name = arg
	t.operands = append(t.operands, o)
	return formula.Input(len(t.operands)-1, text), nil
}

// bitSize is the size of the floats as which t's results are to read back.
func (t *target) bitSize() int { return bitSize(t.expr.Function) }

func bitSize(f *ufunc.Func) int {
	if f != nil && f.Float32 {
		return 32
	}
	return 64
}
