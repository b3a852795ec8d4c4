peasant-figure = Two columns, one halved and one doubled, with their sum, beside a rectangle that loses its odd row and is cut in half.
peasant-title = Halve and double
peasant-summary = Russian peasant multiplication needs only halving, doubling and addition.
peasant-keywords = Russian peasant Egyptian Ethiopian binary multiplication shift and add

peasant-example-power = A power of two

peasant-phase-rows = rows

peasant-event-odd = an odd row
peasant-event-even = an even row
peasant-event-halve = a halving and doubling

peasant-remark-odd = an odd row
peasant-remark-halve = halve and double

peasant-symbols =
    `x`, `y`: the two numbers of a row: `x` is halved and `y` is doubled
    `x′`, `y′`: the two numbers of the next row
    `s`, `s′`: the sum of `y` over the odd rows so far, and that sum before this row
    `r`: the remainder of `x` by 2; a row is odd if this is 1
    `w`: the result

peasant-claim-kept = Only an odd row is added to the sum
peasant-claim-halved = One is halved, the other doubled
peasant-claim-invariant = The sum and the remaining product make `u·v`

peasant-heading-halve = halve `x`
peasant-heading-double = double `y`
peasant-heading-sum = sum `s`
peasant-label-odd = to the sum
peasant-label-rest = the rectangle
peasant-start =
    ⟨?u > 0⟩ Halving one factor of ⟨u·v⟩ and doubling the other keeps the product. Halving an odd factor
    leaves a remainder, and a sum makes up for that.
    ⟨?u = 0⟩ The first factor is zero, so there is nothing to halve.
peasant-odd =
    ⟨?x mod 2 = 1⟩ ⟨x⟩ is odd, so its half is rounded down, and the product of the next row falls short by ⟨y⟩.
    Add that to the sum: ⟨s′ + y = s⟩.
peasant-even =
    ⟨?x mod 2 = 0, s = s′⟩ ⟨x⟩ is even, so it halves with no remainder. Strike out ⟨y⟩; the sum stays ⟨s⟩.
peasant-halve =
    Halve ⟨x⟩ to ⟨x′⟩ and double ⟨y⟩ to ⟨y′⟩. Their product and the sum still make the whole product:
    ⟨s + x′·y′ = u·v⟩.
peasant-done =
    ⟨?x′ = 0⟩ Nothing is left to halve, so the sum is the product: ⟨u·v = w⟩.
    ⟨?u > 0⟩ Each odd row stands for a digit 1 of ⟨u⟩ written in binary.

peasant-ask-sum = This row has ⟨x⟩ and ⟨y⟩, and the sum is ⟨s′⟩. What is the sum after it?
peasant-ask-halve = After ⟨x⟩ and ⟨y⟩, what stands in the next row?

peasant-theorem =
    For `u, v ≥ 0`, the algorithm returns `w = u·v`. It takes one row for each binary digit of `u`.
peasant-proof-begin = _Before the first row._
    .first = the first line of the code; so both sides of the invariant are `u·v`
peasant-proof-row = _The remainder goes into the sum._
    .before = the invariant before this row
    .added = `y` is added just when `x` is odd
    .after = put `s′ = s − r·y` into the first line
peasant-proof-halve = _Halving and doubling keep the invariant._
    .even = `x′` and `r` are the quotient and remainder of `x` by 2
    .same = multiply by `y`, and use `y′ = 2·y`
    .after = put this into `s + (x − r)·y = u·v`
peasant-proof-falls = _The loop ends,_ because a natural number cannot fall for ever.
    .less = `x′ = ⌊x/2⌋`, and `x > 0` inside the loop
peasant-proof-end = _After the last row._
    .ended = the loop stops only at 0
    .sum = the sum is returned, and the remaining product is 0
    .result = the invariant
peasant-proof-count =
    _Quadratic_ in a fixed base: for `u > 0` the time is `O(ℓ(u)·(ℓ(u) + ℓ(v)))`, and the space is
    `O(ℓ(u) + ℓ(v))`. The numbers shown are those of the last row.
    .rows = each row removes one binary digit of `x`, so there are `lg(u) + 1` rows
    .size = in every row `x ≥ 1`, and `x·y ≤ u·v` by the invariant
    .row =
        a row takes one short division of `x` by 2, which works in base 2 as well, and at most two additions
        of `y` with a short carry; then use `x ≤ u` and the bound on `ℓ(y)`
    .total = the number of rows times the bound for one row

peasant-fault-stop-at-one = Stop when x is 1
peasant-fault-stop-at-one-why =
    The invariant held throughout, but the conclusion `s = u·v` needs `x = 0`. The last row, which is always
    odd, is missing.
