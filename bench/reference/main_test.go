package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ogive-go/ogive/internal/catalog"
)

func TestPageIsFresh(t *testing.T) {
	want, err := page()
	if err != nil {
		t.Fatal(err)
	}
	got, err := os.ReadFile(filepath.Join("..", pagePath))
	if err != nil {
		t.Fatal(err)
	}
	if string(got) != string(want) {
		t.Error("docs/functions.md is stale: run go run -C bench ./reference")
	}
}

func TestPageListsEveryFunctionOnce(t *testing.T) {
	text, err := page()
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range catalog.All() {
		if n := strings.Count(string(text), "\n| `"+call(f)+"` |"); n != 1 {
			t.Errorf("%s has %d rows", f.Name, n)
		}
	}
}
