// Package processor names the processor, and measures the most arithmetic that one core can do.
package processor

import (
	"github.com/klauspost/cpuid/v2"

	"github.com/ogive-go/ogive/internal/workload"
)

var designs = []struct {
	name                          string
	vendor                        cpuid.Vendor
	family, firstModel, lastModel int
}{
	{"AMD Zen 2", cpuid.AMD, 0x17, 0x30, 0x4f},
	{"AMD Zen 2", cpuid.AMD, 0x17, 0x60, 0x7f},
	{"AMD Zen 3", cpuid.AMD, 0x19, 0x00, 0x0f},
	{"AMD Zen 3", cpuid.AMD, 0x19, 0x20, 0x5f},
	{"AMD Zen 4", cpuid.AMD, 0x19, 0x10, 0x1f},
	{"AMD Zen 4", cpuid.AMD, 0x19, 0x60, 0xaf},
	{"AMD Zen 5", cpuid.AMD, 0x1a, 0x00, 0x2f},
	{"AMD Zen 5", cpuid.AMD, 0x1a, 0x40, 0x4f},
	{"AMD Zen 5", cpuid.AMD, 0x1a, 0x60, 0x7f},
	{"Intel Ice Lake", cpuid.Intel, 6, 0x6a, 0x6c},
	{"Intel Sapphire Rapids", cpuid.Intel, 6, 0x8f, 0x8f},
	{"Intel Emerald Rapids", cpuid.Intel, 6, 0xcf, 0xcf},
	{"Intel Granite Rapids", cpuid.Intel, 6, 0xad, 0xae},
}

// Name returns the name of the core's design, such as "AMD Zen 5". The brand string is
// only the fallback, since a hypervisor may put anything there.
func Name() string { return nameOf(cpuid.CPU, workload.Processor()) }

func nameOf(cpu cpuid.CPUInfo, brand string) string {
	for _, d := range designs {
		if cpu.VendorID == d.vendor && cpu.Family == d.family && d.firstModel <= cpu.Model && cpu.Model <= d.lastModel {
			return d.name
		}
	}
	return brand
}
