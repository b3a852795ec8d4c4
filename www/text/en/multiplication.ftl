## By one digit

multiply-digit-title = Times one digit
multiply-digit-summary = One pass with a carry, which is now a digit of its own.
multiply-digit-example-nines = Largest carries
multiply-digit-example-words = Machine words
multiply-digit-phase-columns = columns
multiply-digit-event-product = a product with no carry
multiply-digit-event-carry = a carry
multiply-digit-event-last-carry = a carry out of the top

multiply-digit-remark-last = a new leading digit

multiply-digit-claim-column = The column balances
multiply-digit-claim-prefix = The low digits are right so far
multiply-digit-claim-bound = The carry is a digit, and not the largest
multiply-digit-claim-digit = What is written is one digit

multiply-digit-start = To multiply ⟨u⟩ by the digit ⟨v⟩, go from the right as in addition. Only now a carry can be more than 1.
multiply-digit-product = Column ⟨i⟩ holds ⟨u_i·v + c_(i−1) = t⟩. That is already a digit, so nothing is carried.
multiply-digit-carry = Column ⟨i⟩ holds ⟨u_i·v + c_(i−1) = t⟩. Write ⟨w_i⟩ and carry ⟨c_i⟩, which joins the next column after its product is formed.
multiply-digit-last-carry = The carry ⟨c_i⟩ has no column left. It is below the base, so one new digit holds it.
multiply-digit-done = ⟨u·v = w⟩. Long multiplication and long division both repeat this pass for every digit.
multiply-digit-ask = Column ⟨i⟩ holds ⟨u_i·v + c_(i−1)⟩. Which digit is written, and what is carried?

multiply-digit-proof-idea = _The invariant._ After column `i`, the digits written and the carry are together worth `v` times the last `i + 1` digits of `u`.
multiply-digit-proof-column = _A column keeps it._ Multiply the column's equation by `b^i` and add it: the old carry cancels and the new one takes its place.
multiply-digit-proof-bound = _The carry stays small._ If it is at most `b − 2`, then `t ≤ (b − 1)^2 + b − 2 = b^2 − b − 1`, so the next is at most `b − 2` again.
multiply-digit-proof-end = _At the end_ the invariant covers all of `u`, and the last carry is at most one more digit.

multiply-digit-fault-carry-one = Carry at most 1
multiply-digit-fault-carry-one-why = The shortcut of addition rests on `t < 2b`. A product can be nearly `b^2`, so here it takes a real division.

## By a power of the base

shift-left-title = Shift left
shift-left-summary = Times a power of the base: the digits only move.
shift-left-example-far = Far
shift-left-phase-move = move
shift-left-phase-fill = zeros
shift-left-event-move = a digit that moves
shift-left-event-fill = a zero filled in

shift-left-remark-move = a digit moves up

shift-left-claim-moved = The top digits are in their places
shift-left-claim-intact = The digits yet to move are intact
shift-left-claim-zeros = The low places are zero so far
shift-left-claim-digit = A digit keeps its value as it moves

shift-left-start = Multiplying ⟨u⟩ by ⟨b^p⟩ raises each digit's place by ⟨p⟩. No digit changes, so they can be moved where they lie.
shift-left-move = The digit ⟨w_(i+p)⟩ moves from place ⟨i⟩ to place ⟨=i + p⟩. Going from the left, whatever stood there has moved already.
shift-left-fill = No digit lands on place ⟨i⟩, so it becomes 0.
shift-left-done = ⟨u·b^p = w⟩, with no arithmetic on digits. That is why the fast methods count their shifts as free.
shift-left-ask = Which digit lands on place ⟨=i + p⟩?

shift-left-proof-idea = _Places add._ `u_i·b^i` times `b^p` is `u_i·b^(i+p)`: the same digit, `p` places up.
shift-left-proof-order = _The order matters_ in place. A digit moves left, onto one that has already gone, so all that are still to move are intact.
shift-left-proof-end = _The low places_ get no term, so they are 0. Zero itself stays empty, since it must not gain leading zeros.

shift-left-fault-bottom-up = Move the lowest digit first
shift-left-fault-bottom-up-why = A digit now lands on one that has not moved yet. From then on the lowest digits are copied over and over.

## Halving and doubling

peasant-title = Halve and double
peasant-summary = Russian peasant multiplication needs no table but that of two.
peasant-example-power = A power of two
peasant-phase-rows = rows
peasant-event-odd = an odd row
peasant-event-even = an even row
peasant-event-halve = a halving and doubling
peasant-heading-halve = halve `x`
peasant-heading-double = double `y`
peasant-heading-sum = sum `s`

peasant-remark-odd = an odd row
peasant-remark-halve = halve and double

peasant-claim-kept = Only an odd row joins the sum
peasant-claim-halved = One is halved, the other doubled
peasant-claim-invariant = Nothing is lost

peasant-start = Halving one factor of ⟨u·v⟩ and doubling the other keeps the product. Only an odd factor loses something, and a sum collects that.
peasant-odd = ⟨x⟩ is odd, so halving it will drop one ⟨y⟩ from the product. Put that into the sum, which becomes ⟨s⟩.
peasant-even = ⟨x⟩ is even, so it halves with no loss. Strike out ⟨y⟩, and the sum stays ⟨s⟩.
peasant-halve = Halve ⟨x⟩ to ⟨x′⟩ and double ⟨y⟩ to ⟨y′⟩. With the sum, they still make up the whole product.
peasant-done = Nothing is left to halve, so the sum ⟨w⟩ is the product. The rows kept are the ones in the binary digits of ⟨u⟩.
peasant-ask-sum = This row has ⟨x⟩ and ⟨y⟩, and the sum is ⟨s′⟩. What is the sum after it?
peasant-ask-halve = After ⟨x⟩ and ⟨y⟩, what stands in the next row?

peasant-proof-idea = _The invariant_ is `s + x·y = u·v`. It is true at the start, when `s = 0`.
peasant-proof-odd = _The odd one out._ Write `x = 2·x′ + r`, with `r` 0 or 1. Then `x·y = x′·2y + r·y`, and `r·y` is what the sum takes.
peasant-proof-halve = _Halving and doubling_ turns the rest into `x′·y′`, so the invariant holds again.
peasant-proof-end = _At the end_ `x = 0`, so `s = u·v`. There is one row for each bit of `u`: this is long multiplication in base 2.

peasant-fault-stop-at-one = Stop when x is 1
peasant-fault-stop-at-one-why = The invariant held throughout, but it gives `s = u·v` only when `x = 0`. The last row, which is always odd, is missing.
