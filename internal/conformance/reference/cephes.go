package reference

// A CephesDomain is a set of inputs on which Cephes publishes a function's relative errors.
type CephesDomain struct {
	Function  string
	Key       string // in testdata/families/cephes.py, which draws the rows
	Inputs    string // for people to read
	Peak, RMS float64
}

// Load reads the rows drawn from the domain.
func (d CephesDomain) Load() ([]Row, error) { return Load("Cephes."+d.Function+"."+d.Key, Float64) }

// CephesDomains lists them, function by function.
var CephesDomains = []CephesDomain{
	{"Erf", "to-1", "0 to 1", 3.7e-16, 1e-16},
	{"Erfc", "to-underflow", "0 to 26.6417", 1.3e-15, 2.2e-16},
	{"Ndtr", "below-0", "−13 to 0", 1.3e-15, 2.2e-16},
	{"Ndtri", "bulk", "0.125 to 1", 7.2e-16, 1.3e-16},
	{"Ndtri", "tail", "3e-308 to 0.135, by bit pattern", 4.6e-16, 9.8e-17},
	{"Incbet", "to-5", "a, b to 5", 6.9e-15, 4.5e-16},
	{"Incbet", "to-85", "a, b to 85", 2.2e-13, 1.7e-14},
	{"Incbet", "to-1000", "a, b to 1,000", 5.3e-12, 6.3e-13},
	{"Incbet", "to-10000", "a, b to 10,000", 9.3e-11, 7.1e-12},
	{"Incbet", "to-100000", "a, b to 100,000", 8.7e-10, 4.8e-11},
	{"Incbi", "to-5", "a, b to 5", 1.1e-12, 5.5e-15},
	{"Incbi", "to-100", "a, b from 0.25 to 100", 1.8e-13, 3.9e-15},
	{"Incbi", "to-10000", "a, b from 0.5 to 10,000", 5.8e-12, 1.3e-13},
	{"Incbi", "halves-to-100", "a, b halves to 100", 1.7e-14, 7.9e-16},
	{"Incbi", "halves-to-10000", "a, b halves to 10,000", 5.8e-12, 1.1e-13},
	{"Incbi", "half-and-halves", "a = 0.5, b halves to 10,000", 8.3e-11, 1e-11},
	{"Bdtr", "to-100", "n to 100", 4.3e-15, 2.6e-16},
	{"Bdtrc", "to-100", "n to 100", 6.7e-15, 8.2e-16},
	{"Bdtrc", "small-p", "n to 100, p to 0.001", 1.5e-13, 2.7e-15},
	{"Bdtri", "to-100", "n to 100, y from 0.001", 2.3e-14, 6.4e-16},
	{"Bdtri", "to-10000", "n to 10,000, y from 0.001", 6.6e-12, 1.2e-13},
	{"Bdtri", "to-100-small-y", "n to 100, y from 1e-6 to 0.001", 2e-12, 1.3e-14},
	{"Bdtri", "to-10000-small-y", "n to 10,000, y from 1e-6 to 0.001", 1.5e-12, 3.2e-14},
	{"Fdtr", "to-100-below-1", "degrees to 100, x to 1", 9.8e-15, 1.7e-15},
	{"Fdtr", "to-100-above-1", "degrees to 100, x from 1 to 5", 6.5e-15, 3.5e-16},
	{"Fdtr", "to-10000-below-1", "degrees to 10,000, x to 1", 2.2e-11, 3.3e-12},
	{"Fdtr", "to-10000-above-1", "degrees to 10,000, x from 1 to 5", 1.1e-11, 1.7e-13},
}
