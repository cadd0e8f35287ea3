package charset

import (
	"bufio"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTextIsSavedAsItWasRead(t *testing.T) {
	for _, c := range []struct{ saved, stated, want string }{
		{"t,é\n", "utf-8", "t,é\n"},
		{"t,\xe9\n", "utf-8", "t,\xe9\n"},
		{"t,\xe9\n", "cp1252", "t,é\n"},
		{"t,\xe9\n", "windows-1251", "t,й\n"},
		{"\xef\xbb\xbft,é\n", "cp1252", "t,é\n"},
		{"\xff\xfet\x00\xe9\x00", "utf-8", "té"},
		{"\xfe\xff\x00t\x00\xe9", "utf-8", "té"},
		{"t\x00\xe9\x00", "utf-8", "té"},
		{"\x00t\x00\xe9", "utf-8", "té"},
		{"\xff\xfe\x00\x00t\x00\x00\x00", "utf-8", "t"},
		{"t,note\n1,padded\x00\x00\x00\x00\x00\x00\n", "utf-8", "t,note\n1,padded\x00\x00\x00\x00\x00\x00\n"},
		{"", "utf-8", ""},
	} {
		stated, err := Named(c.stated)
		require.NoError(t, err)
		r, found, err := Decode(bufio.NewReader(iotest.OneByteReader(strings.NewReader(c.saved))), stated)
		require.NoError(t, err)
		text, err := io.ReadAll(r)
		require.NoError(t, err)
		assert.Equal(t, c.want, string(text))

		var again strings.Builder
		w, err := found.Encode(&again)
		require.NoError(t, err)
		_, err = w.Write(text)
		require.NoError(t, err)
		require.NoError(t, w.Close())
		assert.Equal(t, c.saved, again.String())
	}
}
