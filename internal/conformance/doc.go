// Package conformance holds packages scalar and vec, on every path, to what the
// catalogue promises of each function. Outside its tests, it and its folders hold
// only what other packages' tests share with them.
package conformance
