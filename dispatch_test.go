package ogive

import (
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestPathString(t *testing.T) {
	for path, want := range map[Path]string{
		Generic: "generic", AVX2: "avx2", AVX512: "avx512", NEON: "neon", 9: "Path(9)", -1: "Path(-1)",
	} {
		assert.Equal(t, want, path.String())
	}
}

func TestChoose(t *testing.T) {
	for name, want := range map[string]Path{
		"": AVX2, "generic": Generic, "GENERIC": Generic, "avx2": AVX2, "avx512": AVX2, "neon": AVX2, "fastest": AVX2,
	} {
		assert.Equal(t, want, choose([]Path{Generic, AVX2}, name), "OGIVE_PATH=%s", name)
	}
}

func TestStartsOnTheChosenPath(t *testing.T) {
	assert.Equal(t, choose(Available(), os.Getenv("OGIVE_PATH")), Active())
	t.Logf("active: %v, available: %v", Active(), Available())
}

func TestAvailableReturnsACopy(t *testing.T) {
	Available()[0] = NEON
	assert.Equal(t, Generic, Available()[0])
}

func TestUse(t *testing.T) {
	start := Active()
	t.Cleanup(func() { require.NoError(t, Use(start)) })

	for _, path := range []Path{Generic, AVX2, AVX512, NEON, 9, -1} {
		before := Active()
		err := Use(path)
		if slices.Contains(Available(), path) {
			assert.NoError(t, err)
			assert.Equal(t, path, Active())
		} else {
			assert.ErrorContains(t, err, "path "+path.String()+" is not available")
			assert.Equal(t, before, Active())
		}
	}
}
