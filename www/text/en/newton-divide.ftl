newton-divide-figure = The numbers in binary, Newton's tangents on the way to the reciprocal, and a number line around the quotient.
newton-divide-title = Division by the reciprocal
newton-divide-summary = One reciprocal, two products, and at most one correction.
newton-divide-keywords = Newton Raphson fast division inverse binary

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

newton-divide-symbols =
    `u`, `v`: the dividend and the divisor
    `y`: in the plot, the unknown
    `n`: the number of bits of `u`
    `k`: the number of binary places to which `1/v` is found
    `e`: the number of zeros appended to `v` to get that many places
    `w`: the reciprocal times `2^k`, rounded down
    `t`: the product `u·w`
    `q̂`, `q`: the estimate of the quotient, and the quotient
    `r`: the remainder
    `reciprocal(x)`: `⌊2^(2·ℓ(x)−1)/x⌋`, by the lesson before this one

newton-divide-claim-accurate = The reciprocal is accurate enough
newton-divide-claim-close = The product is too small by less than 1
newton-divide-claim-cut = The estimate is the whole part
newton-divide-claim-within-one = The estimate is at most one too small
newton-divide-claim-balance = The remainder is below twice the divisor
newton-divide-claim-in-range = The remainder is in range

newton-divide-start =
    To divide ⟨u⟩ by ⟨v⟩, multiply by the reciprocal of the divisor. The cost of a division is then bounded by that of a fixed number of multiplications.
newton-divide-reciprocal =
    Rounded down, the reciprocal of ⟨v⟩ is ⟨w/2^k⟩.
    ⟨?k ≥ n⟩ It has at least as many binary places as `u` has bits.
newton-divide-product =
    ⟨u·w = t⟩.
    ⟨?u/v − t/2^k < 1⟩ The reciprocal's error is multiplied by `u`, and still stays below 1.
newton-divide-estimate =
    Dropping the bits after the point leaves ⟨q̂⟩.
    ⟨?t/2^k ≤ u/v⟩ The reciprocal was rounded down, so this estimate can be one too small, but never too large.
newton-divide-remainder = A second product tests the estimate: ⟨u − q̂·v = r⟩.
newton-divide-exact = ⟨?r < v⟩ The remainder ⟨r⟩ is below ⟨v⟩, so the estimate ⟨q⟩ is the quotient.
newton-divide-correct =
    ⟨?q = q̂ + 1, r < v⟩ The divisor fits once more, so the quotient is ⟨q⟩ and the remainder ⟨r⟩. A second
    correction is never needed.
newton-divide-done = ⟨u = q·v + r⟩, with every digit of the quotient found at once.
newton-divide-choice-keep = Keep it
newton-divide-choice-raise = Raise it

newton-divide-ask-estimate = The product is ⟨t⟩, and stands for ⟨t/2^k⟩. What is its whole part?
newton-divide-ask-remainder = What is ⟨u − q̂·v⟩?
newton-divide-ask-correct =
    The remainder is ⟨=u − q̂·v⟩, and the divisor is ⟨v⟩. What must happen to the estimate?

newton-divide-theorem =
    For `u ≥ 0` and `v ≥ 1`, one reciprocal, two products and at most one correction give `q` and `r` with
    `u = q·v + r` and `0 ≤ r < v`.
newton-divide-proof-begin = _Dividing is multiplying._
    .same = with the true reciprocal, the estimate would have no error
newton-divide-proof-reciprocal = _The reciprocal is accurate enough._
    .floor = the reciprocal of `v·2^e`, which has `m + e` bits; `k = 2·m + e − 1`
    .accurate = rounding down loses less than 1, and `k ≥ n`
newton-divide-proof-product = _The product is too small by less than 1._
    .scaled = multiply the reciprocal's error by `u`, which is below `2^n`
newton-divide-proof-estimate = _The whole part is at most one too small._
    .close = the step before, with `t = u·w`
    .floor = round all three down
newton-divide-proof-remainder = _The remainder shows whether the estimate is right._
    .split = `r = u − q̂·v`, and `u = ⌊u/v⌋·v + (u mod v)`
    .range = by the invariant, the second term is 0 or `v`
newton-divide-proof-end = _One correction is enough._
    .tested = `r` was below `2·v`, and `v` is taken off if it fits
    .result = adding 1 to the quotient makes up for taking `v` from `r`
newton-divide-proof-count =
    _Division costs at most a constant times multiplication._ It takes at most `Rec(2·k) + 2·Mul(k) + O(k)`.
    The lesson before this one bounds `Rec(2·k)` by `5·Mul(2·k) + O(k)`, and `Mul(2·k) ≤ 4·Mul(k) + O(k)` by splitting each factor in two. The line below counts products of 32-bit words, as if made by the school method.
    .total =
        the bound for a reciprocal of at most `2·k` bits, and two products with factors of at most `k/32 + 1` words

newton-divide-fault-no-correction = Trust the estimate
newton-divide-fault-no-correction-why =
    The reciprocal is rounded down. If `u/v` is a whole number or just above one, the product can fall below
    that number, and the estimate is one too small.
