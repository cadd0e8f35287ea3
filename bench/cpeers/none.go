//go:build !cgo || !(libmvec || sleef || boost || rmath)

package cpeers

import "github.com/ogive-go/ogive/internal/workload"

// All returns the peers that are built in: with these tags, none.
func All() []workload.Peer { return nil }
