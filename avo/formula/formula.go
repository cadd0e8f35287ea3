// Package formula is the vocabulary that all functions are described in: double-double
// pairs, exp and log, tails, and the marks for stages, routines and regimes. Descriptions
// import it with a dot, so that they read like the mathematics.
package formula

import (
	"math"

	"github.com/ogive-go/ogive/avo/simd"
)

type (
	Vec  = simd.Vec
	Mask = simd.Mask
	Bits = simd.Bits
)

const (
	Largest  = math.MaxFloat64
	Smallest = math.SmallestNonzeroFloat64
)

var (
	Inf = math.Inf(1)
	NaN = math.NaN()
)

func PositiveFinite(x Vec) Mask { return x.Greater(0).And(x.Less(Inf)) }
func IsNumber(x Vec) Mask       { return x.Equal(x) }
func IsProbability(p Vec) Mask  { return p.GreaterEq(0).And(p.LessEq(1)) }

// Flag is 1 where m holds, and 0 elsewhere.
func Flag(m Mask) Vec { return m.Select(1, 0) }

func IsMean(lambda Vec) Mask { return lambda.GreaterEq(0).And(lambda.Less(Inf)) }

func IsCount(k Vec) Mask { return IsMean(k).And(k.Floor().Equal(k)) }

// InversePowerOfTwo is 1 over the largest power of two that is not above x.
func InversePowerOfTwo(x Vec) Vec { return x.Const(Bits(0x7fe << 52)).IntSub(x.And(Inf)) }

// RoughSqrt is √x within 4%, read off its bits.
func RoughSqrt(x Vec) Vec { return x.ShiftRight(1).IntAdd(Bits(0x1ff77 << 44)) }

// SplitOctaves writes a positive, finite x as mantissa·2^octaves, with a mantissa from 1 to 2.
func SplitOctaves(x Vec) (mantissa, octaves Vec) {
	isSmall := x.Less(1)
	x = x.Mul(isSmall.Select(0x1p100, 1))
	return x.And(Bits(1<<52 - 1)).Or(1), x.ShiftRight(52).Or(0x1p52).Sub(isSmall.Select(0x1p52+1123, 0x1p52+1023))
}
