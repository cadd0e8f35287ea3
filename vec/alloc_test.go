package vec_test

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/conformance/pathtest"
	"github.com/ogive-go/ogive/vec"
)

var underRaceDetector bool

// The race detector makes a sync.Pool drop some of what it is given, at random.
func skipIfPoolsDropItems(t *testing.T) {
	if underRaceDetector {
		t.Skip("a pool allocates under the race detector")
	}
}

// Allocations are counted for the whole process, so nothing runs in parallel here.
func TestNoAllocations(t *testing.T) {
	skipIfPoolsDropItems(t)
	pathtest.Each(t, func(t *testing.T) { eachFunction(t, noAllocations, noAllocations) })
}

func noAllocations[T float](t *testing.T, s subject[T]) {
	for _, n := range []int{1, min(67, s.samples(5000)), s.samples(5000)} {
		dst, drawn := make([]T, n), s.draw(n, mixed)
		for _, mask := range append(s.masks(), 0) {
			in := broadcast(drawn, mask)
			assert.Zero(t, testing.AllocsPerRun(3, func() { s.call(dst, in...) }), "length %d, broadcast mask %b", n, mask)
		}
	}
}

func TestLocalArraysAndConstStayOnTheStack(t *testing.T) {
	skipIfPoolsDropItems(t)
	prepared := vec.StudentsT{Nu: vec.Const(5)}.Prepare()
	pathtest.Each(t, func(t *testing.T) {
		assert.Zero(t, testing.AllocsPerRun(10, func() {
			var dst, x [20]float64
			var single [20]float32
			vec.Erf(dst[:], x[:])
			vec.Erf32(single[:], single[:])
			vec.Cdfn(dst[:], x[:], vec.Const(1), vec.Const(2))
			vec.Normal{Mu: x[:], Sigma: vec.Const(2)}.Quantile(dst[:], vec.Const(0.3))
			prepared.Quantile(dst[:], x[:])
		}))
	})
}

// Anything passed through the catalogue's function values escapes, so this test
// covers all functions by asking the compiler.
func TestNoArgumentEscapes(t *testing.T) {
	if _, err := exec.LookPath("go"); err != nil {
		t.Skip("needs the go command:", err)
	}
	report, err := exec.Command("go", "build", "-gcflags=-m", ".").CombinedOutput()
	require.NoError(t, err, "%s", report)

	verdicts := make(map[string]string)
	verdict := regexp.MustCompile(`(?m)(\w+\.go:\d+:\d+): (\w+ does not escape|leaking param.*|moved to heap.*)$`)
	for _, match := range verdict.FindAllStringSubmatch(string(report), -1) {
		verdicts[match[1]] += match[2]
	}
	parameters := sliceParameters(t)
	require.NotEmpty(t, parameters)
	for position, name := range parameters {
		want := fmt.Sprintf("^%s does not escape$", name)
		if name == "dst" {
			want = `^leaking param: dst to result \S+ level=0$`
		}
		assert.Regexp(t, want, verdicts[position], position)
	}
}

// sliceParameters returns the names, by position in the source, of the
// parameters and receivers of the exported functions that take a dst.
func sliceParameters(t *testing.T) map[string]string {
	paths, err := filepath.Glob("*.go")
	require.NoError(t, err)
	fset := token.NewFileSet()
	parameters := make(map[string]string)
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(fset, path, nil, 0)
		require.NoError(t, err)
		for _, decl := range file.Decls {
			f, ok := decl.(*ast.FuncDecl)
			if !ok || !f.Name.IsExported() || f.Name.Name == "Const" || f.Name.Name == "Parallel" {
				continue
			}
			fields := f.Type.Params.List
			if f.Recv != nil {
				fields = append(fields, f.Recv.List...)
			}
			for _, field := range fields {
				// A *Prepared is on the heap already, and so must be whatever is behind a rand.Source.
				switch field.Type.(type) {
				case *ast.StarExpr, *ast.SelectorExpr:
					continue
				}
				for _, name := range field.Names {
					parameters[fset.Position(name.Pos()).String()] = name.Name
				}
			}
		}
	}
	return parameters
}
