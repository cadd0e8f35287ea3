package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"strings"

	"github.com/ogive-go/ogive/cdflib"
	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
)

func solve(args []string, stdout io.Writer) error {
	if len(args) == 0 {
		return usageErrorf(`solve needs a distribution, as in "ogive solve binomial --cdf 0.025 --k 3 --n 50"`)
	}
	p, err := findProblem(args[0])
	if err != nil {
		return err
	}
	unknown, complement, err := p.parse(args[1:])
	if err != nil {
		return err
	}
	if err := p.solve(unknown + 1); err != nil {
		return p.explain(err, unknown)
	}
	answer := p.quantities[unknown].field
	if complement {
		answer = p.quantities[unknown].complement.field
	}
	_, err = fmt.Fprintln(stdout, string(numeral.AppendResult(nil, *answer, 64)))
	return err
}

// parse sets the given quantities, and returns the index of the one left out.
func (p problem) parse(args []string) (unknown int, complement bool, err error) {
	flags := flag.NewFlagSet("solve", flag.ContinueOnError)
	flags.BoolVar(&complement, "complement", false, "")
	givenAs := make([]string, len(p.quantities))
	for i, q := range p.quantities {
		define(flags, q.number, q.complement, &givenAs[i])
		define(flags, q.complement, q.number, &givenAs[i])
	}
	words, err := parseFlags(flags, args)
	if err != nil {
		return 0, false, err
	}

	var all, absent []string
	for i, q := range p.quantities {
		all = append(all, "--"+q.flags[0])
		if givenAs[i] == "" {
			unknown, absent = i, append(absent, all[i])
		}
	}
	rule := fmt.Sprintf("%s takes all but one of %s", p.names[0], strings.Join(all, ", "))
	switch {
	case len(words) > 0:
		err = usageErrorf("%q belongs to no option; %s", words[0], rule)
	case len(absent) == 0:
		err = usageErrorf("nothing is left to solve for; %s", rule)
	case len(absent) > 1:
		err = usageErrorf("%s are left out; %s", strings.Join(absent, " and "), rule)
	case complement && p.quantities[unknown].complement.field == nil:
		err = usageErrorf("%s has no complement", absent[0])
	}
	return unknown, complement, err
}

// define adds the flags that set n, and with it its complement, if there is one.
func define(flags *flag.FlagSet, n, complement number, givenAs *string) {
	for _, name := range n.flags {
		flags.Func(name, "", func(text string) (err error) {
			if *givenAs != "" {
				return fmt.Errorf("--%s has given this already", *givenAs)
			}
			*givenAs = name
			*n.field, err = parseNumber(text, 64)
			if complement.field != nil {
				*complement.field = 1 - *n.field
			}
			return err
		})
	}
}

// explain rewrites one of cdflib's errors with the names of the command line.
func (p problem) explain(err error, unknown int) error {
	var fault *cdflib.Error
	if !errors.As(err, &fault) {
		return err
	}
	renamed := *fault
	renamed.Routine, renamed.Argument = p.names[0], p.quantities[unknown].flags[0]
	if !errors.Is(err, cdflib.ErrArgument) {
		return &renamed
	}
	arguments := []string{1: "which"} // by DCDFLIB's numbers
	for _, q := range p.quantities {
		arguments = append(arguments, "--"+q.flags[0])
		if q.complement.field != nil {
			arguments = append(arguments, fmt.Sprintf("--%s, or 1 - %s,", q.complement.flags[0], q.flags[0]))
		}
	}
	renamed.Argument = arguments[-fault.Status]
	return usageError{&renamed}
}
