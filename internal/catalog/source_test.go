package catalog

import (
	"fmt"
	"go/ast"
	"go/doc"
	"go/parser"
	"go/token"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// A declaration is an exported function or method, as its source has it.
type declaration struct {
	doc  string
	args []string // in lower case: the parameters but dst, then the receiver's fields
}

// declarations reads the exported functions and methods of a top-level package.
func declarations(t *testing.T, name string) map[string]declaration {
	paths, err := filepath.Glob(filepath.Join("..", "..", name, "*.go"))
	require.NoError(t, err)
	fset := token.NewFileSet()
	var files []*ast.File
	for _, path := range paths {
		file, err := parser.ParseFile(fset, path, nil, parser.ParseComments)
		require.NoError(t, err)
		files = append(files, file)
	}
	pkg, err := doc.NewFromFiles(fset, files, name)
	require.NoError(t, err)

	found := make(map[string]declaration)
	add := func(prefix string, funcs []*doc.Func, fields []string) {
		for _, f := range funcs {
			found[prefix+f.Name] = declaration{f.Doc, append(inputNames(f.Decl.Type.Params), fields...)}
		}
	}
	add("", pkg.Funcs, nil)
	for _, typ := range pkg.Types {
		var fields []string
		if s, ok := typ.Decl.Specs[0].(*ast.TypeSpec).Type.(*ast.StructType); ok {
			fields = inputNames(s.Fields)
		}
		add("", typ.Funcs, nil)
		add(typ.Name+".", typ.Methods, fields)
	}
	return found
}

func inputNames(list *ast.FieldList) []string {
	var names []string
	for _, field := range list.List {
		for _, name := range field.Names {
			if name.Name != "dst" {
				names = append(names, strings.ToLower(name.Name))
			}
		}
	}
	return names
}

func TestEveryExportedFunctionIsListed(t *testing.T) {
	inVec, inScalar := []string{"Const", "Parallel"}, []string{"Random.Rand", "Random.LogProb"}
	for _, method := range []string{"CDF", "Survival", "LogCDF", "LogSurvival", "Quantile", "InvSurvival", "Rand"} {
		inVec = append(inVec, "Prepared."+method)
	}
	for _, f := range All() {
		inVec = append(inVec, f.Name)
		if distribution, isCDF := strings.CutSuffix(f.Name, ".CDF"); isCDF {
			inVec = append(inVec, distribution+".Prepare")
		}
		if !f.Float32 {
			inScalar = append(inScalar, f.Name)
		}
	}
	assert.ElementsMatch(t, inVec, slices.Collect(maps.Keys(declarations(t, "vec"))), "A is the catalogue, B is vec")
	assert.ElementsMatch(t, inScalar, slices.Collect(maps.Keys(declarations(t, "scalar"))), "A is the catalogue, B is scalar")
}

func TestEntriesMatchTheDeclarationsInVec(t *testing.T) {
	declared := declarations(t, "vec")
	for _, f := range All() {
		var args []string
		for _, arg := range f.Args {
			args = append(args, arg.Name)
		}
		assert.Equal(t, declared[f.Name].args, args, f.Name)
		bound := fmt.Sprintf("%g ULP", f.Bound)
		if f.Bound == 0 {
			bound = "exact"
		}
		assert.Regexp(t, `(?s)computes .*- Domain: .*- Special values: .*- Bound: `+bound, declared[f.Name].doc, f.Name)
	}
}
