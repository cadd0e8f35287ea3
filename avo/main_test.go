package main

import (
	"bytes"
	"encoding/binary"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/arch/arm64/arm64asm"

	"github.com/ogive-go/ogive/avo/arm64"
	"github.com/ogive-go/ogive/avo/emit"
	"github.com/ogive-go/ogive/avo/functions"
	"github.com/ogive-go/ogive/avo/simd"
)

func TestAsmIsFresh(t *testing.T) {
	want, err := emit.Package(functions.Families())
	require.NoError(t, err)
	got, err := emit.Read(asmDir)
	require.NoError(t, err)
	require.Equal(t, slices.Sorted(maps.Keys(want)), slices.Sorted(maps.Keys(got)))
	for name := range want {
		assert.True(t, bytes.Equal(want[name], got[name]), "%s is stale: run 'go run .' in avo/", name)
	}
}

func TestNEONWordsDisassembleToTheirComments(t *testing.T) {
	var kernels []*simd.Program
	for _, f := range emit.Plan(append(functions.Families(), randomFamily())) {
		kernels = append(kernels, slices.DeleteFunc(f.Kernels, func(p *simd.Program) bool { return len(p.GivenTables()) > 0 })...)
	}
	words := map[string]string{}
	for _, match := range regexp.MustCompile(`\.inst 0x(\w+) // (.*)`).FindAllSubmatch(arm64.AssembleForC(kernels), -1) {
		words[string(match[1])] = string(match[2])
	}
	require.NotEmpty(t, words)
	for hex, comment := range words {
		word, err := strconv.ParseUint(hex, 16, 32)
		require.NoError(t, err)
		instruction, err := arm64asm.Decode(binary.LittleEndian.AppendUint32(nil, uint32(word)))
		require.NoError(t, err, comment)
		require.Equal(t, comment, strings.TrimSpace(arm64asm.GNUSyntax(instruction)))
	}
}
