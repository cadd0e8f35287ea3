// Command list prints the names that the module registers.
package main

import (
	"fmt"
	"strings"

	"github.com/apache/arrow-go/v18/arrow/compute"

	ogivearrow "github.com/ogive-go/ogive/arrow"
)

func main() {
	registry := compute.NewRegistry()
	ogivearrow.Register(registry)
	fmt.Println(strings.Join(registry.GetFunctionNames(), "\n"))
}
