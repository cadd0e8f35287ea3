package table

import (
	"bytes"
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
)

// Markers are the user's own ways of marking a missing value.
type markers struct {
	texts   [][]byte
	numbers []float64 // -9 is also written -9.0
}

func newMarkers(texts []string) markers {
	var m markers
	for _, text := range texts {
		m.texts = append(m.texts, []byte(text))
		if v, ok := numeral.ParseEither([]byte(text)); ok {
			m.numbers = append(m.numbers, v)
		}
	}
	return m
}

// mayHave saves most cells the call of hasText: no usual marker is longer than #N/A.
func (m *markers) mayHave(cell []byte) bool { return len(cell) <= len("#N/A") || len(m.texts) > 0 }

// hasText reports whether the cell is spelled as a marker, a usual one or the user's.
func (m *markers) hasText(cell []byte) bool {
	return isUsualMarker(cell) || slices.ContainsFunc(m.texts, func(text []byte) bool { return bytes.EqualFold(cell, text) })
}

func (m *markers) hasNumber(v float64) bool { return slices.Contains(m.numbers, v) }

// has reports whether the cell is missing, whatever its decimal mark.
func (m *markers) has(cell []byte) bool {
	if m.hasText(cell) {
		return true
	}
	v, ok := numeral.ParseEither(cell)
	return ok && m.hasNumber(v)
}

// isUsualMarker knows those of R, Excel, pandas, VCF, Stata and SAS.
func isUsualMarker(cell []byte) bool {
	is := func(marker string) bool { return bytes.EqualFold(cell, []byte(marker)) }
	switch len(cell) {
	case 0:
		return true
	case 1:
		return cell[0] == '.'
	case 2:
		c := cell[1]
		return cell[0] == '.' && ('a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '_') || is("NA")
	case 3:
		return is("N/A") || is("#NA")
	case 4:
		return is("#N/A") || is("<NA>")
	}
	return false
}
