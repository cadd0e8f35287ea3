package amd64

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ogive-go/ogive/avo/machine"
	"github.com/ogive-go/ogive/avo/simd"
)

// AssembleForC returns the programs for AVX2 and AVX-512, for the GNU assembler. Each function
// takes the address of the arguments that Go would pass on its stack, and returns its report.
// Each has a section of its own, which a linker can drop.
func AssembleForC(programs []*simd.Program) []byte {
	var out bytes.Buffer
	for _, isa := range []ISA{AVX2, AVX512} {
		var pool machine.ConstantPool
		for _, p := range programs {
			compile(isa, p, &pool).writeGNU(&out)
		}
		fmt.Fprintf(&out, "\n.section .rodata.pool%v, \"a\"\n.balign 64\n.Lpool%[1]v:\n", isa)
		for _, word := range pool.Words() {
			fmt.Fprintf(&out, "\t.quad %#x\n", word)
		}
	}
	return out.Bytes()
}

// The functions keep a frame pointer, and the registers that C expects back. R14 points at the arguments.
const (
	gnuPrologue = `
.section .text.%[1]s, "ax"
.balign 64
.globl %[1]s
.hidden %[1]s
.type %[1]s, @function
%[1]s:
	.cfi_startproc
	endbr64
	push %%rbp
	.cfi_def_cfa_offset 16
	.cfi_offset %%rbp, -16
	mov %%rsp, %%rbp
	.cfi_def_cfa_register %%rbp
	push %%rbx
	push %%r12
	push %%r13
	push %%r14
	.cfi_offset %%rbx, -24
	.cfi_offset %%r12, -32
	.cfi_offset %%r13, -40
	.cfi_offset %%r14, -48
	mov %%rdi, %%r14
`
	gnuEpilogue = `	lea -32(%rbp), %rsp
	pop %r14
	pop %r13
	pop %r12
	pop %rbx
	pop %rbp
	.cfi_remember_state
	.cfi_def_cfa %rsp, 8
	ret
	.cfi_restore_state
`
)

func (t *target) writeGNU(out *bytes.Buffer) {
	const page = 4096
	name := t.function.Name
	fmt.Fprintf(out, gnuPrologue, name)
	for left := t.function.FrameBytes(); left > 0; left -= page {
		// Touching each page keeps a large frame from stepping over the stack's guard.
		fmt.Fprintf(out, "\tsub $%d, %%rsp\n\tmovq $0, (%%rsp)\n", min(left, page))
	}
	for _, node := range t.function.Nodes {
		switch node := node.(type) {
		case ir.Label:
			fmt.Fprintf(out, ".L%s_%s:\n", name, node)
		case *ir.Instruction:
			if node.Opcode != "RET" {
				fmt.Fprintf(out, "\t%s\n", t.gnuInstruction(node))
				continue
			}
			if t.program.Reports {
				fmt.Fprintf(out, "\tmov %s, %%rax\n", t.gnuOperand(t.report()))
			}
			out.WriteString(gnuEpilogue)
		}
	}
	fmt.Fprintf(out, "\t.cfi_endproc\n.size %s, .-%[1]s\n", name)
}

// Go spells these in its own way.
var gnuMnemonics = map[string]string{"JEQ": "je", "JLT": "jl", "JCC": "jae", "CMOVQLT": "cmovlq", "IMUL3Q": "imulq", "MOVBLZX": "movzbl"}

// gnuInstruction keeps Go's order of operands, which is AT&T's but for a comparison.
func (t *target) gnuInstruction(in *ir.Instruction) string {
	var operands []string
	mask := ""
	for i, op := range in.Operands {
		text := t.gnuOperand(op)
		switch {
		case operand.IsK(op) && in.Opcode[0] == 'V' && i < len(in.Operands)-1:
			mask = "{" + text + "}"
			continue
		case operand.IsMem(op) && slices.Contains(in.Suffixes, "BCST"):
			text += fmt.Sprintf("{1to%d}", t.lanes)
		}
		operands = append(operands, text)
	}
	if in.Opcode == "CMPQ" {
		slices.Reverse(operands)
	}
	return cmp.Or(gnuMnemonics[in.Opcode], strings.ToLower(in.Opcode)) + " " + strings.Join(operands, ", ") + mask
}

func (t *target) gnuOperand(op operand.Op) string {
	switch op := op.(type) {
	case reg.Register:
		return gnuRegister(op)
	case operand.LabelRef:
		return fmt.Sprintf(".L%s_%s", t.function.Name, op)
	case operand.Mem:
		switch {
		case op.Symbol == poolSymbol:
			return fmt.Sprintf(".Lpool%v(%%rip)", t.isa)
		case op.Base == reg.StaticBase:
			return strings.TrimPrefix(op.Symbol.Name, "·") + "(%rip)"
		case op.Base == reg.FramePointer:
			return fmt.Sprintf("%d(%%r14)", op.Disp)
		case op.Base == reg.StackPointer:
			return fmt.Sprintf("%d(%%rsp)", op.Disp)
		case op.Index != nil:
			return fmt.Sprintf("%d(%s,%s,%d)", op.Disp, gnuRegister(op.Base), gnuRegister(op.Index), op.Scale)
		}
		return fmt.Sprintf("%d(%s)", op.Disp, gnuRegister(op.Base))
	}
	return op.Asm()
}

func gnuRegister(r reg.Register) string {
	name := strings.ToLower(r.Asm())
	switch {
	case r.Kind() == reg.KindVector:
		return "%" + name[:1] + "mm" + name[1:]
	case r.Kind() == reg.KindOpmask || r.Size() == 1:
		return "%" + name
	case name[0] == 'r':
		return "%" + name + map[uint]string{4: "d"}[r.Size()]
	}
	return "%" + map[uint]string{4: "e", 8: "r"}[r.Size()] + name
}
