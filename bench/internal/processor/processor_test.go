package processor

import (
	"testing"

	"github.com/klauspost/cpuid/v2"
	"github.com/stretchr/testify/assert"
)

func TestNameComesFromTheModelOrElseTheBrand(t *testing.T) {
	for want, cpu := range map[string]cpuid.CPUInfo{
		"AMD Zen 5":             {VendorID: cpuid.AMD, Family: 26, Model: 2},
		"AMD Zen 4":             {VendorID: cpuid.AMD, Family: 25, Model: 17},
		"AMD Zen 3":             {VendorID: cpuid.AMD, Family: 25, Model: 1},
		"Intel Sapphire Rapids": {VendorID: cpuid.Intel, Family: 6, Model: 143},
		"brand":                 {VendorID: cpuid.Intel, Family: 26, Model: 2},
	} {
		assert.Equal(t, want, nameOf(cpu, "brand"))
	}
}

func TestLoopsDoTheOperationsThatTheyAreCreditedWith(t *testing.T) {
	if len(availableLoops()) == 0 {
		t.Skip("this machine has neither AVX-512 nor AVX2")
	}
	for _, l := range availableLoops() {
		var sums [chains][8]float64
		l.run(&sums, 1, 7)
		var fmas float64
		for _, chain := range sums {
			for _, sum := range chain {
				fmas += sum
			}
		}
		assert.EqualValues(t, l.operations(7), 2*fmas, l.path)
	}
}
