package table

// appendBatch appends b's text to dst, with the new cells in it.
func (t *Table) appendBatch(dst []byte, b *batch) []byte {
	done := 0
	for row, place := range b.inserts {
		if place.dropped {
			dst, done = append(dst, b.text[done:b.spans[row].start]...), b.spans[row].end
			continue
		}
		dst = append(dst, b.text[done:place.at]...)
		done = place.at
		for range place.padding {
			dst = t.appendMissing(append(dst, t.delimiter), nil)
		}
		for _, c := range b.added {
			dst = t.appendCell(append(dst, t.delimiter), c, row)
		}
	}
	dst = append(dst, b.text[done:]...)
	if len(dst) > 0 && !isLineEnd(dst[len(dst)-1]) {
		dst = append(dst, t.lineEnd...)
	}
	return dst
}

// appendCell appends c's next cell, which is in the given row.
func (t *Table) appendCell(dst []byte, c *addedColumn, row int) []byte {
	result, missing := c.next(row)
	if missing != nil {
		return t.appendMissing(dst, missing.marker)
	}
	if t.numbers.style.Mark == t.delimiter {
		return append(t.numbers.append(append(dst, '"'), result, c.BitSize), '"')
	}
	return t.numbers.append(dst, result, c.BitSize)
}

func (t *Table) appendMissing(dst, marker []byte) []byte {
	if len(marker) == 0 && t.delimiter == Space { // where an empty field cannot be seen
		return append(dst, "NA"...)
	}
	return append(dst, marker...)
}
