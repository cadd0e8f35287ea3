package npy

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"
)

const zipMagic = "PK\x03\x04"

// A Member is an .npy file within an .npz file. Closing it closes the archive.
type Member struct {
	io.Reader
	io.Closer
	Name string // of the array
}

// OpenMember opens the named array of an .npz file. The name may be empty if the
// file holds only one.
func OpenMember(path, name string) (*Member, error) {
	archive, err := zip.OpenReader(path)
	if errors.Is(err, zip.ErrFormat) {
		return nil, errors.New("not an .npz file, or one that is cut short")
	} else if err != nil {
		return nil, err
	}
	m := &Member{Closer: archive}
	chosen, err := choose(archive.File, path, name)
	if err == nil {
		m.Name = strings.TrimSuffix(chosen.Name, ".npy")
		if m.Reader, err = chosen.Open(); err != nil {
			err = fmt.Errorf("array %q: %w", m.Name, err)
		}
	}
	if err != nil {
		archive.Close()
		return nil, err
	}
	return m, nil
}

// choose takes the last file of a repeated name, as NumPy does: adding to a zip
// archive leaves the older one in it.
func choose(files []*zip.File, path, name string) (*zip.File, error) {
	arrays := map[string]*zip.File{}
	var names []string
	for _, file := range files {
		if name, isArray := strings.CutSuffix(file.Name, ".npy"); isArray {
			if arrays[name] == nil {
				names = append(names, name)
			}
			arrays[name] = file
		}
	}
	switch chosen := cmp.Or(arrays[name], arrays[strings.TrimSuffix(name, ".npy")]); {
	case len(names) == 0:
		return nil, errors.New("the archive holds no arrays")
	case name == "" && len(names) == 1:
		return arrays[names[0]], nil
	case name == "":
		return nil, fmt.Errorf("the archive holds %s; choose one, as in @%s:%s", listed(names), path, names[0])
	case chosen == nil:
		return nil, fmt.Errorf("there is no array %q: the archive holds %s", name, listed(names))
	default:
		return chosen, nil
	}
}

func listed(names []string) string {
	const most = 20
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", listed(names[:most]), len(names)-most)
	}
	return strings.Join(names, ", ")
}
