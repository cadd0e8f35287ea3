package arm64

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/ogive-go/ogive/avo/simd"
)

// AssembleForC returns the programs for the GNU assembler. Each function takes the address of
// the arguments that Go would pass on its stack, and returns its report.
func AssembleForC(programs []*simd.Program) []byte {
	var out bytes.Buffer
	for _, p := range programs {
		k, name := compile(p), p.Symbol("NEON")
		saved := savedPairs(k)
		writeEntry(&out, name, saved, k.frame)
		if len(k.pool) > 0 {
			fmt.Fprintf(&out, "\tadrp %s, .L%s_pool+%d\n\tadd %[1]s, %[1]s, :lo12:.L%[2]s_pool+%[3]d\n", poolBase.inGNU(), name, k.poolBase)
		}
		for _, in := range k.code {
			if in.kind != exit {
				out.WriteString("\t" + in.inGNU + "\n")
				continue
			}
			if p.Reports {
				fmt.Fprintf(&out, "\tldr x0, %s\n", argument{offset: p.ParameterSize()}.inGNU())
			}
			writeExit(&out, saved)
		}
		fmt.Fprintf(&out, "\t.cfi_endproc\n.size %s, .-%[1]s\n\n.section .rodata.%[1]s, \"a\"\n.balign 16\n.L%[1]s_pool:\n", name)
		for _, halves := range k.pool {
			fmt.Fprintf(&out, "\t.quad %#x, %#x\n", halves[0], halves[1])
		}
	}
	return out.Bytes()
}

// savedPairs lists the registers that C expects back, besides the frame pointer and the link register.
func savedPairs(k kernel) [][2]string {
	pairs := [][2]string{{"d8", "d9"}, {"d10", "d11"}, {"d12", "d13"}, {"d14", "d15"}}
	for pair := range slices.Chunk(k.saved, 2) {
		pairs = append(pairs, [2]string{pair[0].inGNU(), pair[1].inGNU()})
	}
	return pairs
}

const pairSize = 16

// largestImmediate is the most that one instruction adds, and keeps the stack aligned.
const largestImmediate = 4080

// The macros are those of capi/src/protection.h.
const gnuEntry = `
.section .text.%[1]s, "ax"
.balign 16
.globl %[1]s
.hidden %[1]s
.type %[1]s, %%function
%[1]s:
	.cfi_startproc
	LANDING_PAD
	SIGN_RETURN_ADDRESS
	stp x29, x30, [sp, #-%[2]d]!
	.cfi_def_cfa_offset %[2]d
	.cfi_offset x29, -%[2]d
	.cfi_offset x30, 8-%[2]d
	mov x29, sp
	.cfi_def_cfa_register x29
`

func writeEntry(out *bytes.Buffer, name string, saved [][2]string, frame int) {
	size := (1 + len(saved)) * pairSize
	fmt.Fprintf(out, gnuEntry, name, size)
	for i, pair := range saved {
		at := (1 + i) * pairSize
		fmt.Fprintf(out, "\tstp %s, %s, [sp, #%d]\n\t.cfi_offset %[1]s, %[4]d\n\t.cfi_offset %[2]s, %[5]d\n", pair[0], pair[1], at, at-size, at+8-size)
	}
	fmt.Fprintf(out, "\tmov %s, x0\n", argumentsOfC.inGNU())
	for left := frame; left > 0; left -= largestImmediate {
		// Touching each page keeps a large frame from stepping over the stack's guard.
		fmt.Fprintf(out, "\tsub sp, sp, #%d\n\tstr xzr, [sp]\n", min(left, largestImmediate))
	}
}

func writeExit(out *bytes.Buffer, saved [][2]string) {
	out.WriteString("\t.cfi_remember_state\n\tmov sp, x29\n")
	for i, pair := range saved {
		fmt.Fprintf(out, "\tldp %s, %s, [sp, #%d]\n\t.cfi_restore %[1]s\n\t.cfi_restore %[2]s\n", pair[0], pair[1], (1+i)*pairSize)
	}
	fmt.Fprintf(out, "\tldp x29, x30, [sp], #%d\n", (1+len(saved))*pairSize)
	out.WriteString("\t.cfi_def_cfa sp, 0\n\t.cfi_restore x29\n\t.cfi_restore x30\n\tCHECK_RETURN_ADDRESS\n\tret\n\t.cfi_restore_state\n")
}
