package vectors

import "testing"

func TestLearntVectorsSuitTheirPlacesAndSurviveEncoding(t *testing.T) {
	var pairs Pairs
	for range 200 {
		pairs.Add("夜", AfterAdjective+"長い")
		pairs.Add("門", AfterAdjective+"白い")
	}
	pairs.Add("窯", AfterAdjective+"白い")
	file, err := pairs.Learn(2, 4).Encode()
	if err != nil {
		t.Fatal(err)
	}
	space, err := Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	long := space[AfterAdjective+"長い"]
	night, _ := Dot(long, space[Noun+"夜"])
	gate, _ := Dot(long, space[Noun+"門"])
	if _, rareKnown := Dot(long, space[Noun+"窯"]); night < gate+1 || rareKnown {
		t.Errorf("長い夜 %.1f, 長い門 %.1f; the rare noun is known: %v", night, gate, rareKnown)
	}
}
