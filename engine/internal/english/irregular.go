package english

import "strings"

// irregularVerbs lists base, past and past participle. The first of a/b is
// the one we write; both are recognised.
const irregularVerbs = `
arise arose arisen; awake awoke awoken; bear bore borne/born; beat beat beaten; become became become; begin began begun
bend bent bent; bet bet bet; bid bid bid; bind bound bound; bite bit bitten; bleed bled bled; blow blew blown
break broke broken; breed bred bred; bring brought brought; broadcast broadcast broadcast; build built built
burn burned/burnt burned/burnt; burst burst burst; buy bought bought; cast cast cast; catch caught caught
choose chose chosen; cling clung clung; come came come; cost cost cost; creep crept crept; cut cut cut; deal dealt dealt
dig dug dug; dive dived/dove dived; do did done; draw drew drawn; dream dreamed/dreamt dreamed/dreamt; drink drank drunk
drive drove driven; dwell dwelt/dwelled dwelt/dwelled; eat ate eaten; fall fell fallen; feed fed fed; feel felt felt
fight fought fought; find found found; fit fit/fitted fit/fitted; flee fled fled; fling flung flung; fly flew flown
forbid forbade forbidden; forecast forecast forecast; foresee foresaw foreseen; foretell foretold foretold
forget forgot forgotten; forgive forgave forgiven; forsake forsook forsaken; freeze froze frozen; get got gotten/got
give gave given; go went gone; grind ground ground; grow grew grown; hang hung/hanged hung/hanged; have had had
hear heard heard; hide hid hidden; hit hit hit; hold held held; hurt hurt hurt; keep kept kept; kneel knelt knelt
know knew known; lay laid laid; lead led led; lean leaned/leant leaned/leant; leap leaped/leapt leaped/leapt
learn learned/learnt learned/learnt; leave left left; lend lent lent; let let let; lie lay/lied lain/lied
light lit/lighted lit/lighted; lose lost lost; make made made; mean meant meant; meet met met; mislead misled misled
mistake mistook mistaken; misunderstand misunderstood misunderstood; mow mowed mowed/mown; outgrow outgrew outgrown
overcome overcame overcome; overdo overdid overdone; overeat overate overeaten; overhear overheard overheard
oversee oversaw overseen; oversleep overslept overslept; overtake overtook overtaken; overthrow overthrew overthrown
pay paid paid; prove proved proved/proven; put put put; quit quit quit; read read read; rebuild rebuilt rebuilt
redo redid redone; remake remade remade; repay repaid repaid; reread reread reread; reset reset reset
retake retook retaken; retell retold retold; rethink rethought rethought; rewrite rewrote rewritten; rid rid rid
ride rode ridden; ring rang rung; rise rose risen; run ran run; say said said; see saw seen; seek sought sought
sell sold sold; send sent sent; set set set; sew sewed sewn/sewed; shake shook shaken; shed shed shed
shine shone/shined shone/shined; shoot shot shot; show showed shown; shrink shrank shrunk; shut shut shut; sing sang sung
sink sank sunk; sit sat sat; slay slew slain; sleep slept slept; slide slid slid; sling slung slung; slit slit slit
smell smelled/smelt smelled/smelt; sow sowed sown/sowed; speak spoke spoken; speed sped/speeded sped/speeded
spell spelled/spelt spelled/spelt; spend spent spent; spill spilled/spilt spilled/spilt; spin spun spun; spit spat spat
split split split; spoil spoiled/spoilt spoiled/spoilt; spread spread spread; spring sprang sprung; stand stood stood
steal stole stolen; stick stuck stuck; sting stung stung; stink stank stunk; stride strode stridden
strike struck struck/stricken; string strung strung; strive strove/strived striven/strived; swear swore sworn
sweep swept swept; swell swelled swollen/swelled; swim swam swum; swing swung swung; take took taken; teach taught taught
tear tore torn; tell told told; think thought thought; throw threw thrown; thrust thrust thrust; tread trod trodden
undergo underwent undergone; understand understood understood; undertake undertook undertaken; undo undid undone
uphold upheld upheld; upset upset upset; wake woke woken; wear wore worn; weave wove woven; weep wept wept; win won won
wind wound wound; withdraw withdrew withdrawn; withhold withheld withheld; withstand withstood withstood
wring wrung wrung; write wrote written; babysit babysat babysat; sightsee sightsaw sightseen; be was/were been`

// irregularNouns lists singular and plural, as irregularVerbs does.
const irregularNouns = `
child children; grandchild grandchildren; schoolchild schoolchildren; person people/persons; foot feet; tooth teeth
goose geese; mouse mice; louse lice; ox oxen; calf calves; elf elves; half halves; hoof hooves; knife knives; leaf leaves
life lives; loaf loaves; scarf scarves; self selves; shelf shelves; bookshelf bookshelves; thief thieves; wife wives
housewife housewives; midwife midwives; wolf wolves; criterion criteria; phenomenon phenomena; bacterium bacteria
curriculum curricula/curriculums; medium media/mediums; stratum strata; spectrum spectra; millennium millennia
cactus cacti/cactuses; fungus fungi; nucleus nuclei; radius radii; stimulus stimuli; alumnus alumni; corpus corpora
genus genera; locus loci; syllabus syllabuses/syllabi; alga algae; larva larvae; vertebra vertebrae
formula formulas/formulae; antenna antennas/antennae; index indexes/indices; appendix appendices; matrix matrices
vertex vertices; axis axes; crisis crises; oasis oases; thesis theses; hypothesis hypotheses; analysis analyses
diagnosis diagnoses; emphasis emphases; parenthesis parentheses; synthesis syntheses; quiz quizzes
echo echoes; hero heroes; superhero superheroes; potato potatoes; tomato tomatoes; torpedo torpedoes; veto vetoes
volcano volcanoes; mosquito mosquitoes; tornado tornadoes; mango mangoes; domino dominoes; embargo embargoes
cargo cargoes; stomach stomachs; monarch monarchs; epoch epochs; tech techs; patriarch patriarchs; passerby passersby
passer-by passers-by; sheep sheep; deer deer; reindeer reindeer; fish fish/fishes; goldfish goldfish; jellyfish jellyfish
shellfish shellfish; salmon salmon; trout trout; moose moose; bison bison; series series; species species; means means
aircraft aircraft; spacecraft spacecraft; offspring offspring; headquarters headquarters; crossroads crossroads; yen yen`

var (
	pastOf, verbOfPast             = readForms(irregularVerbs, 1)
	participleOf, verbOfParticiple = readForms(irregularVerbs, 2)
	pluralOf, nounOfPlural         = readForms(irregularNouns, 1)

	// Longer verbs that double their last letter, because the stress falls there.
	doublingVerbs = setOf(`abet abhor acquit admit allot babysit begin commit compel concur confer control debug defer
		deter dispel embed emit equip excel expel forbid forget format handicap incur infer kidnap occur offset omit outrun
		overlap patrol permit prefer program propel rebel recur refer regret repel rerun reset submit transfer transmit
		unplug unwrap unzip upset`)
	regularInMan = setOf(`human german roman shaman talisman ottoman caiman`)
	singularsInS = setOf(`news gas lens bias atlas canvas alias chaos christmas mathematics physics economics politics
		ethics athletics gymnastics linguistics electronics diabetes measles clothes yes`)
	singularsInMen = setOf(`abdomen specimen omen ramen amen regimen semen stamen acumen lumen somen`)
	pluralsInUs    = setOf(`menus gurus emus tutus haikus bureaus plateaus skis taxis bikinis safaris kiwis alibis rabbis emojis tsunamis`)
	// Words whose final e belongs to them, though their -s form looks like -es or -ies.
	endingInE = setOf(`movie cookie calorie zombie brownie selfie smoothie hippie rookie prairie genie auntie goalie
		hoodie veggie necktie untie ache headache toothache stomachache backache heartache niche cache moustache mustache
		avalanche cliche quiche shoe toe canoe foe oboe hoe woe tiptoe horseshoe snowshoe aloe use abuse excuse fuse
		refuse amuse accuse confuse misuse reuse muse infuse diffuse`)
)

// readForms maps each base to its usual form in one column of a table, and every form there back to its base.
func readForms(table string, column int) (formOf, baseOf map[string]string) {
	formOf, baseOf = map[string]string{}, map[string]string{}
	for row := range strings.FieldsFuncSeq(table, func(r rune) bool { return r == ';' || r == '\n' }) {
		cells := strings.Fields(row)
		forms := strings.Split(cells[column], "/")
		formOf[cells[0]] = forms[0]
		for _, form := range forms {
			baseOf[form] = cells[0]
		}
	}
	return formOf, baseOf
}
