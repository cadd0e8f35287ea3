// Package ufunc calls the functions of package vec by name, on N-dimensional
// arrays, with errors in place of panics. It is meant for array libraries, query
// engines and interpreters.
//
//	f, err := ufunc.Lookup("gammainc")
//	p, err := f.Call(ctx, ufunc.Scalar(2.5), ufunc.Of(x, rows, columns))
//
// # Shapes
//
// Inputs broadcast by NumPy's rules: shapes are aligned at their last axes, and
// an axis that is missing or has length 1 is repeated. A given output may be
// larger than the inputs, but is never repeated itself.
//
// # Bits
//
// The function's name alone chooses the kernel. A result has the bits that vec
// gives, whatever the strides, the broadcasting and the number of workers.
//
// Every function but five computes in float64: float32 inputs are widened, which
// is exact, and the result is rounded once if the output is float32. So Erf of
// float32 data is float32(vec.Erf(float64(x))).
//
// The float32 kernels, which are faster and less accurate, are reached by their
// own names: Erf32, Erfc32, Erfinv32, Ndtr32 and Ndtri32. They round a float64
// input to float32 first.
//
// # Overlap
//
// The output may share memory with the inputs in any way. The result is as if
// all inputs had been read first.
//
// # Errors
//
// No value is an error: outside a function's domain the result is NaN, which
// [Func.WithReport] can count. A call that is refused returns one of this
// package's errors, wrapped with the details, and has written nothing.
package ufunc
