// Package numeral reads and writes numbers with a decimal point or a decimal comma.
package numeral

import (
	"bytes"
	"errors"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/width"

	"github.com/ogive-go/ogive/cmd/ogive/internal/charset"
)

// The reasons for which Parse refuses a text.
var (
	ErrSyntax    = errors.New("is not a number")
	ErrRange     = errors.New("is too large for a float64")
	ErrSign      = errors.New("is not a number; if it is a negative one, write the minus sign in front")
	ErrOtherMark = errors.New("has the other decimal mark")
	ErrAmbiguous = errors.New("may hold a decimal mark or a thousands separator")
)

// A Style is a way of writing numbers.
type Style struct {
	Mark byte // '.' or ','

	// Guessed is set if no number has shown Mark. Then 1,234 and 1.234 are both refused.
	Guessed bool

	// Grouped is set if the other mark is known to separate thousands. Only then is it
	// believed to do so in 1,234 or 1.234.
	Grouped bool
}

// After returns what is known once text has been seen: 2.5 confirms a point, and
// 1,150.5 or 1,234,567 also shows that commas separate thousands.
func (s Style) After(text []byte) Style {
	hasOther := !s.Grouped && bytes.IndexByte(text, s.other().Mark) >= 0
	if !hasOther && !s.isInDoubtOver(text) {
		return s
	}
	if point, comma := Marks(text); point != comma && point == (s.Mark == '.') {
		s.Guessed, s.Grouped = false, s.Grouped || hasOther
	}
	return s
}

// isInDoubtOver reports whether text holds a mark that is only guessed to be decimal.
func (s Style) isInDoubtOver(text []byte) bool {
	return s.Guessed && bytes.IndexByte(text, s.Mark) >= 0
}

// Append appends v, with the fewest digits that read back exactly.
func (s Style) Append(dst []byte, v float64, bitSize int) []byte {
	start := len(dst)
	dst = AppendResult(dst, v, bitSize)
	if s.Mark != '.' {
		if i := bytes.IndexByte(dst[start:], '.'); i >= 0 {
			dst[start+i] = s.Mark
		}
	}
	return dst
}

// Parse reads a number. Beyond what Append writes, it takes groups of thousands,
// percentages, the typographic minus sign, full-width digits and NaN with a sign.
func (s Style) Parse(text []byte) (float64, error) {
	if v, ok := s.ParseSimple(text); ok {
		return v, nil
	}
	// Words are turned away early, since each comment in a table may bring one.
	if len(text) > 0 && text[0] > ' ' && text[0] <= '~' && strings.IndexByte("0123456789+-.,(nNiI", text[0]) < 0 {
		return 0, ErrSyntax
	}
	tidy := tidied(text)
	if !s.Grouped && eitherWay.MatchString(tidy) && (s.Guessed || strings.IndexByte(tidy, s.Mark) < 0) {
		return 0, ErrAmbiguous
	}
	v, err := s.parseGrouped(tidy)
	if err == ErrSyntax {
		if _, err := s.other().parseGrouped(tidy); err == nil {
			return 0, ErrOtherMark
		}
		if accounting.MatchString(tidy) {
			return 0, ErrSign
		}
	}
	return v, err
}

// ParseSimple is the quick part of Parse. It reads a number that is written as Append
// writes them, unless that would add to what is known of the style.
func (s Style) ParseSimple(text []byte) (v float64, ok bool) {
	if v, ok := s.parseShort(text); ok {
		return v, !s.isInDoubtOver(text)
	}
	v, err := s.parsePlain(text)
	return v, err == nil && !s.isInDoubtOver(text)
}

// ParseEither reads a number whose decimal mark is not known. It takes 1.234 as having
// a decimal point, and fails on 1,234.
func ParseEither(text []byte) (v float64, ok bool) {
	v, err := Style{Mark: '.'}.Parse(text)
	if err == ErrOtherMark {
		v, err = Style{Mark: ','}.Parse(text)
	}
	return v, err == nil
}

// Marks reports with which of the two decimal marks text is a number.
func Marks(text []byte) (point, comma bool) {
	if !bytes.ContainsAny(text, ".,") {
		_, err := Style{Mark: '.'}.Parse(text)
		return err == nil, err == nil
	}
	tidy := tidied(text)
	_, pointErr := Style{Mark: '.'}.parseGrouped(tidy)
	_, commaErr := Style{Mark: ','}.parseGrouped(tidy)
	return pointErr == nil, commaErr == nil
}

func (s Style) other() Style { return Style{Mark: '.' + ',' - s.Mark} }

var powersOfTen = [...]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14}

// parseShort reads the commonest cells, such as -0.125, faster than strconv. Up to
// 15 digits and their power of ten are exact as float64s, so one division rounds correctly.
func (s Style) parseShort(text []byte) (v float64, ok bool) {
	if len(text) == 0 || len(text) > len(powersOfTen) {
		return 0, false
	}
	signs := 0
	if text[0] == '-' {
		signs = 1
	}
	var whole int64
	decimals, marks := 0, 0
	for i := signs; i < len(text); i++ {
		if digit := text[i] - '0'; digit <= 9 {
			whole = whole*10 + int64(digit)
		} else if text[i] == s.Mark && marks == 0 {
			decimals, marks = len(text)-1-i, 1
		} else {
			return 0, false
		}
	}
	return float64(whole) / powersOfTen[decimals] * float64(1-2*signs), len(text) > signs+marks
}

func (s Style) parsePlain(text []byte) (float64, error) {
	if bytes.IndexByte(text, '_') >= 0 { // Go's digit separator
		return 0, ErrSyntax
	}
	if s.Mark != '.' {
		if bytes.IndexByte(text, '.') >= 0 {
			return 0, ErrSyntax
		}
		if i := bytes.IndexByte(text, s.Mark); i >= 0 {
			text = append(make([]byte, 0, 32), text...)
			text[i] = '.'
		}
	}
	v, err := strconv.ParseFloat(string(text), 64)
	switch {
	case err == nil:
		return v, nil
	case errors.Is(err, strconv.ErrRange):
		return 0, ErrRange
	}
	return 0, ErrSyntax
}

var (
	eitherWay  = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}[.,]\d{3} ?%?$`)
	notANumber = regexp.MustCompile(`^(?i)[-+]?(nan[qs]?(\(\w*\))?|1[.,]#(ind|qnan|snan)0*)$`) // as C libraries print it
	accounting = regexp.MustCompile(`^(\(\d[\d.,]*\)|\d[\d.,]*-)$`)
	grouped    = map[byte]*regexp.Regexp{
		'.': regexp.MustCompile(`^[-+]?[1-9]\d{0,2}((,\d{3})+|( \d{3})+|('\d{3})+)(\.\d*)?$`),
		',': regexp.MustCompile(`^[-+]?[1-9]\d{0,2}((\.\d{3})+|( \d{3})+|('\d{3})+)(,\d*)?$`),
	}
	typography = strings.NewReplacer("\u2212", "-", "\u00a0", " ", "\u202f", " ", "\u2009", " ", "\u2019", "'")
)

func tidied(text []byte) string {
	tidy := strings.TrimSpace(typography.Replace(width.Fold.String(charset.Readable(text))))
	if notANumber.MatchString(tidy) {
		return "nan"
	}
	return tidy
}

func (s Style) parseGrouped(tidy string) (float64, error) {
	number, isPercentage := strings.CutSuffix(tidy, "%")
	text := []byte(strings.TrimSuffix(number, " "))
	if grouped[s.Mark].Match(text) {
		text = bytes.Map(func(r rune) rune {
			if r == ' ' || r == '\'' || r == rune(s.other().Mark) {
				return -1
			}
			return r
		}, text)
	}
	if isPercentage {
		text = hundredth(text)
	}
	return s.parsePlain(text)
}
