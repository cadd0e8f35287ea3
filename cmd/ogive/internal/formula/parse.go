package formula

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
	"github.com/ogive-go/ogive/ufunc"
)

// The limits on a formula. They bound the parser's stack and the evaluator's memory.
const (
	MaxLength = 2000 // characters
	MaxDepth  = 50   // brackets, calls, signs and powers within each other
)

// A Scope gives the names in a formula their meaning.
type Scope interface {
	// Function finds a function of the catalogue.
	Function(name string) (ufunc.Func, error)
	// Called is told of each call of such a function, and how many arguments it was given.
	Called(name string, given int)
	// Input returns the index of the input that is written @name.
	Input(name string) int
}

// Parse reads a formula by this grammar. Go's own parser does not fit it: there ^ binds
// like + and more loosely than a sign, and a name cannot be quoted.
//
//	either  = both {"or" both}
//	both    = denied {"and" denied}
//	denied  = "not" denied | sum [("<" | "<=" | ">" | ">=" | "==" | "!=") sum]
//	sum     = product {("+" | "-") product}
//	product = signed {("*" | "/") signed}
//	signed  = ("+" | "-") signed | atom [("^" | "**") signed]
//	atom    = number | "@" name | name ["(" either {"," either} ")"] | "(" either ")"
func Parse(text string, scope Scope) (*Expr, error) {
	if length := utf8.RuneCountInString(text); length > MaxLength {
		return nil, fmt.Errorf("the formula has %d characters, and the limit is %d", length, MaxLength)
	}
	p := &parser{text: text, scope: scope}
	p.advance(0)
	x, err := p.either()
	switch {
	case err != nil:
		return nil, err
	case p.at == len(text):
		return x, nil
	case p.accepts(")"):
		return nil, p.mistake(p.end-1, "this bracket was never opened")
	case p.accepts(","):
		return nil, p.mistake(p.end-1, "a comma only separates a function's arguments; write numbers with a decimal point")
	}
	return nil, p.mistake(p.at, "expected an operator: + - * / ^ < <= > >= == != and or")
}

type parser struct {
	text  string
	scope Scope
	end   int // of the last token
	at    int // where the next token starts
	depth int
}

var (
	numberToken = regexp.MustCompile(`^(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?`)
	nameToken   = regexp.MustCompile(`^[\pL_][\pL\pM\pN_.:]*`)
	inputToken  = regexp.MustCompile(`^@([\pL\pM\pN_.:]+|"([^"]|"")*"|'([^']|'')*'|` + "`([^`]|``)*`)")

	constants = map[string]float64{"pi": math.Pi, "inf": math.Inf(1), "nan": math.NaN()}
)

// advance passes a token of the given size, and the spaces after it.
func (p *parser) advance(size int) {
	p.end = p.at + size
	p.at = len(p.text) - len(strings.TrimLeftFunc(p.text[p.end:], unicode.IsSpace))
}

// accepts passes the next token if it has one of the spellings.
func (p *parser) accepts(spellings ...string) bool {
	for _, s := range spellings {
		if rest := p.text[p.at:]; unicode.IsLetter(rune(s[0])) && s[0] < utf8.RuneSelf {
			if strings.EqualFold(nameToken.FindString(rest), s) {
				p.advance(len(s))
				return true
			}
		} else if strings.HasPrefix(rest, s) {
			p.advance(len(s))
			return true
		}
	}
	return false
}

// take passes the next token and returns it, if it fits the pattern.
func (p *parser) take(pattern *regexp.Regexp) string {
	token := pattern.FindString(p.text[p.at:])
	if token != "" {
		p.advance(len(token))
	}
	return token
}

// apply returns the operation that was written from start to here.
func (p *parser) apply(start int, o *operation, operands ...*Expr) *Expr {
	return &Expr{Text: p.text[start:p.end], operation: o, operands: operands}
}

type operator struct {
	spellings []string
	operation *operation
}

var (
	minusSigns = []string{"-", "−"}
	additive   = []operator{{[]string{"+"}, add}, {minusSigns, subtract}}
	scaling    = []operator{{[]string{"*", "×"}, multiply}, {[]string{"/"}, divide}}
	comparing  = []operator{
		{[]string{"<=", "≤"}, comparison(1, 1, 0)}, {[]string{">=", "≥"}, comparison(0, 1, 1)},
		{[]string{"=="}, comparison(0, 1, 0)}, {[]string{"!=", "<>", "≠"}, comparison(1, 0, 1)},
		{[]string{"<"}, comparison(1, 0, 0)}, {[]string{">"}, comparison(0, 0, 1)},
	}
	disjoining = []operator{{[]string{"or"}, or}}
	conjoining = []operator{{[]string{"and"}, and}}
)

func (p *parser) either() (*Expr, error) { return p.chain(disjoining, p.both) }
func (p *parser) both() (*Expr, error)   { return p.chain(conjoining, p.denied) }

func (p *parser) denied() (*Expr, error) {
	start := p.at
	if !p.accepts("not") {
		return p.compared()
	}
	p.depth++ // signed checks the limit
	defer func() { p.depth-- }()
	x, err := p.denied()
	return p.apply(start, not, x), err
}

func (p *parser) compared() (*Expr, error) {
	start := p.at
	x, err := p.sum()
	if err != nil {
		return nil, err
	}
	if o := p.operator(comparing); o != nil {
		right, err := p.sum()
		if err != nil {
			return nil, err
		}
		x = p.apply(start, o, x, right)
	}
	switch at := p.at; {
	case p.operator(comparing) != nil:
		return nil, p.mistake(at, "comparisons cannot be chained; write 0 < @x and @x < 1")
	case p.accepts("="):
		return nil, p.mistake(at, "write == to compare; name a new column with --as")
	case p.accepts("&", "|"):
		return nil, p.mistake(at, `join conditions with the words "and" and "or"`)
	}
	return x, nil
}

func (p *parser) sum() (*Expr, error)     { return p.chain(additive, p.product) }
func (p *parser) product() (*Expr, error) { return p.chain(scaling, p.signed) }

// chain reads operands with operators between them, which group from the left.
func (p *parser) chain(operators []operator, operand func() (*Expr, error)) (*Expr, error) {
	start := p.at
	left, err := operand()
	if err != nil {
		return nil, err
	}
	for o := p.operator(operators); o != nil; o = p.operator(operators) {
		right, err := operand()
		if err != nil {
			return nil, err
		}
		left = p.apply(start, o, left, right)
	}
	return left, nil
}

func (p *parser) operator(among []operator) *operation {
	for _, o := range among {
		if p.accepts(o.spellings...) {
			return o.operation
		}
	}
	return nil
}

func (p *parser) signed() (*Expr, error) {
	start := p.at
	if p.depth > MaxDepth {
		return nil, p.mistake(start, "the formula is nested more than %d deep, which is the limit", MaxDepth)
	}
	p.depth++
	defer func() { p.depth-- }()

	if p.accepts("+") {
		return p.signed()
	}
	if p.accepts(minusSigns...) {
		x, err := p.signed()
		return p.apply(start, negate, x), err
	}
	base, err := p.atom()
	if err != nil || !p.accepts("^", "**") {
		return base, err
	}
	exponent, err := p.signed()
	return p.apply(start, power, base, exponent), err
}

func (p *parser) atom() (*Expr, error) {
	start := p.at
	if token := p.take(numberToken); token != "" {
		return p.number(start, token)
	}
	if token := p.take(inputToken); token != "" {
		return p.input(start, token)
	}
	if token := p.take(nameToken); token != "" {
		return p.named(start, token)
	}
	switch {
	case p.accepts("("):
		x, err := p.either()
		if err != nil {
			return nil, err
		}
		return x, p.closeBracket(start)
	case start > 0 && p.accepts("'", `"`):
		return nil, p.mistake(start, `a formula holds numbers, not text; write a column as @p or @"p value"`)
	case p.accepts("'"):
		return nil, p.mistake(start, `a single quote has reached the formula, as it does in cmd.exe; there, put the formula in double quotes, as in "2*norm.sf(@z)"`)
	case p.accepts(`@"`, "@'", "@`"):
		return nil, p.mistake(start+1, "this quote is never closed")
	case p.accepts("@"):
		return nil, p.mistake(start, `@ needs the name of a column or an array; quote one that holds signs or spaces, as in @"p value"`)
	}
	return nil, p.mistake(start, "expected a number, a column such as @t, a function or a bracket")
}

func (p *parser) closeBracket(opened int) error {
	switch {
	case p.accepts(")"):
		return nil
	case p.at == len(p.text):
		return p.mistake(opened, "this bracket is never closed")
	}
	return p.mistake(p.at, "expected an operator or a closing bracket")
}

func constant(v float64, text string) *Expr {
	return &Expr{Text: text, constant: &Vector{Values: []float64{v}}}
}

func (p *parser) number(start int, token string) (*Expr, error) {
	v, err := strconv.ParseFloat(token, 64)
	if err != nil {
		return nil, p.mistake(start, "this number is too large for a float64")
	}
	x := constant(v, token)
	if exact, ok := numeral.ParseDropped([]byte(token), v); ok {
		x.constant.Outliers = []Outlier{{0, exact}}
	}
	return x, nil
}

func (p *parser) input(start int, token string) (*Expr, error) {
	name := token[1:]
	if quote := name[:1]; strings.Contains("\"'`", quote) {
		name = strings.TrimSpace(strings.ReplaceAll(name[1:len(name)-1], quote+quote, quote))
	}
	if name == "" {
		return nil, p.mistake(start, "the name is empty")
	}
	return Input(p.scope.Input(name), token), nil
}

// named reads what starts with a name: a constant or a call.
func (p *parser) named(start int, name string) (*Expr, error) {
	opened := p.at
	if !p.accepts("(") {
		if v, ok := constants[strings.ToLower(name)]; ok {
			return constant(v, name), nil
		}
		if p.accepts("=") {
			return nil, p.mistake(p.end-1, "a formula has no =; give arguments in their order, and name a new column with --as")
		}
		return nil, p.mistake(start, `write @%s for a column or an array, or %[1]s(...) for a function; quote a name that holds signs or spaces, as in @"p-value"`, name)
	}
	o := builtins[strings.ToLower(name)]
	var f ufunc.Func
	if o == nil {
		var err error
		if f, err = p.scope.Function(name); err != nil {
			return nil, p.mistake(start, "%v", err)
		}
	}
	var args []*Expr
	for more := true; more; more = p.accepts(",") {
		arg, err := p.either()
		if err != nil {
			return nil, err
		}
		args = append(args, arg)
	}
	if err := p.closeBracket(opened); err != nil {
		return nil, err
	}
	if o != nil {
		return p.builtin(start, name, o, args)
	}
	p.scope.Called(name, len(args))
	return p.call(start, f, args)
}

func (p *parser) builtin(start int, name string, o *operation, args []*Expr) (*Expr, error) {
	switch {
	case o == choice && len(args) != 3:
		return nil, p.mistake(start, "%s takes a condition, the value where it holds, and the value where it does not", name)
	case o == choice, o.unary != nil && len(args) == 1:
		return p.apply(start, o, args...), nil
	case o.unary != nil:
		return nil, p.mistake(start, "%s takes one argument", name)
	case len(args) == 1:
		return nil, p.mistake(start, "%s takes two or more arguments, and compares them row by row", name)
	}
	x := args[0]
	for _, next := range args[1:] {
		x = p.apply(start, o, x, next)
	}
	return x, nil
}

func (p *parser) call(start int, f ufunc.Func, args []*Expr) (*Expr, error) {
	if len(args) > len(f.Args) {
		return nil, p.mistake(start, "too many arguments for %s", Signature(f))
	}
	for _, arg := range f.Args[len(args):] {
		if !arg.Optional {
			return nil, p.mistake(p.end-1, "%s needs values for %s", Signature(f), arg.Name)
		}
		args = append(args, constant(arg.Default, fmt.Sprint(arg.Default)))
	}
	return &Expr{Text: p.text[start:p.end], Function: &f, operands: args}, nil
}
