package main

import (
	"flag"
	"strings"
)

// parseFlags sets the flags, wherever they stand in args, and returns the other
// words. The set's own Parse would stop at the first word, and would take a
// negative number for a flag.
func parseFlags(flags *flag.FlagSet, args []string) (words []string, err error) {
	for i := 0; i < len(args); i++ {
		arg := args[i]
		option, value, hasValue := strings.Cut(arg, "=")
		f := flags.Lookup(strings.ToLower(strings.TrimLeft(option, "-")))
		switch {
		case arg == "--":
			continue
		case f == nil && strings.HasPrefix(arg, "--"):
			return nil, usageErrorf(`unknown option %s; "ogive help %s" lists the options`, option, flags.Name())
		case f == nil || !strings.HasPrefix(arg, "-"):
			words = append(words, arg)
			continue
		case hasValue:
		case isSwitch(f):
			value = "true"
		case i+1 == len(args) || strings.HasPrefix(args[i+1], "--"):
			return nil, usageErrorf("%s needs a value", option)
		default:
			i++
			value = args[i]
		}
		if err := flags.Set(f.Name, value); err != nil {
			return nil, usageErrorf("%s: %w", option, err)
		}
	}
	return words, nil
}

func isSwitch(f *flag.Flag) bool {
	value, ok := f.Value.(interface{ IsBoolFlag() bool })
	return ok && value.IsBoolFlag()
}
