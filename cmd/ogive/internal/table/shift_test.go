package table

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestRowNamesBesideAnEmptyCell(t *testing.T) {
	for _, text := range []marked{
		"t\tnote«\tp»\n1\t2.5\t«\t5»\n",
		"t\tnote«\tp»\nMYC\t2.5\t«\t5»\n",
		"t\tnote«\tp»\n7\t2.5\t«\t5»\n9\t3\tx«\t6»\n",
		"t\tnote«\tp»\n1\tNA\t«\tNA»\n",
		"x\tt«\tp»\n1\t2.5\t«\t»\n",
		"t\tnote\tn«\tp»\n1\t2.5\t\t10«\t5»\n",
		"\"t\" \"note\"« p»\n\"1\" 2.5 \"\"« 5»\n",
		"t;note«;p»\n1;2,5;«;5»\n",
		marked("t,x,y«,p»\n" + strings.Repeat("1,2.5,a,«,5»\n", 2*sampleReach)),
	} {
		text.refused(t, "t", "if each row starts with its name, as R writes it, pass --row-names", Options{RowNames: true})
	}
}

func TestAnUnquotedDelimiterBesideAnEmptyCell(t *testing.T) {
	for _, text := range []string{
		"id,t,note\na,1,200,\nb,900,\n",
		"id,t,note\nb,900,x\na,1,200,\n",
		"id,t,note\na,1,200,\na,2,300,\n",
		"id,t,note,more\na,1,234,567,,\n",
		"name,age,t\nLee,30,1\nSmith, J,40,\n",
		"id,t,note\n" + strings.Repeat("b,900,\n", sampleReach) + "a,1,200,\n",
		"id,t\n" + strings.Repeat("b,900,\n", sampleReach) + "a,1\n",
	} {
		_, err := doubled(strings.NewReader(text), "t", Options{})
		assert.ErrorContains(t, err, "cells may be shifted", "%.60q", text)
		assert.ErrorContains(t, err, "holds the delimiter", "%.60q", text)
	}
}

func TestRowsThatEndInADelimiter(t *testing.T) {
	marked("id,t,df«,p»\na,1,2«,6»,\nb,3,4«,14»,\n").check(t, "t+df", Options{})
	marked("id,t,note«,p»\na,1,x«,2»,,\n\n# done\n").check(t, "t", Options{})
	marked("id,t,df,«,p»\n1,1,2,«,2»\n").check(t, "t", Options{})

	extra := Options{ExtraDelimiters: true}
	marked("id,t,df«,p»\na,1,2«,2»,\n").refused(t, "t", "--extra-delimiters", extra)
	marked("id,t«,p»\na,1«,2»,\nb,2«,4»\n").refused(t, "t", "--extra-delimiters", extra)
}

func TestEmptyCellsAreNotClosedUp(t *testing.T) {
	marked("\tt\tx«\tp»\n0\t\t5«\t»\n1\t\t6«\t»\n").check(t, "t", Options{})
	marked("id\tt\tx«\tp»\na 1\t\t5«\t»\n").check(t, "t", Options{})
	marked("a_long_identifier\tt« p»\na\t\t\t1« 2»\nmedium_name\t\t2« 4»\n").check(t, "t", Options{})
}

func TestRowNamesAmongSpaces(t *testing.T) {
	for _, text := range []string{
		"t note\n1 2.5 \n2 3.5 \n",
		"t note n\n1 2.5  5\n2 -1.125  6\n",
		"     t  p value\n0  2.5     0.01\n",
	} {
		_, err := doubled(strings.NewReader(text), "t", Options{})
		assert.ErrorContains(t, err, "a number that has no name in the header", "%q", text)
	}
	for _, text := range []marked{
		"id t« p»\n1  2.5« 5»\n2  3.5« 7»\n",
		" CHR     t« p» \n   1   2.5« 5» \n   2   3.5« 7» \n",
	} {
		text.check(t, "t", Options{})
	}
	const trailing marked = "x t« p»\n7 2.5« 5» \n"
	assert.Contains(t, trailing.notes(t, "t", Options{}), "one space more than the header")
	trailing.check(t, "t", Options{ExtraDelimiters: true})
}

func TestRowNamesThatPassForPartOfANumber(t *testing.T) {
	assert.Contains(t, marked("t«;p»\n1,5«;3»\n2,25«;4,5»\n3,5«;7»\n").notes(t, "t", Options{}), "--row-names")
	marked("t«,p»\n1,5«,10»\n2,25«,50»\n3,5«,10»\n").check(t, "t", Options{RowNames: true, Delimiter: ','})
}
