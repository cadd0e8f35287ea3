//lint:file-ignore U1000 the generated code uses all of this

package support

// The generator writes these into package asm. They stand here so that this package compiles.
var (
	usesAssembly func() bool

	// placesOfBits lists 4j for each bit j that is set in a byte.
	placesOfBits [256][8]uint16
)
