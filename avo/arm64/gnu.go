package arm64

import (
	"bytes"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/ogive-go/ogive/avo/machine"
	"github.com/ogive-go/ogive/avo/simd"
)

// AssembleForC returns the programs for the GNU assembler. Each function takes the address of
// the arguments that Go would pass on its stack, and returns its report.
func AssembleForC(programs []*simd.Program) []byte {
	var out bytes.Buffer
	var pool machine.ConstantPool
	spelt := map[string]string{}
	for _, p := range programs {
		body, frame := compile(p, &pool)
		name := p.Symbol("NEON")
		fmt.Fprintf(&out, gnuPrologue, name)
		for left := frame; left > 0; left -= largestImmediate {
			// Touching each page keeps a large frame from stepping over the stack's guard.
			fmt.Fprintf(&out, "\tsub sp, sp, #%d\n\tstr xzr, [sp]\n", min(left, largestImmediate))
		}
		for line := range strings.Lines(string(body)) {
			if line = strings.TrimSpace(line); line == "RET" && p.Reports {
				fmt.Fprintf(&out, "\tldr x0, [x12, #%d]\n", p.ParameterSize())
			}
			if spelt[line] == "" {
				spelt[line] = respell(line)
			}
			out.WriteString(strings.ReplaceAll(spelt[line], ".L_", ".L"+name+"_"))
		}
		fmt.Fprintf(&out, "\t.cfi_endproc\n.size %s, .-%[1]s\n", name)
	}
	out.WriteString("\n.section .rodata\n.balign 16\n.Lpool:\n")
	for _, word := range pool.Words() {
		fmt.Fprintf(&out, "\t.quad %#x\n", word)
	}
	return out.Bytes()
}

// largestImmediate is the most that one instruction adds, and keeps the stack aligned.
const largestImmediate = 4080

// The functions keep the registers that C expects back. X12 points at the arguments.
// The macros are those of capi/src/protection.h.
const (
	gnuPrologue = `
.section .text.%[1]s, "ax"
.balign 16
.globl %[1]s
.hidden %[1]s
.type %[1]s, %%function
%[1]s:
	.cfi_startproc
	LANDING_PAD
	SIGN_RETURN_ADDRESS
	stp x29, x30, [sp, #-80]!
	.cfi_def_cfa_offset 80
	.cfi_offset x29, -80
	.cfi_offset x30, -72
	mov x29, sp
	.cfi_def_cfa_register x29
	stp d8, d9, [sp, #16]
	stp d10, d11, [sp, #32]
	stp d12, d13, [sp, #48]
	stp d14, d15, [sp, #64]
	.cfi_offset d8, -64
	.cfi_offset d9, -56
	.cfi_offset d10, -48
	.cfi_offset d11, -40
	.cfi_offset d12, -32
	.cfi_offset d13, -24
	.cfi_offset d14, -16
	.cfi_offset d15, -8
	mov x12, x0
`
	gnuEpilogue = `.cfi_remember_state
	mov sp, x29
	ldp d8, d9, [sp, #16]
	ldp d10, d11, [sp, #32]
	ldp d12, d13, [sp, #48]
	ldp d14, d15, [sp, #64]
	ldp x29, x30, [sp], #80
	.cfi_def_cfa sp, 0
	.cfi_restore x29
	.cfi_restore x30
	.cfi_restore d8
	.cfi_restore d9
	.cfi_restore d10
	.cfi_restore d11
	.cfi_restore d12
	.cfi_restore d13
	.cfi_restore d14
	.cfi_restore d15
	CHECK_RETURN_ADDRESS
	ret
	.cfi_restore_state`
)

// gnuForms has each form of instruction that this package writes, as Go spells it and as GNU does.
// In the first, # stands for a number and @ for a name.
var gnuForms = func() (forms []gnuForm) {
	pairs := []string{
		"WORD $@ // .*", ".inst $1 // $2",
		"@:", ".L_$1:",
		"RET", gnuEpilogue,
		"B @", "b .L_$1", "BGE @", "b.ge .L_$1", "BLT @", "b.lt .L_$1",
		"CBZ R#, @", "cbz x$1, .L_$2", "CBNZ R#, @", "cbnz x$1, .L_$2", "TBZ $#, R#, @", "tbz x$2, #$1, .L_$3",
		"ADD $#, RSP, R#", "add x$2, sp, #$1", "ADD $#, R#, R#", "mov x13, #$1\n\tadd x$3, x$2, x13",
		"ADD $#, R#", "add x$2, x$2, #$1", "SUB $#, R#", "sub x$2, x$2, #$1", "LSL $#, R#", "lsl x$2, x$2, #$1",
		"CMP $#, R#", "cmp x$2, #$1",
		"ADD R#, R#", "add x$2, x$2, x$1", "SUB R#, R#", "sub x$2, x$2, x$1",
		"AND R#, R#", "and x$2, x$2, x$1", "ORR R#, R#", "orr x$2, x$2, x$1",
		"MOVD $#, R#", "mov x$2, #$1", "MOVD ZR, R#", "mov x$1, xzr", "MOVD R#, R#", "mov x$2, x$1",
		"MOVD $pool<>(SB), R#", "adrp x$1, .Lpool\n\tadd x$1, x$1, :lo12:.Lpool",
		"MOVD $·@(SB), R#", "adrp x$2, $1\n\tadd x$2, x$2, :lo12:$1",
		"MOVD #(R#), R#", "ldr x$3, [x$2, #$1]", "MOVD R#, #(R#)", "str x$1, [x$3, #$2]",
		"MOVD @+#(FP), R#", "ldr x$3, [x12, #$2]", "MOVD R#, @+#(FP)", "str x$1, [x12, #$3]", "MOVD ZR, @+#(FP)", "str xzr, [x12, #$2]",
		"FMOVQ #(R#), F#", "ldr q$3, [x$2, #$1]", "FMOVQ F#, #(R#)", "str q$1, [x$3, #$2]",
		"VLD1R (R#), [V#.D2]", "ld1r {v$2.2d}, [x$1]", "VLD1R (R#), [V#.S4]", "ld1r {v$2.4s}, [x$1]",
		"VLD1 (R#), V#.@[#]", "ld1 {v$2.$3}[$4], [x$1]", "VST1 V#.@[#], (R#)", "st1 {v$1.$2}[$3], [x$4]",
		"VMOV V#.B16, V#.B16", "mov v$2.16b, v$1.16b", "VMOV V#.D[#], R#", "mov x$3, v$1.d[$2]",
		"VORR V#.B16, V#.B16, V#.B16", "orr v$3.16b, v$2.16b, v$1.16b",
		"VTBL V#.B16, [V#.B16], V#.B16", "tbl v$3.16b, {v$2.16b}, v$1.16b",
		"VSHL $#, V#.D2, V#.D2", "shl v$3.2d, v$2.2d, #$1", "VSHL $#, V#.S4, V#.S4", "shl v$3.4s, v$2.4s, #$1",
		"VUSHR $#, V#.D2, V#.D2", "ushr v$3.2d, v$2.2d, #$1", "VUSHR $#, V#.S4, V#.S4", "ushr v$3.4s, v$2.4s, #$1",
	}
	wildcards := strings.NewReplacer("#", `(-?\d+)`, "@", `(\w+)`, `\.\*`, "(.*)")
	for i := 0; i < len(pairs); i += 2 {
		forms = append(forms, gnuForm{regexp.MustCompile("^" + wildcards.Replace(regexp.QuoteMeta(pairs[i])) + "$"), pairs[i+1]})
	}
	return forms
}()

type gnuForm struct {
	inGo  *regexp.Regexp
	inGNU string
}

func respell(line string) string {
	if line == "" {
		return ""
	}
	for _, form := range gnuForms {
		if parts := form.inGo.FindStringSubmatch(line); parts != nil {
			text := form.inGNU
			for i, part := range parts {
				text = strings.ReplaceAll(text, "$"+strconv.Itoa(i), part)
			}
			return "\t" + text + "\n"
		}
	}
	panic("arm64: no GNU spelling for " + line)
}
