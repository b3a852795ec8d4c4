### What the lessons on addition and subtraction share.

chapter-addition = Addition and subtraction

addition-variant-plain = plain
addition-variant-short-carry = short carry

addition-phase-both = both numbers
addition-phase-beyond = beyond v

addition-event-column = a column with no carry
addition-event-copy = digits that are only copied

addition-line-over-u = _for_ each column `i` of `u`, from the right
addition-line-over-v = _for_ each column `i` of `v`, from the right
addition-line-while-carry = _while_ `c ≠ 0` and `u` has a next digit `u_i`
addition-line-divide = `w_i ← t mod b; c ← ⌊t/b⌋`
addition-line-copy = copy the rest of `u` into `w`

addition-claim-column = The column balances
addition-claim-prefix = The low digits are right so far
addition-claim-digit = What is written is one digit
addition-claim-unchanged = With no carry, the digit stays
addition-claim-copy = With no carry, the rest stays

addition-copy =
    Nothing is carried and `v` has no digits left, so no later column can change.
    { $count ->
        [one] The digit { $digits } is
       *[other] The digits { $digits } are
    } copied, at no cost in arithmetic.
