package amd64

import (
	"bytes"
	"fmt"

	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"

	"github.com/ogive-go/ogive/avo/machine"
	"github.com/ogive-go/ogive/avo/simd"
)

// Assemble returns the body of a Go assembly file with one function for each program. A function
// holds both instruction sets, and its path chooses between them.
func Assemble(programs []*simd.Program) []byte {
	var out bytes.Buffer
	var pool machine.ConstantPool
	out.WriteString("//go:build !purego\n\n#include \"go_asm.h\"\n#include \"textflag.h\"\n")
	for _, p := range programs {
		wide, narrow := compile(AVX512, p, &pool), compile(AVX2, p, &pool)
		fmt.Fprintf(&out, "\nTEXT ·%s(SB), $%d-%d\n\tCMPQ path+%d(FP), $const_avx512Path\n\tJNE narrow\n",
			p.Symbol("Kernel"), max(wide.function.FrameBytes(), narrow.function.FrameBytes()), p.ArgumentSize(), p.PathOffset())
		wide.writeGo(&out)
		out.WriteString("narrow:\n")
		narrow.writeGo(&out)
	}
	pool.WriteGo(&out)
	return out.Bytes()
}

// writeGo pads nothing, since this is most of the module's size.
func (t *target) writeGo(out *bytes.Buffer) {
	suffix := map[ISA]string{AVX2: "y", AVX512: "z"}[t.isa]
	for _, node := range t.function.Nodes {
		switch node := node.(type) {
		case ir.Label:
			fmt.Fprintf(out, "%s%s:\n", node, suffix)
		case *ir.Instruction:
			out.WriteString("\t" + node.OpcodeWithSuffixes())
			for i, op := range node.Operands {
				text := op.Asm()
				if _, isLabel := op.(operand.LabelRef); isLabel {
					text += suffix
				}
				out.WriteString(" ,"[min(i, 1):][:1] + text)
			}
			out.WriteString("\n")
		}
	}
}
