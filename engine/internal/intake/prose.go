package intake

import (
	"bufio"
	"bytes"
	"io"
	"unicode/utf8"

	"eisaku/engine/document"
)

const pieceBytes = 32 << 10

func (r *Reader) readProse(text io.Reader) error {
	pieces := bufio.NewScanner(text)
	pieces.Buffer(nil, 2*pieceBytes)
	pieces.Split(cutPiece)
	for pieces.Scan() {
		if err := r.text(document.Mend(pieces.Text())); err != nil {
			return err
		}
	}
	return pieces.Err()
}

// cutPiece cuts at the largest break that there is, so a line may be of any length.
func cutPiece(data []byte, atEnd bool) (advance int, piece []byte, err error) {
	if len(data) <= pieceBytes {
		if !atEnd || len(data) == 0 {
			return 0, nil, nil
		}
		return len(data), data, nil
	}
	for _, mark := range []string{"\n\n", ".\n", "\n", ". ", "。", " "} {
		if at := bytes.LastIndex(data[:pieceBytes], []byte(mark)); at >= 0 {
			return at + len(mark), data[:at+len(mark)], nil
		}
	}
	end := pieceBytes
	for end > pieceBytes-utf8.UTFMax && !utf8.RuneStart(data[end]) {
		end--
	}
	return end, data[:end], nil
}
