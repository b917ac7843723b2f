package compose

// postpositionRows backs up the mined patterns: Japanese that follows a noun,
// then the English that goes before it.
const postpositionRows = `
に: to|in|on|at|for
で: in|at|with|by|on
へ: to
と: with
から: from
まで: until|to
までに: by
より: than
のために のため: for|because of|due to|for the sake of
のおかげで: thanks to
のせいで: because of|due to
について に関して: about|on|regarding
によって により: by|through|depending on
によると によれば: according to
として: as
にとって: for|to
に対して: to|against|toward
において: in|at
を通じて を通して: through
と一緒に とともに と共に: with|together with|along with
のように みたいに: like
の代わりに のかわりに: instead of
なしで なしに: without
にもかかわらず: despite|in spite of
に比べて と比べて: compared with|compared to
中 中に の間 の間に: during|in|between
の中 の中に の中で: in|inside|among
の上 の上に の上で: on|above|over
の下 の下に の下で: under|below
の近く の近くに の近くで のそば のそばに のそばで 付近 周辺: near|close to|by
のまわり の周り のまわりに の周りに のまわりを の周りを: around
の隣 の隣に のとなり の横 の横に: next to|beside
の後ろ の後ろに のうしろ: behind
の外 の外に の外で: outside
後 後に の後 の後で の後に: after
前 前に の前 の前に の前で: before|in front of
内 内で 内に: in|within
以内 以内に: within
以来: since
以外 以外に: except|other than
間: between
用 向け: for
製: made in|made of`

// adnominalRows is the same for what joins a noun to the next.
const adnominalRows = `
の: of|in|for|on|at|from|to
への: to|for|on
での における: in|at
からの: from
との: with
までの: to|until
についての に関する: about|on|regarding
に対する: for|to|toward|against
による: by|from|caused by
のための 用の 向けの: for
のような みたいな: like|such as
としての: as
という: called|of
がない がいない なしの: without|with no
がある を持つ を持った: with`

var (
	postpositions = readRows(postpositionRows)
	adnominals    = readRows(adnominalRows)
)
