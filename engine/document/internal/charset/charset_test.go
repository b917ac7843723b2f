package charset

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func encodings() map[string]encoding.Encoding {
	return map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 marked": unicode.UTF8BOM,
		"UTF-16LE marked": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16BE marked": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-32 marked": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"CP932":         japanese.ShiftJIS, "EUC-JP": japanese.EUCJP, "ISO-2022-JP": japanese.ISO2022JP, "Windows-1252": charmap.Windows1252,
	}
}

// roundTrip tries text in every encoding that can hold it.
func roundTrip(t *testing.T, text, want string) {
	t.Helper()
	for name, e := range encodings() {
		data, err := e.NewEncoder().Bytes([]byte(text))
		if err != nil {
			continue
		}
		if got, err := Decode(data); got != want || err != nil {
			t.Errorf("%s: %.60q came back as %.60q, %v", name, text, got, err)
		}
	}
}

func TestShortTextsInEveryEncoding(t *testing.T) {
	for _, text := range []string{
		"", "Hi", "I like dogs.\n", "I don’t know.", "I’m here", "“Hello”", "She said, ‘Go’ and left…", "It’s Ken’s—isn’t it?", "at six o’clock",
		"the boys’ ball", "My résumé", "a café", "It costs £5.", "It was 20°C.", "a\u00A0dog", "pages 3–4", "naïve señor", "one—two", "• first\n• second",
		"I like 犬.", "I like 寿司 very much.", "I want to 環境を守る.", "I went to 東京.", "長い北国の夜", "ありがとう。", "山田太郎,1組\n", "髙橋さんの①番\n",
		"Ｉ　ｌｉｋｅ　ｄｏｇｓ．", "氏名,作文\nﾔﾏﾀﾞ ﾀﾛｳ,I run.\n", "Good 😀",
		"番号,氏名\n1,青木陽菜\n2,石川蓮\n3,伊藤美咲\n", "à Genève, où le château de la mère a été bâti près de l’île",
	} {
		roundTrip(t, text, text)
	}
}

func TestLineEnds(t *testing.T) {
	roundTrip(t, "a\r\nb\rc\nd\r\n\r\ne\x1a", "a\nb\nc\nd\n\ne")
}

func TestEncodingShowsAfterPagesOfASCII(t *testing.T) {
	for _, length := range []int{sampleSize - 1, sampleSize, sampleSize + 3, 5 * sampleSize} {
		for _, end := range []string{"on’t", " 環境を守る"} {
			text := strings.Repeat("I run. ", sampleSize)[:length-1] + "d" + end
			for _, e := range []encoding.Encoding{unicode.UTF8, japanese.ShiftJIS, japanese.EUCJP, charmap.Windows1252} {
				if data, err := e.NewEncoder().Bytes([]byte(text)); err == nil {
					if got, err := Decode(data); got != text {
						t.Errorf("%v after %d bytes: ends %q, %v", e, length, got[max(0, len(got)-20):], err)
					}
				}
			}
		}
	}
}

func TestRandomMixedTextSurvives(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	for _, words := range [][]string{
		strings.Fields("I we like don’t it’s “good” ‘yes’ café well… dogs. students’ — the"),
		strings.Fields("I we like 学校 で 友だち を 見ました。 カレー 「夏休み」 dogs. the"),
	} {
		for range 60 {
			var text strings.Builder
			for range 4 + random.IntN(30) {
				text.WriteString(words[random.IntN(len(words))] + " \n"[random.IntN(9)/8:][:1])
			}
			roundTrip(t, text.String(), text.String())
		}
	}
}

func TestWhatIsNotTextIsRefused(t *testing.T) {
	noise := make([]byte, 4000)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	for _, data := range [][]byte{noise, noise[:200], make([]byte, 100), []byte("\x7FELF\x02\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x03\x00>\x00\x01")} {
		if text, err := Decode(data); !errors.Is(err, ErrBinary) {
			t.Errorf("%.12q read as %.12q, %v", data, text, err)
		}
	}
	greek, _ := charmap.Windows1253.NewEncoder().Bytes([]byte("Χθες πήγαμε βόλτα στο βουνό με τους φίλους μας."))
	if text, err := Decode(greek); !errors.Is(err, ErrUnknown) && !errors.Is(err, ErrForeign) {
		t.Errorf("Windows-1253 read as %q, %v", text, err)
	}
}

func TestForeignCodePagesAreRefused(t *testing.T) {
	for _, c := range []struct {
		encoding encoding.Encoding
		texts    []string
	}{
		{simplifiedchinese.GBK, []string{"我昨天和朋友去公园散步。", "Dear teacher, 这是我的作文。I like dogs.", "I don’t know 王芳.", "日本語,English\n辞書,dictionary\n自動ドア,automatic door\n電気ポット,kettle\n"}},
		{traditionalchinese.Big5, []string{"我昨天和朋友去公園散步。", "Dear teacher, 這是我的作文。I like dogs."}},
		{korean.EUCKR, []string{"어제 친구와 공원에 갔습니다.", "We say 안녕하세요 in the morning.", "I don’t know 김민수."}},
		{charmap.Windows1251, []string{"Мы вчера долго гуляли в парке и видели там белку.", "We say здравствуйте to teachers."}},
	} {
		for _, text := range c.texts {
			data, _ := c.encoding.NewEncoder().Bytes([]byte(text))
			if got, err := Decode(data); !errors.Is(err, ErrForeign) {
				t.Errorf("%v: %q read as %q, %v", c.encoding, text, got, err)
			}
		}
	}
}

func TestHalfWidthKanaAreNotTakenForAForeignPage(t *testing.T) {
	const register = "氏名,作文\nﾃﾞｲﾋﾞｯﾄﾞ･ｽﾐｽ,I like dogs.\nﾔﾏﾀﾞ･ﾊﾅｺ,I like cats.\n"
	data, _ := japanese.ShiftJIS.NewEncoder().Bytes([]byte(register))
	if got, err := Decode(data); got != register {
		t.Errorf("read as %q, %v", got, err)
	}
}

func TestOneBadByteDoesNotSpoilUTF8(t *testing.T) {
	if got, _ := Decode([]byte("私は学校へ行きます\xFF。\xE3\x81")); got != "私は学校へ行きます\uFFFD。\uFFFD" {
		t.Errorf("got %q", got)
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte("don\x92t\r\n\x82\xA0"))
	f.Add([]byte("a\x00b\x00\r\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		text, err := Decode(data)
		if err != nil {
			return
		}
		trickle, err := NewReader(iotest.OneByteReader(bytes.NewReader(data)))
		if err != nil {
			t.Fatal(err)
		}
		if again, _ := io.ReadAll(trickle); string(again) != text || !utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00") {
			t.Errorf("%q whole, %q a byte at a time", text, again)
		}
	})
}

func BenchmarkDecode(b *testing.B) {
	data := bytes.Repeat([]byte("We walked to the 駅 after the long lesson.\r\n"), 100_000)
	b.SetBytes(int64(len(data)))
	for b.Loop() {
		if _, err := Decode(data); err != nil {
			b.Fatal(err)
		}
	}
}
