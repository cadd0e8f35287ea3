package pathtest

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive"
)

func TestEachVisitsEveryPathAndRestoresTheActiveOne(t *testing.T) {
	defer ogive.Use(ogive.Active())
	require.NoError(t, ogive.Use(ogive.Generic))

	var visited []ogive.Path
	Each(t, func(t *testing.T) {
		visited = append(visited, ogive.Active())
		assert.Regexp(t, "/"+ogive.Active().String()+"$", t.Name())
	})
	assert.Equal(t, ogive.Available(), visited)
	assert.Equal(t, ogive.Generic, ogive.Active())
}
