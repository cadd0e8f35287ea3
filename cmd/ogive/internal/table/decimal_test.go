package table

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAnotherColumnSettlesNoAmbiguousCell(t *testing.T) {
	const aboutComma = "pass --decimal comma if the comma is the decimal mark, or --decimal point if"
	point, comma := Options{Decimal: '.'}, Options{Decimal: ','}
	marked("x\tt«\tp»\n3,5\t1,200«\t2400»\n").refused(t, "t", aboutComma, point)
	marked("x\tt«\tp»\n0,5\t1,125«\t2,25»\n").refused(t, "t", aboutComma, comma)
	marked("x,t«,p»\n\"3,5\",\"1,200\"«,2400»\n").refused(t, "t", aboutComma, point)
	marked("x\tt«\tp»\n1,234,567\t1,200«\t2400»\n").refused(t, "t", aboutComma, point)
	marked("x;t«;p»\n3.5;1.200«;2400»\n").refused(t, "t", "pass --decimal point if the point", comma)
	marked("x\tt«\tp»\n"+strings.Repeat("3,5\t1«\t2»\n", sampleReach)+"3,5\t1,200«\t2400»\n").refused(t, "t", aboutComma, point)
}

// A table of one column shows no semicolon to go by.
func TestALoneColumnSettlesNoAmbiguousCell(t *testing.T) {
	marked("t«;p»\n1,200«;2400»\n900«;1800»\n").refused(t, "t", "may hold a decimal mark", Options{Decimal: '.'})
}

func TestTheWantedColumnSettlesItsOwnCells(t *testing.T) {
	for _, text := range []marked{
		"id,t«,p»\na,\"1,200\"«,2400»\nb,\"1,234,567\"«,2469134»\n",
		"id,t«,p»\na,\"1,200\"«,2400»\nb,\"1,150.5\"«,2301»\n",
		"x\tt«\tp»\n3,5\t1,200«\t2400»\n3,5\t1,150.5«\t2301»\n",
		"id;t«;p»\na;1.200«;2400»\nb;1.150,5«;2301»\n",
		"id;t«;p»\na;1,200«;2400»\nb;1,150.5«;2301»\n",
		"id\tt«\tp»\na\t1,200«\t2,4»\nb\t2,5«\t5»\n",
		marked("id\tt«\tp»\n" + strings.Repeat("a\t1«\t2»\n", sampleReach) + "b\t1,150.5«\t2301»\nc\t1,200«\t2400»\n"),
		marked("x\tt«\tp»\n" + strings.Repeat("3,5\t1«\t2»\n", sampleReach) + "b\t2,5«\t5»\nc\t1,200«\t2,4»\n"),
	} {
		text.check(t, "t", Options{})
	}
	marked("id\tt«\tp»\na\t2.5«\t5»\nb\t1,200«\t2400»\n").refused(t, "t", "may hold a decimal mark", Options{Decimal: '.'})
}

func TestAGuessedMarkIsAnnounced(t *testing.T) {
	for text, want := range map[marked]string{
		"x\tt«\tp»\n3,5\t1«\t2»\n":   "the results have a decimal comma, a guess from the table's other columns",
		"id;t«;p»\na;1e-2«;0,02»\n":  "the results have a decimal comma, as is usual beside semicolons, though no number",
		"x;t«;p»\n3.5;1«;2»\n":       "the results have a decimal point, a guess",
		"id;t«;p»\na;1,125«;2,25»\n": "from line 2 on, a number such as 1,234 was read with a decimal comma",
	} {
		assert.Contains(t, text.notes(t, "t", Options{}), want)
		text.check(t, "t", Options{Decimal: ','})
	}
	marked("x;t«;p»\n3,5;1«;2»\n").check(t, "t", Options{})
	marked("x\tt«\tp»\n3.5\t1.125«\t2.25»\n").check(t, "t", Options{})
}

func TestPointsThatMaySeparateThousands(t *testing.T) {
	for _, text := range []marked{"id\tt«\tp»\na\t10«\t20»\nb\t1.200«\t2.4»\n", "t«,p»\n950«,1900»\n1.125«,2.25»\n"} {
		assert.Contains(t, text.notes(t, "t", Options{}), "--decimal comma if the point separates thousands")
		text.check(t, "t", Options{Decimal: '.'})
	}
	marked("t«,p»\n2«,4»\n1.125«,2.25»\n").check(t, "t", Options{})
	marked("t«,p»\n950«,1900»\n1.200«,2.4»\n0.5«,1»\n").check(t, "t", Options{})
}
