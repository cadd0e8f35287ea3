package arm64

import "slices"

const (
	// A paired transfer reaches this far below its base, and nearly as far above.
	pairReach = 64 * vectorSize
	// pairingWindow is how many instructions may lie between two that are joined.
	pairingWindow = 48
)

// pairTransfers joins loads, and stores, two by two. The first may move down to meet the second,
// and the second up. Any two constants will do, since the pool is laid out to suit.
func pairTransfers(code []instruction, constants *pool) []instruction {
	code = slices.Clone(code)
	for i := 0; i < len(code); i++ {
		if len(code[i].vectors) != 1 {
			continue
		}
		for j := i + 1; j < min(len(code), i+pairingWindow) && !code[j].endsBlock(); j++ {
			first, second := code[i], code[j]
			if !areMates(first, second) {
				continue
			}
			meeting := j
			for meeting > i+1 && second.canPass(code[meeting-1]) {
				meeting--
			}
			if slices.ContainsFunc(code[i+1:meeting], func(other instruction) bool { return !first.canPass(other) }) {
				continue
			}
			pair, isJoined := join(first, second, constants)
			if !isJoined {
				continue
			}
			copy(code[meeting+1:], code[meeting:j])
			code[meeting], code[i] = pair, instruction{kind: removed}
			break
		}
	}
	return slices.DeleteFunc(code, func(in instruction) bool { return in.kind == removed })
}

func (in instruction) endsBlock() bool {
	return in.kind == barrier || in.kind == label || in.kind == exit
}

func (in instruction) loadsConstant() bool { return in.kind == load && in.at.base == poolBase }

func areMates(first, second instruction) bool {
	if second.kind != first.kind || len(second.vectors) != 1 || first.at.base != second.at.base || first.writes&second.writes != 0 {
		return false
	}
	lower, upper := min(first.at.offset, second.at.offset), max(first.at.offset, second.at.offset)
	return first.loadsConstant() || upper-lower == vectorSize && lower < pairReach
}

// canPass reports whether a load or a store may change places with another instruction.
func (in instruction) canPass(other instruction) bool {
	switch {
	case in.writes&(other.reads|other.writes) != 0 || in.reads&other.writes != 0:
		return false
	case in.loadsConstant() || other.loadsConstant() || other.kind == vectorWork || other.kind == removed:
		return true
	case other.kind == scalarWork:
		return in.kind == load && in.at.base == stack
	case in.kind == load && other.kind == load:
		return true
	case in.at.base != other.at.base:
		return in.at.base == stack || other.at.base == stack // only the stack pointer reaches the slots
	}
	return in.at.offset < other.at.offset || in.at.offset >= other.at.offset+len(other.vectors)*vectorSize
}

func join(first, second instruction, constants *pool) (pair instruction, isJoined bool) {
	if first.loadsConstant() {
		// A pair takes room in the pool, which only the main loop repays.
		if first.at.offset, second.at.offset, isJoined = constants.pair(first.at.offset, second.at.offset, first.inMainLoop); !isJoined {
			return pair, false
		}
	}
	if second.at.offset < first.at.offset {
		first, second = second, first
	}
	return instruction{
		kind: first.kind, at: first.at, vectors: []int{first.vectors[0], second.vectors[0]},
		reads: first.reads | second.reads, writes: first.writes | second.writes,
	}, true
}
