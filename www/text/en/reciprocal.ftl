reciprocal-figure = A curve with Newton's tangents so far and a closer view of its zero, above the bits of the number, of the approximation and of the true reciprocal.
reciprocal-title = Newton's reciprocal
reciprocal-summary = Each round of Newton's method doubles the number of bits.
reciprocal-keywords = Newton Raphson inverse tangent iteration binary one over

reciprocal-example-sixteen = Sixteen bits
reciprocal-example-odd = Ten bits
reciprocal-example-power = A power of two

reciprocal-phase-bits = { $number } bits

reciprocal-event-begin = the first approximation
reciprocal-event-newton = a Newton step
reciprocal-event-exact = a step that needs no correction
reciprocal-event-correct = a correction

reciprocal-remark-power = a power of two
reciprocal-remark-leading = the leading bits
reciprocal-remark-newton = Newton's step
reciprocal-remark-correct = try adding 4, 2, 1

reciprocal-symbols =
    `v`, `V`: the number to invert, and the same with zeros appended to make `n` bits
    `n`: the least power of two that is at least `m`
    `p`: the number of bits in this round
    `x`: the leading `p` bits of `V`
    `y`, `z`: the high and the low half of `x`; in the plot, `y` is the unknown
    `w`, `w′`, `W`: the reciprocal as a whole number: now, after the round before, and after the last round
    `s`: what Newton's step gives before it is cut to `w`
    `r`, `r′`: the remainder that `w` leaves, after this step and before it
    `δ`: how far `w′` is from a reciprocal of all of `x`: `2^(3·p/2−1) − x·w′`
    `e`, `e′`: the error as an approximation of `1/x`, before and after Newton's step; the relative error is `x·e`
    `k`: what the correction adds to `w`

reciprocal-claim-squared = The relative error is squared
reciprocal-claim-near = Newton's step is a little too small
reciprocal-claim-floor = The reciprocal of the leading bits is correctly rounded down
reciprocal-claim-remainder = The remainder is in range
reciprocal-claim-small = The correction is below 6
reciprocal-claim-step = Newton's step, in whole numbers

reciprocal-start =
    We want the reciprocal of ⟨v⟩ as an integer: `⌊2^(2·m−1)/v⌋`, where `v` has `m` bits. Newton's method
    follows tangents toward the point where the curve meets the axis, and needs no long division.
reciprocal-begin =
    The leading bit of `v` is `x = 1`. For that one bit, the answer is `w = ⌊2/x⌋ = 2`.
    ⟨?n > 1⟩ Each round now doubles the number of bits, up to ⟨n⟩.
reciprocal-newton =
    Now `p` is ⟨p⟩, and the leading bits `x` are ⟨x⟩. Newton's step from ⟨w′⟩ follows a tangent to the curve
    of `x`. It squares the relative error, and gives ⟨w⟩ after rounding down.
reciprocal-exact =
    ⟨?r < x⟩ The remainder ⟨r⟩ is below ⟨x⟩, so ⟨w⟩ is already right for `x`, the bits of `v` taken so far.
    ⟨?w > ⌊2^(n+p−1)/V⌋⟩ To this many places, all of `v` would give ⟨=⌊2^(n+p−1)/V⌋⟩.
reciprocal-correct =
    ⟨?k > 0, r < x⟩ Newton's step was too small by ⟨k⟩. With that added, ⟨w⟩ is right for `x`, the bits of `v`
    taken so far.
    ⟨?w > ⌊2^(n+p−1)/V⌋⟩ To this many places, all of `v` would give ⟨=⌊2^(n+p−1)/V⌋⟩.
reciprocal-done =
    The result is ⟨⌊2^(2·m−1)/v⌋ = w⟩.
    ⟨?n > 2⟩ The last round worked on more bits than all earlier rounds together.

reciprocal-ask-newton = Now `p` is ⟨p⟩, `x` is ⟨x⟩ and `w` is ⟨w′⟩. What does Newton's step make of `w`?
reciprocal-ask-correct = What is the largest `w` with ⟨x⟩·`w` at most ⟨=2^(2·p−1)⟩?

reciprocal-theorem =
    For `v ≥ 1` of `m` bits, the algorithm returns `w = ⌊2^(2·m−1)/v⌋`, and divides only by powers of two.
reciprocal-proof-begin = _One bit._
    .first = a leading bit is 1, and `⌊2^1/1⌋ = 2`
reciprocal-proof-newton =
    _Newton's step leaves an error below 5._ Write `x = y·2^(p/2) + z` and `y·w′ = 2^(p−1) − r′`.
    .before = the invariant for `y`, which has `p/2` bits; so `y ≥ 2^(p/2−1)`, which bounds `w′`
    .defect = put both equations into `δ = 2^(3·p/2−1) − x·w′`
    .small = each of the two terms is at least 0 and below `2^p`
    .square = multiply `s = w′·2^(3·p/2) − x·w′^2` by `x`, and complete the square
    .near = divide by `2^(p−1)`; `δ^2 < 2^(2·p)`
    .cut = cutting to `w` loses less than 1, and `x ≥ 2^(p−1)`
reciprocal-proof-correct =
    _The correction restores the invariant._ Newton's step left a remainder `r′` below `5·x`.
    .trials = trying 4, 2 and 1 divides any `r′ < 8·x` by `x`
    .small = `k·x ≤ r′ < 5·x`, so even `k ≤ 4`
    .remainder = `w` has grown by `k`; this says that `w = ⌊2^(2·p−1)/x⌋`
reciprocal-proof-rounds = _There are_ `lg(n)` _rounds._
    .doubled = `p` doubles from 1, and `n` is a power of two
reciprocal-proof-end = _Undoing the padding._
    .last = the invariant with `p = n`, where `x = V`
    .padded = `V = v·2^(n−m)`, and rounding down twice is the same as once
reciprocal-proof-count =
    _A bound in words of 32 bits._ Karatsuba's method makes long products cheaper than this. The space is
    proportional to `n`.
    .rounds = the round with `p = 2^j` makes three products, with factors of at most `p/32 + 1` words
    .total = `(p/32 + 1)^2 ≤ 2·(p/32)^2 + 2`, and the squares form a geometric series
reciprocal-proof-products =
    _A reciprocal costs at most five products,_ plus linear work. Assume `Mul(p/2) ≤ Mul(p)/2` for every
    `p ≥ 2`. A round makes one product of `p/2` bits and two of `p` bits, and an extra bit in a factor adds
    only `O(p)`. So the round costs at most `5·Mul(p)/2 + O(p)`, and the assumption gives
    `Mul(p) ≤ p·Mul(n)/n`.
    .halves = this is the sum of `p` over the rounds, a geometric series; so `Rec(n) ≤ 5·Mul(n) + O(n)`

reciprocal-fault-no-correction = Trust the tangent
reciprocal-fault-no-correction-why =
    Each round's proof starts from a correct `w`. Newton's step can fall short, and rounding down loses
    more. Without the correction, that shortfall stays, and the result can be too small.
