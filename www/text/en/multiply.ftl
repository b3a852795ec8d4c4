chapter-multiplication = Multiplication

multiply-title = Long multiplication
multiply-summary = Every digit meets every digit, in four different orders.

multiply-variant-rows = rows
multiply-variant-horner = Horner
multiply-variant-columns = columns
multiply-variant-carry-last = carry last

multiply-example-nines = All nines
multiply-example-polynomial = As polynomials
multiply-example-words = Machine words

multiply-phase-row = row { $number }
multiply-phase-column = column { $number }

multiply-event-row = a new row
multiply-event-product = a product with no carry
multiply-event-carry = a product with a carry
multiply-event-row-end = the end of a row
multiply-event-shift = a shift in Horner's scheme
multiply-event-partial = a whole row at once
multiply-event-sum = a row added in Horner's scheme
multiply-event-gather = a product joining its column
multiply-event-settle = a column split into digit and carry

multiply-note-before = before this row
multiply-note-carries = carries
multiply-note-columns = column sums

multiply-line-begin = `w ← 0; c ← 0`
multiply-line-rows = _for_ each digit `v_j`, from the right
multiply-line-digits = _for_ each digit `u_i`, from the right
multiply-line-total = `t ← w_(i+j) + u_i·v_j + c`
multiply-line-split = `w_(i+j) ← t mod b; c ← ⌊t/b⌋`
multiply-line-row-end = `w_(ℓ(u)+j) ← c; c ← 0`
multiply-line-rows-down = _for_ each digit `v_j`, from the left
multiply-line-shift = `w ← w·b`
multiply-line-partial = `p ← u·v_j`
multiply-line-sum = `w ← w + p`
multiply-line-columns = _for_ each column `k`, from the right
multiply-line-from-carry = `z_k ← c`
multiply-line-gather = _for_ all `i + j = k`: `z_k ← z_k + u_i·v_j`
multiply-line-settle = `w_k ← z_k mod b; c ← ⌊z_k/b⌋`
multiply-line-rows-z = _for_ each digit `v_j`
multiply-line-gather-z = _for_ each `u_i`: `z_(i+j) ← z_(i+j) + u_i·v_j`
multiply-line-settle-z = `t ← z_k + c; w_k ← t mod b; c ← ⌊t/b⌋`

multiply-claim-product = The column balances
multiply-claim-prefix = The row is right so far
multiply-claim-word = Two digits are room enough
multiply-claim-row = The row has been added
multiply-claim-rows-before = The earlier rows are all in
multiply-claim-rows-so-far = The low digits of v are done
multiply-claim-shifted = A shift multiplies by the base
multiply-claim-partial = The row is u times one digit
multiply-claim-sum = The row has been added
multiply-claim-horner = The high digits of v are done
multiply-claim-gather = The product joins its column
multiply-claim-settle = The column holds all its products
multiply-claim-final = The low digits are final
multiply-claim-digit = What is written is one digit

multiply-start =
    { $count ->
        [0] One factor is zero, so there are no digit products to form.
        [one] { $u } × { $v } is a single digit product.
       *[other] { $u } × { $v } is a sum of { $count } digit products, and `u_i·v_j` counts in column `i + j`.
    } { $variant ->
       *[rows] This variant adds row by row, straight into the result.
        [horner] Horner's scheme takes the rows from the left, shifting the sum between them.
        [columns] This variant finishes one column before it starts the next.
        [carry-last] This variant adds them all first, and carries only at the end.
    }
multiply-row =
    Row { $j } multiplies `u` by the digit { $factor }. That digit is worth `b^{ $j }`, so the row starts
    in column { $j }{ $variant ->
        [carry-last] , and its products go into the columns whole.
       *[rows] , and the digits to the right of it are final.
    }
multiply-product =
    Column { $k } takes its old digit, the new product and the carry: { $sum } = { $t }. That is below
    { $b }, so nothing is carried.
multiply-carry =
    Column { $k } takes its old digit, the new product and the carry: { $sum } = { $t }. Keep { $digit }
    and carry { $carry }, which is itself never more than one digit.
multiply-row-end =
    The row's last carry goes into a column that nothing has reached yet, so it cannot carry again. The
    sum so far is { $w }.
multiply-shift =
    { $done ->
        [0] The sum starts at zero, and the leading digit of `v`, { $factor }, comes first.
       *[other] The digits of `v` used so far are worth { $b } times as much beside the next one, { $factor }. Appending a zero makes the sum { $w }.
    }
multiply-partial = One pass over `u` gives the whole row: { $u } × { $factor } = { $p }.
multiply-sum = Adding the row makes the sum { $w }, which is `u` times the digits of `v` down to place { $j }.
multiply-gather =
    Places { $i } and { $j } meet in column { $k }, which now holds { $sum } = { $t }. Nothing is carried
    yet, so the sum may outgrow a digit.
multiply-settle =
    Column { $k } is complete, and with the carry it holds { $t }. Keep { $digit } and carry { $carry };
    no later product can change this digit.
multiply-done = { $u } × { $v } = { $w }. Each digit product was added exactly once, in its own column.

multiply-ask-product = Column { $k } takes { $sum }. Which digit stays, and what is carried?
multiply-ask-partial = What is the row { $u } × { $factor }?
multiply-ask-sum = What is the sum once this row is added?
multiply-ask-settle = Column { $k } holds { $sum }. Which digit stays, and what is carried?

multiply-proof-idea =
    _Multiply out_ `u = ∑ u_i·b^i` and `v = ∑ v_j·b^j`, and `u·v` is the sum of all `u_i·v_j·b^(i+j)`. The
    variants differ only in the order of adding.
multiply-proof-digit =
    _Within a row_ each step splits `t` into a digit and a carry, and loses nothing. By induction on `i`,
    the digits written and the carry are worth the old digits plus `v_j·u_(i…0)`.
multiply-proof-row =
    _Row by row._ At the end of row `j` the sum has grown by `v_j·u·b^j`, so it is `u` times the last
    `j + 1` digits of `v`.
multiply-proof-word =
    _Nothing overflows._ A digit, a product and a carry make at most
    `(b − 1) + (b − 1)^2 + (b − 1) = b^2 − 1`. The next carry is thus a digit again, and a word that
    holds `b^2 − 1` is enough.
multiply-proof-horner =
    _From the left,_ `w ← w·b + u·v_j` keeps `w` equal to `u` times the digits of `v` read so far.
multiply-proof-columns =
    _By columns,_ the products with `i + j = k` are a coefficient of a product of polynomials. Carrying
    turns coefficients into digits. A column can hold about `ℓ(v)·b^2`, so it needs a wider word.
multiply-proof-end = _At the end_ every pair of digits has been counted once, so `w = u·v`.

multiply-fault-small-word = A word too small for b² − 1
multiply-fault-small-word-total = `t ← w_(i+j) + u_i·v_j + c`, one bit short
multiply-fault-small-word-gather = _for_ all `i + j = k`: `z_k ← z_k + u_i·v_j`, overflowing
multiply-fault-small-word-gather-z = _for_ each `u_i`: `z_(i+j) ← z_(i+j) + u_i·v_j`, overflowing
multiply-fault-small-word-why =
    The proof takes the sum in a column to be exact. This word is one bit short of `b^2 − 1` (Singer,
    Prop. 1.4.3), so a large sum silently loses its top.
