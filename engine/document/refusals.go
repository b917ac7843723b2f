package document

import (
	"encoding/csv"
	"errors"
	"fmt"

	"eisaku/engine/document/internal/charset"
	"eisaku/engine/document/internal/office"
	"eisaku/engine/document/internal/pdf"
	"eisaku/resources/wording"
)

// refusal says why a file cannot be read, and what to do. Its %s is the file's name.
type refusal struct{ ja, en string }

func (r refusal) Error() string { return fmt.Sprintf(r.en, "the file") }

var (
	errTooBig = refusal{
		fmt.Sprintf("%%s は大きすぎます（上限 %d MB）。画像を除くか、いくつかに分けてください。", MaxFileBytes>>20),
		fmt.Sprintf("%%s is too large: the limit is %d MB. Remove its pictures, or split it.", MaxFileBytes>>20)}
	errTooBigUnpacked = refusal{
		fmt.Sprintf("%%s は展開すると大きすぎます（上限 %d MB）。必要な部分だけを別のファイルに保存してください。", MaxUnpackedBytes>>20),
		fmt.Sprintf("%%s is too large when unpacked: the limit is %d MB. Save the part you need as another file.", MaxUnpackedBytes>>20)}
	errEmpty = refusal{
		"%s は空（0 バイト）です。ダウンロードや保存をやり直してください。",
		"%s is empty (0 bytes). Download or save it again."}
	errScan = refusal{
		"%s は文字情報のない PDF です（スキャンした画像など）。OCR（文字認識）にかけるか、元の文書を開いてください。",
		"%s is a PDF with no text layer, such as a scan. Run OCR (text recognition) on it, or open the original document."}
	errGarbled = refusal{
		"%s は、文字を取り出せないフォントで作られた PDF です。OCR（文字認識）にかけるか、元の文書を開いてください。",
		"The fonts in %s do not say which letters they draw. Run OCR (text recognition) on it, or open the original document."}
	errPicture = refusal{
		"%s には画像しかなく、文字を読み取れません。OCR（文字認識）にかけるか、文章を入力してください。",
		"%s holds a picture, not text. Run OCR (text recognition) on it, or type the text in."}
	errEncrypted = refusal{
		"%s はパスワードで保護されています。パスワードを解除して保存し直してください。",
		"%s is encrypted with a password. Save a copy without the password."}
	errOldWord = refusal{
		"%s は古い Word 形式（.doc）です。Word の「名前を付けて保存」で .docx 形式にしてください。",
		"%s is in the old Word format (.doc). In Word, use Save As and choose .docx."}
	errOldExcel = refusal{
		"%s は古い Excel 形式（.xls）です。Excel の「名前を付けて保存」で .xlsx 形式にしてください。",
		"%s is in the old Excel format (.xls). In Excel, use Save As and choose .xlsx."}
	errIchitaro = refusal{
		"%s は一太郎の文書（.jtd）です。一太郎で Word 形式（.docx）かテキスト形式にして保存してください。",
		"%s is an Ichitaro document (.jtd). In Ichitaro, save it as Word (.docx) or as text."}
	errGoogleLink = refusal{
		"%s は Google ドライブへのリンクで、本文が入っていません。ブラウザーで開き、「ファイル」→「ダウンロード」で .docx か .xlsx にしてください。",
		"%s is only a link to Google Drive. Open it, and use File > Download to get a .docx or .xlsx."}
	errZip = refusal{
		"%s は圧縮ファイル（zip）です。展開してから、中のファイルを開いてください。",
		"%s is a zip archive. Unpack it and open the files inside."}
	errOtherProgram = refusal{
		"%s は Eisaku で読めない形式です。作成したアプリで .docx、.xlsx、PDF、テキストのいずれかに書き出してください。",
		"%s is in a format that Eisaku cannot read. In the program that made it, export it as .docx, .xlsx, PDF or text."}
	errNotTable = refusal{
		"%s は表のファイルではありません。CSV か .xlsx を選んでください。",
		"%s is not a table. Choose a CSV or .xlsx file."}
	errUnknownEncoding = refusal{
		"%s の文字コードを判別できません。メモ帳などで UTF-8 にして保存し直してください。",
		"Cannot tell the encoding of %s. Save it again as UTF-8, for instance in Notepad."}
	errForeignEncoding = refusal{
		"%s は中国語・韓国語・ロシア語などの文字コードで保存されているようです。作成したパソコンで、文字コードを UTF-8 にして保存し直してください。",
		"%s seems to be in a Chinese, Korean or Cyrillic encoding. On the computer that made it, save it again as UTF-8."}
	errBinary = refusal{
		"%s は文章のファイルではないようです（バイナリ形式）。.docx、PDF、テキストなどを選んでください。",
		"%s is a binary file, not text. Choose a .docx, PDF or text file."}
	errDamaged = refusal{
		"%s は壊れているため、読めません。作成したアプリで開いて保存し直すか、もう一度ダウンロードしてください。",
		"%s is damaged and cannot be read. Save it again from the program that made it, or download it again."}
)

// refusalFor finds the words for a reader's error, if it has any.
func refusalFor(cause error) (refusal, bool) {
	for known, words := range map[error]refusal{
		office.ErrTooLarge: errTooBigUnpacked, office.ErrPictures: errPicture, office.ErrEncrypted: errEncrypted,
		pdf.ErrTooLarge: errTooBigUnpacked, pdf.ErrNoText: errScan, pdf.ErrGarbled: errGarbled, pdf.ErrEncrypted: errEncrypted,
		charset.ErrUnknown: errUnknownEncoding, charset.ErrForeign: errForeignEncoding, charset.ErrBinary: errBinary,
	} {
		if errors.Is(cause, known) {
			return words, true
		}
	}
	return errors.AsType[refusal](cause)
}

// refuse words why the named file cannot be read. An unknown cause counts as damage.
func refuse(cause error, name string) error {
	if broken, ok := errors.AsType[*csv.ParseError](cause); ok {
		return wording.Errorf(cause,
			"%s の %d 行目で、引用符（\"）が正しく閉じられていません。Excel で開いて保存し直してください。",
			"In %s, a quotation mark (\") opened on line %d is not closed properly. Open the file in Excel and save it again.", name, broken.StartLine)
	}
	words, known := refusalFor(cause)
	if !known {
		words = errDamaged
	}
	return wording.Errorf(cause, words.ja, words.en, name)
}

var errPanicked = errors.New("the reader panicked")

// refuseOnFailure, when deferred, words an error, or a library's panic on a damaged file.
func refuseOnFailure(err *error, name string) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("%w: %v", errPanicked, cause)
	}
	if *err != nil {
		*err = refuse(*err, name)
	}
}
