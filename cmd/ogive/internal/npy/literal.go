package npy

import (
	"regexp"
	"strconv"
	"strings"
)

// A header is a Python literal. These types stand for its values, along with string,
// bool and int64.
type (
	pyDict  map[string]any
	pyTuple []any
	pyList  []any
)

// maxDepth bounds the recursion. Only a structured type nests at all.
const maxDepth = 32

var (
	blank   = regexp.MustCompile(`^(?:[\s\x00]|\\\r?\n|#.*)*`)
	quoted  = regexp.MustCompile(`^(?s)([uUbB]?[rR]?)(?:'''(.*?)'''|"""(.*?)"""|'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)")`)
	integer = regexp.MustCompile(`^([-+]?)\s*(0[xX][\da-fA-F_]+|0[oObB][\d_]+|\d[\d_]*)[lL]?`) // Python 2 wrote 2L
)

// A literalParser holds the text that is yet to be read.
type literalParser struct{ rest string }

// parseLiteral reads the part of Python's literals that a header may hold.
func parseLiteral(text string) (value any, ok bool) {
	p := &literalParser{text}
	value, ok = p.value(0)
	p.match(blank)
	return value, ok && p.rest == ""
}

// match consumes what the pattern matches, and returns its groups, or nil.
func (p *literalParser) match(pattern *regexp.Regexp) []string {
	groups := pattern.FindStringSubmatch(p.rest)
	if groups != nil {
		p.rest = p.rest[len(groups[0]):]
	}
	return groups
}

// take consumes the token if it comes next, and any space before it.
func (p *literalParser) take(token string) (found bool) {
	p.match(blank)
	p.rest, found = strings.CutPrefix(p.rest, token)
	return found
}

func (p *literalParser) value(depth int) (any, bool) {
	switch {
	case depth > maxDepth:
		return nil, false
	case p.take("{"):
		return p.dict(depth + 1)
	case p.take("["):
		items, _, ok := p.items("]", depth+1)
		return pyList(items), ok
	case p.take("("):
		items, hasComma, ok := p.items(")", depth+1)
		if len(items) == 1 && !hasComma {
			return items[0], ok
		}
		return pyTuple(items), ok
	case p.take("True"):
		return true, true
	case p.take("False"):
		return false, true
	}
	if groups := p.match(integer); groups != nil {
		n, err := strconv.ParseInt(groups[1]+groups[2], 0, 64)
		return n, err == nil
	}
	return p.text()
}

func (p *literalParser) items(closing string, depth int) (items []any, hasComma, ok bool) {
	for !p.take(closing) {
		item, ok := p.value(depth)
		if !ok {
			return nil, false, false
		}
		items = append(items, item)
		if !p.take(",") {
			return items, hasComma, p.take(closing)
		}
		hasComma = true
	}
	return items, hasComma, true
}

func (p *literalParser) dict(depth int) (pyDict, bool) {
	dict := pyDict{}
	for !p.take("}") {
		key, ok := p.value(depth)
		name, isText := key.(string)
		if !ok || !isText || !p.take(":") {
			return nil, false
		}
		if dict[name], ok = p.value(depth); !ok {
			return nil, false
		}
		if !p.take(",") {
			return dict, p.take("}")
		}
	}
	return dict, true
}

// text reads a string, and any that adjoin it, since Python joins them.
func (p *literalParser) text() (text string, ok bool) {
	for groups := p.match(quoted); groups != nil; groups = p.match(quoted) {
		piece := strings.Join(groups[2:], "")
		if isRaw := strings.ContainsAny(groups[1], "rR"); !isRaw {
			// Go has the same escapes for all that a key or a type can hold.
			if unescaped, err := strconv.Unquote(`"` + piece + `"`); err == nil {
				piece = unescaped
			}
		}
		text, ok = text+piece, true
		p.match(blank)
	}
	return text, ok
}
