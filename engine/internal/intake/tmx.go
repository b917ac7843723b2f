package intake

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
)

// translationUnit is a TMX <tu>.
type translationUnit struct {
	Variants []struct {
		Lang    string  `xml:"lang,attr"`
		Segment segment `xml:"seg"`
	} `xml:"tuv"`
}

// segment is the text of a <seg> without the markup of the source document.
type segment string

func (s *segment) UnmarshalXML(decoder *xml.Decoder, _ xml.StartElement) error {
	for depth := 1; depth > 0; {
		token, err := decoder.Token()
		switch token := token.(type) {
		case xml.CharData:
			*s += segment(token)
		case xml.EndElement:
			depth--
		case xml.StartElement:
			if token.Name.Local == "hi" {
				depth++
			} else {
				err = decoder.Skip()
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (u translationUnit) in(language string) string {
	for _, v := range u.Variants {
		if strings.HasPrefix(strings.ToLower(v.Lang), language) {
			return strings.Join(strings.Fields(string(v.Segment)), " ")
		}
	}
	return ""
}

func (r *Reader) readTMX(text io.Reader) error {
	decoder := xml.NewDecoder(text)
	decoder.Entity = xml.HTMLEntity
	// The text is UTF-8 by now, whatever its declaration says.
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if start, ok := token.(xml.StartElement); ok && start.Name.Local == "tu" {
			var unit translationUnit
			if err = decoder.DecodeElement(&unit, &start); err == nil {
				err = r.pair(unit.in("ja"), unit.in("en"))
			}
		}
		if err != nil {
			return err
		}
	}
}
