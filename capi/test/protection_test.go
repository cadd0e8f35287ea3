//go:build linux

package test

import (
	"debug/elf"
	"encoding/binary"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func openKernels(t *testing.T) *elf.File {
	file, err := elf.Open(buildFolder() + "/obj/kernels.o")
	require.NoError(t, err)
	t.Cleanup(func() { file.Close() })
	return file
}

// kernelCode returns each kernel's instructions.
func kernelCode(t *testing.T, file *elf.File) map[string][]byte {
	symbols, err := file.Symbols()
	require.NoError(t, err)
	code := map[string][]byte{}
	for _, s := range symbols {
		if elf.ST_TYPE(s.Info) == elf.STT_FUNC {
			text, err := file.Sections[s.Section].Data()
			require.NoError(t, err)
			code[s.Name] = text[s.Value:][:s.Size]
		}
	}
	require.NotEmpty(t, code)
	return code
}

// The link leaves out the C library's start files, since not every system's are protected.
func TestAProgramKeepsItsControlFlowProtection(t *testing.T) {
	option, want := "-fcf-protection", "x86 feature: IBT, SHSTK"
	if openKernels(t).Machine == elf.EM_AARCH64 {
		option, want = "-mbranch-protection=standard", "AArch64 feature: BTI, PAC"
	}
	program := filepath.Join(t.TempDir(), "program.o")
	run(t, "", *compiler, append(strings.Fields(*cflags), option, "-fno-lto", "-fno-sanitize=all", "-r", "-nostdlib",
		"-I"+prefix+"/include", "-o", program, "../example/pvalue.c", prefix+"/lib/libogive.a")...)
	assert.Contains(t, run(t, "", "nm", program), " T ogive_incbet\n")
	assert.Contains(t, run(t, "", "readelf", "--notes", program), want)
}

func TestKernelsHaveTheProtectionThatTheyClaim(t *testing.T) {
	const endbr64, btiC, paciasp, autiasp, ret = 0xfa1e0ff3, 0xd503245f, 0xd503233f, 0xd50323bf, 0xd65f03c0
	file := openKernels(t)
	for name, code := range kernelCode(t, file) {
		word := func(i int) uint32 { return binary.LittleEndian.Uint32(code[4*i:]) }
		if file.Machine == elf.EM_X86_64 {
			require.EqualValues(t, uint32(endbr64), word(0), name)
			continue
		}
		require.Equal(t, []uint32{btiC, paciasp}, []uint32{word(0), word(1)}, name)
		for i := range len(code) / 4 {
			if word(i) == ret {
				require.Equal(t, uint32(autiasp), word(i-1), name)
			}
		}
	}
}

func TestAnUnwinderFindsTheSavedRegisters(t *testing.T) {
	file := openKernels(t)
	// These are a heading and a row of readelf's table.
	saved := regexp.MustCompile(`(?s)rbx +rbp +r12 +r13 +r14 +ra.*rbp\+16 +c-24 +c-16 +c-32 +c-40 +c-48 +c-8`)
	frames := strings.Split(run(t, "", "readelf", "--debug-dump=frames-interp", buildFolder()+"/obj/kernels.o"), " FDE ")[1:]
	assert.Len(t, frames, len(kernelCode(t, file)))
	for _, frame := range frames {
		if file.Machine == elf.EM_AARCH64 {
			saved = savedOnARM(len(regexp.MustCompile(` x(19|2[0-8])\b`).FindAllString(frame, -1)))
		}
		require.Regexp(t, saved, frame)
	}
}

// savedOnARM is the heading and the row for a kernel that also saves some registers from x19 on.
func savedOnARM(scalars int) *regexp.Regexp {
	size := 80 + 8*scalars
	heading, row := "CFA", fmt.Sprint(`x29\+`, size)
	for i := range scalars {
		heading, row = fmt.Sprint(heading, " +x", 19+i), fmt.Sprint(row, " +c-", 8*(scalars-i))
	}
	for i := range 10 {
		row += fmt.Sprint(" +c-", size-8*i)
	}
	return regexp.MustCompile("(?s)" + heading + " +x29 +ra +v8 +v9 +v10 +v11 +v12 +v13 +v14 +v15.*" + row)
}
