//go:build purego || !(amd64 || arm64)

package ogive

func detect() []Path { return []Path{Generic} }
