package formula

// A multinomial maps the powers of some variables to their coefficient.
type multinomial map[powers]float64

type powers [8]int

// reversion is the series of an inverse function. If F has the density e^φ, then F changes by
// v·e^φ over a step of v·(1 + reversion). Variable i is φ's derivative number i + 1, times that power of v.
//
// The inverse function's n-th derivative is Pₙ·e^(−nφ), where P₁ = 1 and Pₙ₊₁ = Pₙ′ − n·φ′·Pₙ.
func reversion(variables int) multinomial {
	sum, term := multinomial{}, multinomial{{}: 1}
	factorial := 1.0
	for n := 1; n <= variables; n++ {
		next := multinomial{}
		for p, c := range term {
			for i, power := range p {
				if q := p; power > 0 {
					q[i], q[i+1] = power-1, q[i+1]+1
					next[q] += c * float64(power)
				}
			}
			p[0]++
			next[p] -= c * float64(n)
		}
		term, factorial = next, factorial*float64(n+1)
		for p, c := range term {
			sum[p] = c / factorial
		}
	}
	return sum
}

// at evaluates m by Horner's rule in the last variable, with coefficients that are multinomials in the others.
func (m multinomial) at(variables []Vec) Vec { return m.inFirst(len(variables), variables) }

func (m multinomial) inFirst(count int, variables []Vec) (y Vec) {
	if count == 0 {
		return variables[0].Const(m[powers{}])
	}
	var byPower []multinomial
	for p, c := range m {
		power := p[count-1]
		for len(byPower) <= power {
			byPower = append(byPower, multinomial{})
		}
		p[count-1] = 0
		byPower[power][p] = c
	}
	for power := len(byPower) - 1; power >= 0; power-- {
		switch part := byPower[power]; {
		case power == len(byPower)-1:
			y = part.inFirst(count-1, variables)
		case len(part) == 0:
			y = y.Mul(variables[count-1])
		default:
			y = y.MulAdd(variables[count-1], part.inFirst(count-1, variables))
		}
	}
	return y
}
