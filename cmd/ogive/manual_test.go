package main

import (
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The manual's console blocks are run. In them, "$ cat FILE" makes the file.
func TestTheManualsExamples(t *testing.T) {
	page, err := os.ReadFile("../../docs/command.md")
	require.NoError(t, err)
	t.Chdir(t.TempDir())
	text := strings.ReplaceAll(string(page), "\r\n", "\n")
	blocks := regexp.MustCompile("(?s)```console\n\\$ (.*?\n)```").FindAllStringSubmatch(text, -1)
	require.NotEmpty(t, blocks)
	for _, block := range blocks {
		for _, example := range regexp.MustCompile(`(?m)^\$ `).Split(block[1], -1) {
			commandLine, shown, _ := strings.Cut(example, "\n")
			words := regexp.MustCompile(`'[^']*'|\S+`).FindAllString(commandLine, -1)
			for i := range words {
				words[i] = strings.Trim(words[i], "'")
			}
			if words[0] == "cat" {
				save(t, words[1], shown)
				continue
			}
			var screen strings.Builder
			assert.Zero(t, run(words[1:], console{strings.NewReader(""), &screen, &screen, isTerminal}), commandLine)
			assertSameButForLastDigits(t, shown, screen.String(), commandLine)
		}
	}
}

// The last bits of a result may change with the release and the processor.
func assertSameButForLastDigits(t *testing.T, want, got, commandLine string) {
	t.Helper()
	fraction := regexp.MustCompile(`\d+\.\d+(e-\d+)?|\de-\d+`)
	require.Equal(t, fraction.ReplaceAllString(want, "#"), fraction.ReplaceAllString(got, "#"), commandLine)
	gotten := fraction.FindAllString(got, -1)
	for i, text := range fraction.FindAllString(want, -1) {
		a, _ := strconv.ParseFloat(text, 64)
		b, _ := strconv.ParseFloat(gotten[i], 64)
		assert.InDelta(t, a, b, 1e-13*a, commandLine)
	}
}
