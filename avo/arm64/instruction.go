package arm64

import (
	"fmt"

	"github.com/ogive-go/ogive/avo/machine"
)

// An instruction has its spellings for both assemblers, and what pairTransfers must know of it.
type instruction struct {
	inGo, inGNU   string
	kind          kind
	reads, writes uint32 // a bit for each vector register

	// A load or a store is spelt last, since it may yet be paired.
	vectors    []int
	at         address
	inMainLoop bool
}

type kind int

const (
	vectorWork kind = iota
	scalarWork      // may change an address, or read the frame
	barrier         // nothing moves past it
	label
	exit
	load
	store
	removed // has joined another
)

type address struct {
	base   scalar
	offset int
}

func (a address) inGo() string  { return fmt.Sprintf("%d(%s)", a.offset, a.base.inGo()) }
func (a address) inGNU() string { return fmt.Sprintf("[%s, #%d]", a.base.inGNU(), a.offset) }

// An argument is one of the kernel's parameters, or its result.
type argument struct {
	name   string
	offset int
}

func (a argument) inGo() string  { return fmt.Sprintf("%s+%d(FP)", a.name, a.offset) }
func (a argument) inGNU() string { return address{argumentsOfC, a.offset}.inGNU() }

// An operand is spelt differently for each assembler.
type operand interface {
	inGo() string
	inGNU() string
}

func spell(k kind, inGo, inGNU string, operands ...any) instruction {
	forGo, forGNU := make([]any, len(operands)), make([]any, len(operands))
	for i, o := range operands {
		forGo[i], forGNU[i] = o, o
		if o, differs := o.(operand); differs {
			forGo[i], forGNU[i] = o.inGo(), o.inGNU()
		}
	}
	return instruction{kind: k, inGo: fmt.Sprintf(inGo, forGo...), inGNU: fmt.Sprintf(inGNU, forGNU...)}
}

func (t *target) write(k kind, inGo, inGNU string, operands ...any) {
	t.code = append(t.code, spell(k, inGo, inGNU, operands...))
}

// vector writes an instruction that touches vector registers alone.
func (t *target) vector(dst machine.Location, src []machine.Location, inGo, inGNU string, operands ...any) {
	in := spell(vectorWork, inGo, inGNU, operands...)
	in.writes = 1 << dst.N
	for _, s := range src {
		in.reads |= 1 << s.N
	}
	t.code = append(t.code, in)
}

func (t *target) load(vector int, from address) {
	t.code = append(t.code, instruction{kind: load, writes: 1 << vector, vectors: []int{vector}, at: from, inMainLoop: t.inMainLoop})
}

func (t *target) store(vector int, to address) {
	t.code = append(t.code, instruction{kind: store, reads: 1 << vector, vectors: []int{vector}, at: to})
}

// spellTransfer spells a load or a store of one vector or two.
func spellTransfer(in instruction) instruction {
	first, last := in.vectors[0], in.vectors[len(in.vectors)-1]
	switch isPair := len(in.vectors) == 2; {
	case in.kind == load && isPair:
		return spell(load, "FLDPQ %[3]s, (F%[1]d, F%[2]d)", "ldp q%d, q%d, %s", first, last, in.at)
	case in.kind == load:
		return spell(load, "FMOVQ %[2]s, F%[1]d", "ldr q%d, %s", first, in.at)
	case isPair:
		return spell(store, "FSTPQ (F%d, F%d), %s", "stp q%d, q%d, %s", first, last, in.at)
	}
	return spell(store, "FMOVQ F%d, %s", "str q%d, %s", first, in.at)
}
