package simd

// A kernel treats all lanes alike, and pays for every branch that any lane takes.
// The constructs here describe the flow between kernels, in which each element pays
// for its own way alone. Package flow turns them into branches and loops for one
// value, and into packed columns for a block. Arithmetic between them becomes a
// kernel of its own.

// A Routine is a part of a function that is generated once, however often it is called.
type Routine struct {
	Kernel

	// IsStage makes the routine a single kernel. If all its inputs are broadcast, it
	// runs for one element, and its results are broadcast too.
	IsStage bool

	// IsOnCounts says that the first input is often a whole number from a short range. If the others
	// are broadcast, a block then runs the routine once for each number, and looks its elements up.
	IsOnCounts bool
}

// Call returns the routine's results. Inside a kernel, it is written out in place.
func (routine *Routine) Call(args []Vec) (results []Vec) {
	r := args[0].r
	if r.kernelDepth > 0 {
		return routine.Body(args)
	}
	call := &Node{Op: OpCall, Routine: routine}
	for _, arg := range args {
		call.Args = append(call.Args, arg.node)
	}
	for range routine.Outputs {
		call.Results = append(call.Results, &Node{Op: OpCarried})
		results = append(results, Vec{r, call.Results[len(results)]})
	}
	r.emit(call)
	return results
}

// MaxRegimes is the most methods that one [Grouping] tells apart.
const MaxRegimes = 16

// Regime is the value that stands for a regime's number.
func Regime(number int) Bits {
	if number >= MaxRegimes {
		panic("simd: too many regimes")
	}
	return Bits(8 * number)
}

// A Grouping sorts the elements by their regimes.
type Grouping struct{ v Vec }

// Group takes a [Regime] for each element.
func Group(regime Vec) Grouping {
	return Grouping{regime.r.emit(&Node{Op: OpGroup, Args: []*Node{regime.node}})}
}

// When gives vars the values that body assigns to them, for the elements whose regime
// is from first to last. A variable may start as the zero Vec, if every element gets a
// value in some When. Directly inside another When of the same grouping, it packs nothing.
func (g Grouping) When(first, last int, vars Vars, body func()) {
	g.v.r.region(&Node{Op: OpWhen, Args: []*Node{g.v.node}, First: first, Last: last}, vars, func() *Node {
		body()
		return nil
	})
}

// Seldom is usual where flag is 0, and what special returns where it is 1. The flag must be
// the last result of the kernel just before, so a block without such an element pays
// nothing more. Those elements are taken one at a time, so special adds neither assembly to
// the library nor columns to the room.
func Seldom(flag, usual Vec, special func() Vec) Vec {
	flag.r.region(&Node{Op: OpSeldom, Args: []*Node{flag.node}}, Vars{&usual}, func() *Node {
		usual = special()
		return nil
	})
	return usual
}

// While runs body, which updates vars, for each element whose pending is 1 and not 0. An
// element that is still pending after limit rounds gets NaN for its first variable.
func While(pending Vec, limit int, vars Vars, body func() (pending Vec)) {
	pending.r.region(&Node{Op: OpWhile, Args: []*Node{pending.node}, Imm: uint64(limit)}, vars, func() *Node {
		return body().node
	})
}

// Sum adds term(0), term(1), … up to count terms, in that order. Each term takes a lane
// of its own, so that even one element fills vectors. The result is of like's function.
func Sum(like Vec, count int, term func(number Vec) Vec) (total Vec) {
	like.r.region(&Node{Op: OpSum, Imm: uint64(count)}, Vars{&total}, func() *Node {
		total = term(total)
		return nil
	})
	return total
}
