package dcdflib

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/noncentral"
	"github.com/ogive-go/ogive/avo/simd"
)

// Positive parameters start at least, and answers end at ±most.
const least, most = 1e-100, 1e100

// The status −i says that argument i is out of range, where which is 1 and p is 2.
const (
	statusBelow         = 1
	statusAbove         = 2
	statusProbabilities = 3
	statusComplements   = 4
	statusFailed        = 10
)

// A domain is the range of an argument. One that starts just above 0 reports the bound 0 for
// what is not positive.
type domain struct{ lo, hi simd.Operand }

var (
	unit         = domain{0, 1}
	positiveUnit = domain{Smallest, 1}
	parameter    = domain{least, Largest}
	degreesOfT   = domain{least, Inf}
	count        = domain{0, Largest}
	location     = domain{-Largest, Largest}
	halfLine     = domain{0, Inf}
	line         = domain{-Inf, Inf}
	lambda       = domain{0, noncentral.LargestLambda}
	delta        = domain{-noncentral.LargestDelta, noncentral.LargestDelta}
)

// A quantity is an argument that may be given or solved for.
type quantity struct {
	place *Vec
	given Vec // what must lie in the domain
	domain
}

// An unknown is what one value of which solves for: a quantity, or two that are complements.
type unknown struct {
	quantities []quantity
	answers    domain // before it is cut off at ±most
	find       func() pair
}

func one(place *Vec, d domain, find func() Vec) unknown {
	return unknown{[]quantity{{place, *place, d}}, d, func() pair { return pair{P: find()} }}
}

func both(first, second *Vec, ofFirst, ofSecond domain, find func() pair) unknown {
	return unknown{[]quantity{{first, *first, ofFirst}, {second, *second, ofSecond}}, unit, find}
}

func (u unknown) answeringIn(d domain) unknown {
	u.answers = d
	return u
}

// noncentralTails is for the routines that ignore a q that does not complement p. They then need
// a p below 1. It returns the tails that count.
func noncentralTails(p, q *Vec, ofP domain, find func() pair) (pair, unknown) {
	isUsable := pair{*p, *q}.addsUp().And(q.Greater(0)).And(q.LessEq(1))
	t := pair{*p, isUsable.Select(*q, p.SubFrom(1))}
	return t, unknown{[]quantity{{p, t.Q.Equal(0).Select(2, t.P), ofP}, {q, t.Q, line}}, unit, find}
}

// addsUp allows 3ε.
func (t pair) addsUp() Mask { return t.P.Add(t.Q).Sub(1).Abs().LessEq(3 * 0x1p-52) }

type outcome struct{ status, bound Vec }

// faulty is the regime of a call that breaks a rule. That of any other is its which.
const faulty = 0

// solve checks the given quantities, and replaces the unknown that which names, counting from 1.
func solve(which Vec, unknowns ...unknown) (status, bound Vec) {
	o := outcome{which.Const(0), which.Const(0)}
	regime := simd.Group(isValid(which, unknowns).Select(regimeOf(which), simd.Regime(faulty)))
	regime.When(faulty, faulty, Assigned(&o), func() { o = firstFault(which, unknowns) })
	for i, u := range unknowns {
		vars := Assigned(&o)
		for _, q := range u.quantities {
			vars = append(vars, q.place)
		}
		regime.When(i+1, i+1, vars, func() { o = u.store(u.find()) })
	}
	return o.status, o.bound
}

// regimeOf is [simd.Regime] for a whole number that is not a constant.
func regimeOf(number Vec) Vec {
	return number.Mul(8).Add(0x1p52).And(simd.Regime(simd.MaxRegimes - 1))
}

// isValid is all that the usual call pays for the rules. [firstFault] has the details.
func isValid(which Vec, unknowns []unknown) Mask {
	valid := which.GreaterEq(1).And(which.LessEq(len(unknowns)))
	for i, u := range unknowns {
		holds := u.quantities[0].isInDomain()
		if len(u.quantities) == 2 {
			holds = holds.And(u.quantities[1].isInDomain()).And(u.given().addsUp())
		}
		valid = valid.And(which.Equal(i + 1).Or(holds))
	}
	return valid
}

func (q quantity) isInDomain() Mask { return q.given.GreaterEq(q.lo).And(q.given.LessEq(q.hi)) }
func (u unknown) given() pair       { return pair{u.quantities[0].given, u.quantities[1].given} }

// firstFault follows DCDFLIB's order: which, each given quantity, and then the complements.
func firstFault(which Vec, unknowns []unknown) outcome {
	c := which.Const
	o := outcome{c(0), c(0)}
	o = rangeFault(o, which, c(NaN), c(-1), which, c(1), c(len(unknowns)))
	position := 1
	for i, u := range unknowns {
		for _, q := range u.quantities {
			position++
			o = rangeFault(o, which, c(i+1), c(-position), q.given, c(q.lo), c(q.hi))
		}
	}
	for i, u := range unknowns {
		if len(u.quantities) == 2 {
			status := statusComplements
			if i == 0 {
				status = statusProbabilities
			}
			o = sumFault(o, which, c(i+1), c(status), u.given())
		}
	}
	return o
}

// or keeps an earlier fault, and finds none in the unknown.
func (o outcome) or(which, unknown Vec, isBroken Mask, status, bound Vec) outcome {
	isFirst := o.status.Equal(0).And(isBroken).AndNot(which.Equal(unknown))
	return outcome{isFirst.Select(status, o.status), isFirst.Select(bound, o.bound)}
}

var (
	// NaN breaks the lower limit.
	rangeFault = Stage("RangeFault", ShortChain, func(o outcome, which, unknown, status, v, lo, hi Vec) outcome {
		lower := lo.Greater(0).And(lo.Less(1)).AndNot(v.Greater(0)).Select(0, lo)
		return o.or(which, unknown, v.GreaterEq(lo).And(v.LessEq(hi)).Not(), status, v.GreaterEq(lo).Select(hi, lower))
	})
	sumFault = Stage("SumFault", ShortChain, func(o outcome, which, unknown, status Vec, t pair) outcome {
		return o.or(which, unknown, t.addsUp().Not(), status, which.Const(1))
	})
)

// store replaces the unknown by an answer, provided that it lies in the search range.
func (u unknown) store(answer pair) (o outcome) {
	first, c := u.quantities[0].place, answer.P.Const
	*first, o = accepted(answer.P, *first, c(u.answers.lo), c(u.answers.hi))
	if len(u.quantities) == 2 {
		second := u.quantities[1].place
		*second = o.status.Equal(0).Select(answer.Q, *second)
	}
	return o
}

var accepted = Stage("Accepted", ShortChain, func(answer, former, lo, hi Vec) (Vec, outcome) {
	lo, hi = lo.AtLeast(-most), hi.AtMost(most)
	o := outcome{answer.Const(0), answer.Const(0)}
	answer.GreaterEq(lo).And(answer.LessEq(hi)).Not().If(Assigned(&answer, &o), func() {
		isBelow, isAbove := answer.Less(lo), answer.Greater(hi)
		answer, o = former, outcome{isBelow.Select(statusBelow, isAbove.Select(statusAbove, statusFailed)), isBelow.Select(lo, isAbove.Select(hi, 0))}
	})
	return answer, o
})
