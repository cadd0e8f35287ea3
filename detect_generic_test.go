//go:build purego || !(amd64 || arm64)

package ogive

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestOnlyGenericWithoutAssembly(t *testing.T) {
	assert.Equal(t, []Path{Generic}, Available())
}
