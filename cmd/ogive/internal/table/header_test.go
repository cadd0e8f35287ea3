package table

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func withName(text, name string) (out, notes string, err error) {
	column := doubling
	column.Name = name
	return appended(strings.NewReader(text), "t", Options{}, column)
}

func TestANameIsNeverAFormula(t *testing.T) {
	for name, want := range map[string]string{
		"=1+1": "'=1+1", " =A1": "' =A1", "-log10(p)": "'-log10(p)", "+a|b": "'+a|b", "@x[1]": "'@x[1]", `=f("a")`: `"'=f(""a"")"`,
		"-log10p": "-log10p", "@p": "@p", "log(p)": "log(p)", "a=b": "a=b",
	} {
		for _, delimiter := range []string{",", ";"} {
			got, notes, err := withName("id"+delimiter+"t\n", name)
			require.NoError(t, err)
			assert.Equal(t, "id"+delimiter+"t"+delimiter+want+"\n", got)
			assert.Equal(t, want != name, strings.Contains(notes, "with an apostrophe in front"), name)
		}
	}
	got, notes, err := withName("id\tt\n", "-log10(p)")
	require.NoError(t, err)
	assert.Equal(t, "id\tt\t-log10(p)\n", got)
	assert.Empty(t, notes)
}

func TestAGuardedNameIsStillFound(t *testing.T) {
	marked("id,'-log10(q)«,p»\na,1«,2»\n").check(t, "-log10(q)", Options{})
	_, _, err := withName("t,'=x\n", "=x")
	assert.ErrorContains(t, err, "already called")
}

func TestACopiedFormulaIsPointedOut(t *testing.T) {
	assert.Contains(t, marked("t,=A1«,p»\n1,2«,2»\n").notes(t, "t", Options{}), `column 2, "=A1", was copied as it is`)
}
