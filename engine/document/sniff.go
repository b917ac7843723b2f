package document

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"eisaku/engine/document/internal/rtf"
)

type format int

const (
	plain format = iota
	zipped
	portable
	webPage
	markdown
	richText
	unreadable
)

const (
	sniffLength = 1024
	// The container of .doc, .xls and .jtd, and of any password-protected Office file.
	compoundFile = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"
)

var pageStart = regexp.MustCompile(`(?i)\A(?:\x{FEFF}|\s|<\?xml[^>]*>|<!--.*?-->)*<(?:!doctype html|html)[\s>]`)

func startsWith(data []byte, signatures ...string) bool {
	return slices.ContainsFunc(signatures, func(s string) bool { return bytes.HasPrefix(data, []byte(s)) })
}

func endsWith(name string, endings ...string) bool { return slices.Contains(endings, ending(name)) }

// sniff tells the format from the start of a file.
func sniff(data []byte, name string) format {
	head := data[:min(len(data), sniffLength)]
	switch {
	case startsWith(head, "PK\x03\x04", "PK\x05\x06"):
		return zipped
	case startsWith(head, "%PDF-") || ending(name) == ".pdf" && bytes.Contains(head, []byte("%PDF-")):
		return portable
	case rtf.Opens(head):
		return richText
	case startsWith(head, compoundFile) || isPicture(head) || endsWith(name, ".gdoc", ".gsheet", ".jtd", ".jtdc"),
		len(head) == 0 && endsWith(name, ".docx", ".pdf", ".xlsx", ".odt"):
		return unreadable
	case endsWith(name, ".html", ".htm", ".xhtml") || pageStart.Match(head):
		return webPage
	case endsWith(name, ".md", ".markdown"):
		return markdown
	}
	return plain
}

func isPicture(head []byte) bool {
	return startsWith(head, "\xFF\xD8\xFF", "\x89PNG", "GIF87a", "GIF89a", "II*\x00", "MM\x00*") ||
		startsWith(head[min(len(head), 4):], "ftyphei", "ftypmif1") || startsWith(head[min(len(head), 8):], "WEBPVP8")
}

func whyUnreadable(data []byte, name string) error {
	switch {
	case endsWith(name, ".gdoc", ".gsheet"):
		return errGoogleLink
	case len(data) == 0:
		return errEmpty
	case isPicture(data):
		return errPicture
	case hasStream(data, "EncryptedPackage"):
		return errEncrypted
	case endsWith(name, ".jtd", ".jtdc") || hasStream(data, "DocumentText"):
		return errIchitaro
	case ending(name) == ".xls":
		return errOldExcel
	case ending(name) == ".doc" || hasStream(data, "WordDocument"):
		return errOldWord
	case hasStream(data, "Workbook"):
		return errOldExcel
	}
	return errOtherProgram
}

// hasStream looks for the name of a part of a compound file, which is in UTF-16.
func hasStream(data []byte, name string) bool {
	return bytes.Contains(data, []byte(strings.Join(strings.Split(name, ""), "\x00")+"\x00"))
}
