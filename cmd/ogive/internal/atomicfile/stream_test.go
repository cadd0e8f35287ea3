//go:build unix

package atomicfile

import (
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"
)

func stream(t *testing.T, path, text string) {
	t.Helper()
	file, err := OpenStream(path)
	require.NoError(t, err, path)
	require.NotNil(t, file, path)
	_, err = file.WriteString(text)
	require.NoError(t, err, path)
	require.NoError(t, file.Close(), path)
}

func TestAPipeIsWrittenDirectly(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, syscall.Mkfifo("pipe", 0o600))
	received := make(chan []byte)
	go func() {
		text, _ := os.ReadFile("pipe")
		received <- text
	}()
	stream(t, "pipe", "new")
	assert.Equal(t, "new", string(<-received))
	assert.Equal(t, fs.ModeNamedPipe, mode(t, "pipe").Type())
}

// As in { echo before; ogive ... --out /dev/fd/3; echo after; } 3>log
func TestADescriptorIsWrittenWhereItStands(t *testing.T) {
	t.Chdir(t.TempDir())
	log, err := os.Create("log")
	require.NoError(t, err)
	defer log.Close()
	number := fmt.Sprint(log.Fd())
	require.NoError(t, os.Symlink("/dev/fd/"+number, "link"))
	require.NoError(t, os.Symlink("/dev/fd", "folder"))
	paths := []string{"/dev/fd/" + number, "/dev/./fd//" + number, "link", "folder/" + number}
	if runtime.GOOS == "linux" {
		paths = append(paths, "/proc/self/fd/"+number)
	}
	var want string
	for _, path := range paths {
		stream(t, path, path)
		_, err = log.WriteString("\n")
		require.NoError(t, err)
		want += path + "\n"
	}
	got, err := os.ReadFile("log")
	require.NoError(t, err)
	assert.Equal(t, want, string(got))
}

// As in ogive ... --out /dev/stdout >> log
func TestStandardOutputIsAppendedTo(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("log", []byte("old "), 0o600))
	log, err := os.OpenFile("log", os.O_WRONLY|os.O_APPEND, 0)
	require.NoError(t, err)
	defer log.Close()
	original, err := unix.Dup(1)
	require.NoError(t, err)
	defer unix.Close(original)

	func() {
		require.NoError(t, unix.Dup2(int(log.Fd()), 1))
		defer unix.Dup2(original, 1)
		stream(t, "/dev/stdout", "new")
	}()
	assertFolder(t, map[string]string{"log": "old new"})
}

func TestWhatIsNoStream(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.Mkdir("fd", 0o700))
	require.NoError(t, os.WriteFile("fd/1", nil, 0o600))
	for _, path := range []string{"fd/1", "absent"} {
		file, err := OpenStream(path)
		assert.NoError(t, err, path)
		assert.Nil(t, file, path)
	}
	_, err := OpenStream("/dev/fd/999999")
	assert.EqualError(t, err, "open /dev/fd/999999: bad file descriptor")
}
