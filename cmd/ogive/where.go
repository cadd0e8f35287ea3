package main

import (
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/formula"
)

var errWhereOnArrays = usageErrorf("--where keeps rows of a table, and an array has none; to blank out elements, write if(CONDITION, FORMULA, nan)")

// parseConditions reads the formulas of --where.
func parseConditions(texts []string) (conditions []*target, err error) {
	for _, text := range texts {
		c := &target{name: text}
		if c.expr, err = formula.Parse(text, c); err != nil {
			return nil, usageErrorf("--where: %w", err)
		}
		if slices.ContainsFunc(c.operands, func(o operand) bool { return o.array != nil }) {
			return nil, errWhereOnArrays
		}
		if len(c.operands) == 0 {
			return nil, usageErrorf("--where keeps rows of a table, but %q has no column; write one with @, as in --where '@p < 0.05'", text)
		}
		// A comparison knows that a value too small for a float64 is not 0.
		if truth, err := formula.Parse("("+text+") != 0", c); err == nil {
			c.expr = truth
		}
		conditions = append(conditions, c)
	}
	return conditions, nil
}
