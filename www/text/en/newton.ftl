chapter-newton = Fast division

## The reciprocal

reciprocal-title = Newton's reciprocal
reciprocal-summary = Each tangent doubles the bits that are right.
reciprocal-example-sixteen = Sixteen bits
reciprocal-example-odd = Ten bits
reciprocal-example-power = A power of two
reciprocal-phase-bits = { $number } bits
reciprocal-event-begin = the first approximation
reciprocal-event-newton = a Newton step
reciprocal-event-exact = a step that needs no correction
reciprocal-event-correct = a correction
reciprocal-title-tangents = The zero of `1/y − v`, with `v` scaled to below 1

reciprocal-remark-power = a power of two
reciprocal-remark-leading = the leading bits
reciprocal-remark-newton = Newton's step
reciprocal-remark-correct = try adding 4, 2, 1

reciprocal-claim-squared = The error is squared
reciprocal-claim-near = The step falls just short
reciprocal-claim-floor = Exact for the leading bits `x`
reciprocal-claim-remainder = The remainder is in range
reciprocal-claim-small = The correction is below 6
reciprocal-claim-step = Newton's step, in whole numbers

reciprocal-start = The reciprocal of ⟨v⟩, to ⟨m⟩ bits, is where the curve meets the axis. Tangents lead there by multiplying alone.
reciprocal-begin = The leading bit of `v` is 1, and for that one bit the answer is 2. Every round now doubles the bits, up to ⟨n⟩.
reciprocal-newton = Take ⟨p⟩ bits of `v`, which are ⟨x⟩, and follow the tangent from ⟨w′⟩. It gives ⟨w⟩. The error is squared, so about twice the bits are right.
reciprocal-exact = The remainder ⟨r⟩ is below ⟨x⟩, so ⟨w⟩ is already exact for the bits of `v` taken so far.
reciprocal-correct = The step fell short by ⟨k⟩. With that added, ⟨w⟩ is exact for the bits of `v` taken so far.
reciprocal-uncorrected = The remainder ⟨r⟩ is not below ⟨x⟩, so ⟨w⟩ is too small. Nothing corrects it.
reciprocal-done = The result is ⟨w⟩. Each round cost a few products of its own length, so all of them cost about twice the last.
reciprocal-ask-newton = With `p` = ⟨p⟩, `x` = ⟨x⟩ and `w` = ⟨w′⟩, what does Newton's step make of `w`?
reciprocal-ask-correct = What is the largest `w` with ⟨x⟩·`w` at most ⟨=2^(2·p−1)⟩?

reciprocal-proof-idea = _Newton's method_ on `1/y − v` gives the step `y ← y·(2 − v·y)`, which has no division. Scaled by powers of two, it stays in whole numbers.
reciprocal-proof-squared = _The error squares._ If `y = 1/v − e`, the step gives `1/v − v·e^2`. So a round needs only `p` bits of `v`, and its result is never too large.
reciprocal-proof-correct = _The correction._ The remainder is below `3·2^p`, and `x` is at least `2^(p−1)`. So `w` is short by less than 6, and three trials find that.
reciprocal-proof-cost = _Cost._ The lengths double, so the last round takes at least half of the work. A reciprocal costs a constant times one product.

reciprocal-fault-no-correction = Trust the tangent
reciprocal-fault-no-correction-why = Each round's proof starts from an exact `w`. Newton's step and the cut both round down, and without the correction the shortfall grows.

## Division

newton-divide-title = Division by the reciprocal
newton-divide-summary = One reciprocal, two products, and at most one correction.
newton-divide-example-right = No correction
newton-divide-example-long = Long
newton-divide-phase-reciprocal = reciprocal
newton-divide-phase-product = product
newton-divide-phase-correct = correction
newton-divide-event-reciprocal = the reciprocal
newton-divide-event-product = the product
newton-divide-event-estimate = the estimate
newton-divide-event-remainder = the remainder
newton-divide-event-exact = an estimate that is right
newton-divide-event-correct = an estimate that is one short

newton-divide-remark-lengths = lengths in bits
newton-divide-remark-reciprocal = this is `⌊2^k/v⌋`
newton-divide-remark-estimate = at most one short

newton-divide-claim-accurate = The reciprocal is accurate enough
newton-divide-claim-close = The product is less than 1 short
newton-divide-claim-cut = The estimate is the whole part
newton-divide-claim-within-one = It is one short at most
newton-divide-claim-balance = Nothing is lost
newton-divide-claim-in-range = The remainder is in range

newton-divide-start = To divide ⟨u⟩ by ⟨v⟩, multiply by the reciprocal. Then division is as fast as the fastest multiplication.
newton-divide-reciprocal = To ⟨k⟩ binary places, the reciprocal of ⟨v⟩ is ⟨w/2^k⟩. That is at least as many places as `u` has bits.
newton-divide-product = ⟨u·w = t⟩. The reciprocal's error is multiplied by `u`, and still stays below 1.
newton-divide-estimate = Drop the ⟨k⟩ bits after the point, which leaves ⟨q̂⟩. The product may have fallen just short of a whole number, so this can be one too small.
newton-divide-remainder = A second product tests it: ⟨u − q̂·v = r⟩.
newton-divide-exact = The remainder ⟨r⟩ is taken as it is, and the quotient is ⟨q⟩.
newton-divide-correct = The divisor fits once more, so the quotient is ⟨q⟩, and ⟨r⟩ remains. It can never fit twice.
newton-divide-done = ⟨u = q·v + r⟩, with every digit of the quotient found at once.
newton-divide-ask-estimate = The product is ⟨t⟩, with ⟨k⟩ bits after the point. What is its whole part?
newton-divide-ask-remainder = What is ⟨u − q̂·v⟩?
newton-divide-ask-correct = Look at the remainder. What must happen to the estimate?
newton-divide-choice-keep = Keep it
newton-divide-choice-raise = Raise it

newton-divide-proof-idea = _A product instead._ `u/v = u·(1/v)`. The reciprocal has no end of digits, so the question is how many are needed.
newton-divide-proof-accurate = _The reciprocal_ is rounded down to `k` places, so its error is from 0 to below `2^(−k)`.
newton-divide-proof-close = _The product_ is then short by less than `u·2^(−k) < 1`. Its whole part is the quotient, or one less.
newton-divide-proof-correct = _The correction._ The remainder is thus below `2v`, and one comparison settles it.
newton-divide-proof-cost = _Cost._ A reciprocal and two products take a constant times one product. Here these are Karatsuba's.

newton-divide-fault-no-correction = Trust the estimate
newton-divide-fault-no-correction-why = However accurate the reciprocal, it is rounded down. When the true quotient is whole or nearly so, the product lands just below it.
