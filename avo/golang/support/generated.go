//lint:file-ignore U1000 the generated code uses all of this

package support

// placesOfBits lists 4j for each bit j that is set in a byte. The generator writes it into
// package asm, and it stands here so that this package compiles.
var placesOfBits [256][8]uint16

// canCompressWords is written there too, since it asks which path is active.
func canCompressWords() bool { return false }

// So are these lengths, which package flow explains.
const usualBlock, longBlock, maxRegimes = 1, 1, 1
