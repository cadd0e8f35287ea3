package main

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

func comment(text ...string) string { return wrapped("//", "//", text) }
func bullet(text ...string) string  { return wrapped("//   -", "//    ", text) }

// A line does not break inside a call or beside an operator.
var unbreakable = regexp.MustCompile(`(?:\([^()]*\)|\{.*\}| [=<>≤≥≠−+/] |\S)+`)

// wrapped fills lines of 80 columns, which start with first and then with rest.
func wrapped(first, rest string, text []string) string {
	done, line := "", first
	for _, word := range unbreakable.FindAllString(strings.Join(text, ""), -1) {
		if utf8.RuneCountInString(line+" "+word) > 80 {
			done, line = done+line+"\n", rest
		}
		line += " " + word
	}
	return done + line
}
