package intake

import (
	"archive/tar"
	"compress/bzip2"
	"compress/gzip"
	"io"
	"path/filepath"
	"strings"

	"eisaku/resources/wording"
)

// unwrap undoes the packing that a name's endings tell of, and returns the name of what is inside.
func unwrap(source io.Reader, name string) (_ io.Reader, inner string, err error) {
	for err == nil {
		switch ending(name) {
		case ".bz2":
			source = bzip2.NewReader(source)
		case ".gz":
			source, err = gzip.NewReader(source)
		case ".tar":
			return onlyMember(tar.NewReader(source))
		default:
			return source, name, nil
		}
		name = strings.TrimSuffix(name, filepath.Ext(name))
	}
	return nil, name, err
}

// onlyMember opens an archive such as Tatoeba's, which holds one file.
func onlyMember(archive *tar.Reader) (io.Reader, string, error) {
	for {
		header, err := archive.Next()
		if err != nil {
			return nil, "", err
		}
		if header.Typeflag == tar.TypeReg {
			return io.MultiReader(archive, archiveEnd{archive}), header.Name, nil
		}
	}
}

// archiveEnd fails if another file follows, which would else be dropped unnoticed.
type archiveEnd struct{ archive *tar.Reader }

func (end archiveEnd) Read([]byte) (int, error) {
	if _, err := end.archive.Next(); err != nil {
		return 0, err
	}
	return 0, wording.Errorf(nil,
		"複数のファイルをまとめた書庫は、展開してからフォルダーとして追加してください。",
		"Unpack an archive of several files, and add the folder.")
}
