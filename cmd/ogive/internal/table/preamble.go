package table

import "slices"

// findLayout reads until the window holds the header and some rows. Comments above them
// that would fill the window are passed on to Options.Preamble.
func (t *Table) findLayout(wanted []string) (err error) {
	for {
		if t.sample, err = readSample(&t.window, t.line, t.options.HeaderLine); err != nil {
			return err
		}
		s := survey{t.options, t.sample, t.line, wanted}
		t.layout, err = s.layout()
		if !t.full() || t.options.Preamble == nil || err == nil && s.confirms(t.layout) {
			return err
		}
		size, lines := s.preamble()
		if size < MaxLine/2 {
			return err
		}
		if _, err := t.options.Preamble.Write(t.data[:size]); err != nil {
			return err
		}
		t.data, t.line = t.data[size:], t.line+lines
	}
}

// confirms reports whether l's header is more than a comment that holds the wanted names.
func (s survey) confirms(l *layout) bool {
	return l.header == nil || s.HeaderLine > 0 || !isRemark(l.header.text) || slices.ContainsFunc(l.rows, func(r sampled) bool {
		return !isComment(&r.record, true) && l.readsAsRow(&r.record, markers{})
	})
}

// preamble returns the extent of the lines at the start that are neither header nor rows.
// It leaves out the last of the comments, which may be the header.
func (s survey) preamble() (size int, lines int64) {
	r := record{syntax: wholeLines}
	for offset, line := 0, s.firstLine; offset < len(s.sample); offset, line = offset+r.size, line+1 {
		_ = r.scan(s.sample[offset:], true) // without quotes it cannot fail
		switch {
		case line < s.HeaderLine:
			size, lines = offset+r.size, line+1-s.firstLine
		case isBlank(r.text):
		case s.HeaderLine == 0 && isRemark(r.text) && !isNumbered(r.text):
			size, lines = offset, line-s.firstLine
		default:
			return size, lines
		}
	}
	return size, lines
}
