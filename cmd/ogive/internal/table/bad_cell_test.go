package table

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestABadCellIsExplained(t *testing.T) {
	for want, cells := range map[string][]string{
		"split it into two columns": {"105/4999", "1 / 3", "0.5/1,200"},
		"a bound on one":            {"<0.001", "< 2e-16", ">.99", "p<0,05", "≤5%", "<=0.01", "<.001***"},
		"with colons between them":  {"0.12:0.03:4.5:rs1", ".:0.1"},
		"correct it":                {"01/02/2024", "<none>", "n/d"},
	} {
		for _, cell := range cells {
			_, err := doubled(strings.NewReader("id\tt\na\t1\nb\t"+cell+"\n"), "t", Options{})
			assert.ErrorContains(t, err, want, cell)
		}
	}
	marked("id,t«,p»\na,<0.001«,<0.001»\nb,1«,2»\n").refused(t, "t", "pass --na '<0.001'", Options{Missing: []string{"<0.001"}})
}

func TestTheFieldsOfAVCFAreExplained(t *testing.T) {
	const vcf = "##fileformat=VCFv4.2\n#CHROM\tPOS\tINFO\tFORMAT\ttrait\n1\t5\tAF=0.1\tES:SE\t0.12:0.03\n"
	for _, wanted := range []string{"trait", "ES+SE", "INFO", "AF", "FORMAT"} {
		_, err := doubled(strings.NewReader(vcf), wanted, Options{})
		assert.ErrorContains(t, err, "bcftools query", wanted)
	}
}

func TestPercentilesAsNames(t *testing.T) {
	marked("term,2.5%,97.5%«,p»\na,1,2«,4»\n").check(t, "3", Options{})
	marked("term,2.5%,97.5%«,p»\na,1,2«,4»\n").check(t, "97.5%", Options{})
	marked("a,50%«,1»\nb,25%«,0.5»\n").refused(t, "2", "could be the header or the first row", Options{NoHeader: true})
}
