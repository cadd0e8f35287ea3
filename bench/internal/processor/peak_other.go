//go:build !amd64

package processor

var fmaLoops []fmaLoop
