// Package cpeers offers the peers that are written in C and C++. Each is built
// in by a tag, and without any tag the package needs no cgo.
//
//	tag      library           needs, on Debian
//	libmvec  glibc's libmvec   libc6-dev 2.35 or later, amd64
//	sleef    SLEEF             libsleef-dev, amd64
//	boost    Boost.Math        libboost-math-dev, g++
//	rmath    R's Rmath         r-mathlib
//
// A peer is one source file, with a line for each function in the macros of
// peer.h or vector.h. The loops are in C, so the cost of cgo is paid once for a
// whole workload.
package cpeers
