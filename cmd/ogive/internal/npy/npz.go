package npy

import (
	"archive/zip"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/ufunc"
)

const zipMagic = "PK\x03\x04"

// ReadArchive reads the named array of an .npz file. The name may be empty if the
// file holds only one.
func ReadArchive(path, name string) (ufunc.Array, error) {
	archive, err := zip.OpenReader(path)
	if errors.Is(err, zip.ErrFormat) {
		return ufunc.Array{}, errors.New("not an .npz file, or one that is cut short")
	} else if err != nil {
		return ufunc.Array{}, err
	}
	defer archive.Close()

	var members []*zip.File
	var names []string
	for _, member := range archive.File {
		if name, isArray := strings.CutSuffix(member.Name, ".npy"); isArray {
			members, names = append(members, member), append(names, name)
		}
	}
	chosen := slices.Index(names, name)
	if chosen < 0 {
		chosen = slices.Index(names, strings.TrimSuffix(name, ".npy"))
	}
	switch {
	case len(names) == 0:
		return ufunc.Array{}, errors.New("the archive holds no arrays")
	case name == "" && len(names) == 1:
		chosen = 0
	case name == "":
		return ufunc.Array{}, fmt.Errorf("the archive holds %s; choose one, as in @%s:%s", listed(names), path, names[0])
	case chosen < 0:
		return ufunc.Array{}, fmt.Errorf("there is no array %q: the archive holds %s", name, listed(names))
	}
	a, err := readMember(members[chosen])
	if err != nil {
		return a, fmt.Errorf("array %q: %w", names[chosen], err)
	}
	return a, nil
}

func readMember(member *zip.File) (ufunc.Array, error) {
	contents, err := member.Open()
	if err != nil {
		return ufunc.Array{}, err
	}
	defer contents.Close()
	return Read(contents, -1) // the size that the archive states is only a claim
}

func listed(names []string) string {
	const most = 20
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", listed(names[:most]), len(names)-most)
	}
	return strings.Join(names, ", ")
}
