package table

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestStrayQuotesSwallowNoRows(t *testing.T) {
	for _, text := range []marked{
		"id\tt\tdesc«\tp»\na\t1\t\"5 inch«\t2»\nb\t2\tx«\t4»\nc\t3\t6 inch\"«\t6»\n",
		"id,t,desc«,p»\r\na,1,\"«,2»\r\nb,NA,\"«,NA»\r\n",
		"desc\tt«\tp»\n\"5 inch\t1«\t2»\n\n6 inch\"\t3«\t6»\n",
		"id\tt\tx«\tp»\n\"a\t1\tx«\t2»\nb\t2\ty\"«\t4»\n",
		"id\tt\t\"desc«\tp»\na\t1\t6 inch\"«\t2»\nb\t2\tx«\t4»\n",
		marked("t\tx«\tp»\n" + strings.Repeat("1\tx«\t2»\n", sampleReach) + "1\t\"a«\t2»\n2\tb\"«\t4»\n"),
	} {
		text.refused(t, "t", "holds what look like whole rows; if quotes are ordinary text here, pass --no-quotes", Options{NoQuotes: true})
	}
	marked("t\tx\ty«\tp»\n1\t\"a\tb\"«\t2»\n").refused(t, "t", "--no-quotes", Options{NoQuotes: true})
	marked("t,x«,p»\n1,\"a\n2,b\"«,2»\n").refused(t, "t", "on lines 2 to 3", Options{Quotes: true})
}

func TestRowsInAFieldThatMayBeMeantGetOneNote(t *testing.T) {
	for _, text := range []marked{
		"\"t\",\"x\"«,p»\n1,\"a\n2,b\"«,2»\n1,\"a\n2,b\"«,2»\n",
		"t,x«,p»\n1,\"a, b\"«,2»\n1,\"a\n2,b\"«,2»\n",
		"t,x«,p»\n1,\"a list:\n2,b\nand so on\"«,2»\n",
	} {
		assert.Equal(t, 1, strings.Count(text.notes(t, "t", Options{}), "--no-quotes"), text)
		text.check(t, "t", Options{Quotes: true})
	}
}

func TestOrdinaryFieldsOfSeveralLines(t *testing.T) {
	marked("id,t,x«,p»\na,1,\"Dear Sir,\nwell, then, bye\"«,2»\n").check(t, "t", Options{})
	marked("x,t«,p»\n\"one\ntwo\",1«,2»\n").check(t, "t", Options{})
}

func TestAQuoteInACommentOpensNoField(t *testing.T) {
	marked("t,x«,p»\n1,a«,2»\n# so,\"b\n2,c«,4»\n# d\"\n3,\"e,f\"«,6»\n").check(t, "t", Options{})
}
