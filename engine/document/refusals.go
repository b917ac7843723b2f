package document

import (
	"encoding/csv"
	"errors"

	"eisaku/engine/document/internal/charset"
	"eisaku/engine/document/internal/office"
	"eisaku/engine/document/internal/pdf"
	"eisaku/resources/wording"
)

var (
	errTooBig       = errors.New("over the size limit")
	errFolder       = errors.New("a folder")
	errEmpty        = errors.New("empty")
	errPicture      = errors.New("a picture")
	errEncrypted    = errors.New("encrypted")
	errOldWord      = errors.New("an old Word file")
	errOldExcel     = errors.New("an old Excel file")
	errIchitaro     = errors.New("an Ichitaro file")
	errGoogleLink   = errors.New("a link to Google Drive")
	errOtherProgram = errors.New("another program's file")
	errArchive      = errors.New("an archive")
	errNotTable     = errors.New("not a table")
	errPanicked     = errors.New("the reader panicked")
)

// refuse words why the named file cannot be read, and what to do about it.
func refuse(cause error, name string) error {
	is := func(causes ...error) bool {
		for _, c := range causes {
			if errors.Is(cause, c) {
				return true
			}
		}
		return false
	}
	say := func(ja, en string, args ...any) error {
		return wording.Errorf(cause, ja, en, append([]any{name}, args...)...)
	}
	if broken, ok := errors.AsType[*csv.ParseError](cause); ok {
		return say("%s の %d 行目で、引用符（\"）が正しく閉じられていません。Excel で開いて保存し直してください。",
			"In %s, a quotation mark (\") opened on line %d is not closed properly. Open the file in Excel and save it again.", broken.StartLine)
	}
	switch {
	case is(errTooBig):
		return say("%s は大きすぎます（上限 %d MB）。画像を除くか、いくつかに分けてください。",
			"%s is too large: the limit is %d MB. Remove its pictures, or split it.", MaxFileBytes>>20)
	case is(office.ErrTooLarge, pdf.ErrTooLarge):
		return say("%s は展開すると大きすぎます（上限 %d MB）。必要な部分だけを別のファイルに保存してください。",
			"%s is too large when unpacked: the limit is %d MB. Save the part you need as another file.", MaxUnpackedBytes>>20)
	case is(errFolder):
		return say("%s はフォルダーです。中のファイルを選んでください。", "%s is a folder. Choose a file inside it.")
	case is(errEmpty):
		return say("%s は空（0 バイト）です。ダウンロードや保存をやり直してください。", "%s is empty (0 bytes). Download or save it again.")
	case is(pdf.ErrNoText):
		return say("%s は文字情報のない PDF です（スキャンした画像など）。OCR（文字認識）にかけるか、元の文書を開いてください。",
			"%s is a PDF with no text layer, such as a scan. Run OCR (text recognition) on it, or open the original document.")
	case is(pdf.ErrGarbled):
		return say("%s は、文字を取り出せないフォントで作られた PDF です。OCR（文字認識）にかけるか、元の文書を開いてください。",
			"The fonts in %s do not say which letters they draw. Run OCR (text recognition) on it, or open the original document.")
	case is(errPicture, office.ErrPictures):
		return say("%s には画像しかなく、文字を読み取れません。OCR（文字認識）にかけるか、文章を入力してください。",
			"%s holds a picture, not text. Run OCR (text recognition) on it, or type the text in.")
	case is(errEncrypted, office.ErrEncrypted, pdf.ErrEncrypted):
		return say("%s はパスワードで保護されています。パスワードを解除して保存し直してください。",
			"%s is encrypted with a password. Save a copy without the password.")
	case is(errOldWord):
		return say("%s は古い Word 形式（.doc）です。Word の「名前を付けて保存」で .docx 形式にしてください。",
			"%s is in the old Word format (.doc). In Word, use Save As and choose .docx.")
	case is(errOldExcel):
		return say("%s は古い Excel 形式（.xls）です。Excel の「名前を付けて保存」で .xlsx 形式にしてください。",
			"%s is in the old Excel format (.xls). In Excel, use Save As and choose .xlsx.")
	case is(errIchitaro):
		return say("%s は一太郎の文書（.jtd）です。一太郎で Word 形式（.docx）かテキスト形式にして保存してください。",
			"%s is an Ichitaro document (.jtd). In Ichitaro, save it as Word (.docx) or as text.")
	case is(errGoogleLink):
		return say("%s は Google ドライブへのリンクで、本文を含みません。「ファイル」→「ダウンロード」で .docx か .xlsx にしてください。",
			"%s is only a link to Google Drive. Open it, and use File > Download to get a .docx or .xlsx.")
	case is(errArchive) && ending(name) == ".zip":
		return say("%s は圧縮ファイル（zip）です。展開してから、中のファイルを開いてください。", "%s is a zip archive. Unpack it and open the files inside.")
	case is(errArchive, errOtherProgram):
		return say("%s は Eisaku で読めない形式です。作成したアプリで .docx、.xlsx、PDF、テキストのいずれかに書き出してください。",
			"%s is in a format that Eisaku cannot read. In the program that made it, export it as .docx, .xlsx, PDF or text.")
	case is(errNotTable):
		return say("%s は表のファイルではありません。CSV か .xlsx を選んでください。", "%s is not a table. Choose a CSV or .xlsx file.")
	case is(charset.ErrUnknown):
		return say("%s の文字コードを判別できません。メモ帳などで UTF-8 にして保存し直してください。",
			"Cannot tell the encoding of %s. Save it again as UTF-8, for instance in Notepad.")
	case is(charset.ErrBinary):
		return say("%s は文章のファイルではないようです（バイナリ形式）。.docx、PDF、テキストなどを選んでください。",
			"%s is a binary file, not text. Choose a .docx, PDF or text file.")
	}
	return say("%s は壊れているため、読めません。作成したアプリで開いて保存し直すか、もう一度ダウンロードしてください。",
		"%s is damaged and cannot be read. Save it again from the program that made it, or download it again.")
}
