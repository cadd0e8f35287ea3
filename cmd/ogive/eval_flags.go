package main

import (
	"errors"
	"flag"
	"strconv"
	"strings"

	"github.com/ogive-go/ogive/cmd/ogive/internal/charset"
	"github.com/ogive-go/ogive/cmd/ogive/internal/table"
)

// evalFlags are the options of "ogive eval".
type evalFlags struct {
	out        string
	showInputs bool

	// These are for a table.
	in      string
	as      []string // a name for each new column
	where   []string // the conditions that a row must meet
	charset charset.Charset
	reading table.Options
	// tableFlag is one of them that was given, or empty.
	tableFlag string
}

func (o *evalFlags) parse(args []string) (words []string, err error) {
	flags := flag.NewFlagSet("eval", flag.ContinueOnError)
	flags.Func("out", "", setNonEmpty(&o.out))
	flags.BoolVar(&o.showInputs, "table", false, "")

	flags.Func("in", "", setNonEmpty(&o.in))
	flags.Func("as", "", addNonEmpty(&o.as))
	flags.Func("where", "", addNonEmpty(&o.where))
	flags.Func("encoding", "", func(name string) (err error) {
		o.charset, err = charset.Named(name)
		return err
	})
	flags.Func("delimiter", "", o.setDelimiter)
	flags.Func("decimal", "", o.setDecimal)
	flags.Func("header", "", o.setHeader)
	flags.Func("na", "", func(marker string) error {
		o.reading.Missing = append(o.reading.Missing, strings.TrimSpace(marker))
		return nil
	})
	flags.BoolVar(&o.reading.NoHeader, "no-header", false, "")
	flags.BoolVar(&o.reading.NoQuotes, "no-quotes", false, "")
	flags.BoolVar(&o.reading.Quotes, "quotes", false, "")
	flags.BoolVar(&o.reading.ExtraDelimiters, "extra-delimiters", false, "")
	flags.BoolVar(&o.reading.RowNames, "row-names", false, "")
	flags.BoolVar(&o.reading.Pad, "pad", false, "")

	if words, err = parseFlags(flags, args); err != nil {
		return nil, err
	}
	flags.Visit(func(f *flag.Flag) {
		if f.Name != "out" && f.Name != "table" {
			o.tableFlag = "--" + f.Name
		}
	})
	if o.reading.NoHeader && o.reading.HeaderLine > 0 {
		return nil, usageErrorf("--header and --no-header contradict each other")
	}
	if o.reading.NoQuotes && o.reading.Quotes {
		return nil, usageErrorf("--quotes and --no-quotes contradict each other")
	}
	o.reading.PreferTabs = extension(o.in) == ".tsv"
	return words, refuseForeignFormat(o.out)
}

// setNonEmpty refuses the empty value that an unset shell variable leaves.
func setNonEmpty(field *string) func(string) error {
	return func(value string) error {
		if *field = value; value == "" {
			return errors.New("the value is empty")
		}
		return nil
	}
}

func addNonEmpty(list *[]string) func(string) error {
	return func(value string) error {
		*list = append(*list, "")
		return setNonEmpty(&(*list)[len(*list)-1])(value)
	}
}

var characterNames = map[string]string{
	"comma": ",", "semicolon": ";", "tab": "\t", `\t`: "\t", "space": " ", "pipe": "|", "point": ".",
}

// character returns the character that text is or names, or 0.
func character(text string) byte {
	if named, ok := characterNames[strings.ToLower(text)]; ok {
		text = named
	}
	if len(text) != 1 {
		return 0
	}
	return text[0]
}

func (o *evalFlags) setDelimiter(text string) error {
	o.reading.Delimiter = character(text)
	if strings.IndexByte(",;\t |:^~!$%&*/=@\x01\x1f", o.reading.Delimiter) < 0 {
		return errors.New("give comma, semicolon, tab, space, pipe, or a sign that no number holds, such as a colon")
	}
	return nil
}

func (o *evalFlags) setDecimal(text string) error {
	if o.reading.Decimal = character(text); o.reading.Decimal != '.' && o.reading.Decimal != ',' {
		return errors.New("give point or comma")
	}
	return nil
}

func (o *evalFlags) setHeader(text string) (err error) {
	if o.reading.HeaderLine, err = strconv.ParseInt(text, 10, 64); err != nil || o.reading.HeaderLine < 1 {
		return errors.New("give the number of the header's line, from 1")
	}
	return nil
}
