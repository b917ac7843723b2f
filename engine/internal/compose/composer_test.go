package compose

import (
	"slices"
	"strings"
	"testing"

	"eisaku/engine/internal/pack/packtest"
)

// testComposer reads the shipped packs.
type testComposer struct {
	*Composer
	t *testing.T
}

func shipped(t *testing.T) testComposer {
	t.Helper()
	c, err := New(packtest.Shipped(t))
	if err != nil {
		t.Fatal(err)
	}
	return testComposer{c, t}
}

// request takes the Japanese of a text from between brackets.
func request(text string) Request {
	before, rest, _ := strings.Cut(text, "[")
	inside, after, _ := strings.Cut(rest, "]")
	return Request{Before: before, Japanese: inside, After: after, Most: 3}
}

// wantFirst checks that each text's best candidate is one of those that its value lists.
func (c testComposer) wantFirst(wants map[string]string) {
	c.t.Helper()
	for text, want := range wants {
		pieces := c.Compose(c.t.Context(), request(text))
		if len(pieces) != 1 || len(pieces[0].Candidates) == 0 {
			c.t.Errorf("%s: %d pieces, or no candidate", text, len(pieces))
		} else if got := pieces[0].Candidates[0].English; !slices.Contains(strings.Split(want, "|"), got) {
			c.t.Errorf("%s: %q, want %q", text, got, want)
		}
	}
}

func TestAVerbSuitsItsObject(t *testing.T) {
	shipped(t).wantFirst(map[string]string{
		"I want to [部活に入る] in April.": "join a club",
		"We must [校則を守る].":            "follow the school rules",
		"She wants to [自分の店を開く].":     "open her own shop|open her shop",
		"I [写真をたくさん撮った] there.":       "took a lot of pictures",
		"I [本を3冊買った] yesterday.":      "bought three books",
		"I [生徒会に入った] last year.":      "joined the student council",
		"I [足をけがした] during practice.": "hurt my foot|hurt my leg|injured my leg",
		"I [テニス部に入っている].":             "am in the tennis club",
		"We [観光した] in Nara.":          "went sightseeing",
		"I [目をさました] at six.":          "woke up",
	})
}

func TestEndingsKeepTheirMeaning(t *testing.T) {
	shipped(t).wantFirst(map[string]string{
		"I [質問に答えられなかった].":             "couldn't answer the question",
		"I [ギターが弾けない].":                "can't play the guitar",
		"We [制服を着なくてもいい].":             "don't have to wear uniforms",
		"I [甘いものを食べないようにしている].":        "try not to eat sweets",
		"I have [北海道に行ったことがある] twice.": "been to Hokkaido",
		"Thank you for [手伝ってくれて].":     "helping me",
		"I [彼に来てほしい].":                 "want him to come",
		"I [お腹がすいた].":                  "am hungry",
		"Yesterday I [お腹がすいた].":        "was hungry",
		"The movie was [思ったより面白かった].":  "more interesting than I expected|more interesting than I thought",
		"I don't know [彼がどこに住んでいるか].":  "where he lives",
		"I don't know [何をすればいいか].":     "what to do",
	})
}

func TestTheSlotDecidesSubjectAndOwner(t *testing.T) {
	shipped(t).wantFirst(map[string]string{
		"I was tired because [たくさん歩いた].":      "I walked a lot",
		"I opened the window because [暑かった].": "it was hot",
		"If [時間があれば], I will visit you.":      "I have time",
		"I decided not to [行かない].":            "go",
		"Smartphones [生活を便利にする].":             "make life convenient",
		"Studying abroad [時間がかかる].":           "takes time|takes a long time",
		"Exercise is [健康に良い].":                "good for your health",
		"There is a park [家の近くに].":            "near my house",
		"My [成績が下がった].":                       "grades fell|grades went down|grades dropped",
		"He has [姉].":                         "an older sister|a sister",
		"It was [恥ずかしい失敗].":                   "an embarrassing mistake|an embarrassing failure",
		"I was [悔しかった].":                      "disappointed|frustrated",
		"It was [悔しかった].":                     "disappointing|frustrating",
	})
}

func TestClausesBeforeNouns(t *testing.T) {
	shipped(t).wantFirst(map[string]string{
		"I remember [初めて会った日].":      "the day when we first met|the day we first met",
		"I want to see [行ったことのない国].": "the country I have never been to|a country I have never been to",
		"I know [彼女が好きな歌].":          "the song she likes|a song she likes",
		"I showed her [京都で撮った写真].":   "the picture I took in Kyoto|a picture I took in Kyoto",
		"I found [探していた本].":          "the book I was looking for",
		"I like [川が流れる町].":           "the town where the river flows",
		"I need [何か飲むもの].":           "something to drink",
		"Listen to [彼の言うこと].":        "what he says",
	})
}

func TestRatesAndDates(t *testing.T) {
	shipped(t).wantFirst(map[string]string{
		"I practice [週に3回].":     "three times a week",
		"I swim [月に2回].":         "twice a month",
		"I saw [400年前に建てられた城].":  "the castle built 400 years ago|a castle that was built 400 years ago",
		"My birthday is [5月3日].": "May 3",
		"We went there [三人で].":   "in a group of three",
	})
}

func TestAMinedPhraseThatSaysMoreOrLessIsNotFirst(t *testing.T) {
	c := shipped(t)
	for text, wrong := range map[string]string{"[高い山]": "highest mountain", "I [浴衣を着た].": "wore", "[多くない雨の日]": "many rainy days"} {
		if got := c.Compose(t.Context(), request(text))[0].Candidates[0].English; got == wrong {
			t.Errorf("%s: %s", text, got)
		}
	}
}

func TestEnglishIsFoundInAnyForm(t *testing.T) {
	c := shipped(t)
	for query, want := range map[string]string{"Libraries": "図書館", "looked forward to": "楽しみにする"} {
		if got := c.Japanese(query, 8); !slices.Contains(got, want) {
			t.Errorf("%s: %q", query, got)
		}
	}
}
