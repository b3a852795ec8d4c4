gcd-figure = Squares cut from a rectangle, beside the ladder of remainders.
gcd-title = Euclid's algorithm
gcd-summary = Replace the pair by the divisor and the remainder, until the remainder is 0.
gcd-label-in-all = ⟨q⟩ in all
gcd-keywords = Euclid Lamé Fibonacci greatest common divisor highest common factor golden ratio

gcd-example-fibonacci = Fibonacci
gcd-example-signs = Negative

gcd-phase-divisions = divisions

gcd-event-swap = a division that only swaps
gcd-event-divide = a division with a remainder
gcd-event-exact = a division with none

gcd-symbols =
    `x`, `y`: the current pair; at a division, the dividend and the divisor
    `q`, `r`: the quotient and the remainder of `x` by `y`
    `k`: the number of divisions so far
    `s`: 1 if `|u| < |v|`, when the first division only swaps the pair; else 0
    `μ`, `λ`: the smaller of `|u|` and `|v|`, and the number of its bits
    `m`, `n`: the larger and the smaller of `ℓ(u)` and `ℓ(v)`
    `h`: `m − ℓ(w) + 1`

gcd-claim-divided = This is a division with remainder
gcd-claim-unchanged = The gcd is unchanged
gcd-claim-few = The number of divisions is at most linear in the bits

gcd-start =
    ⟨?u·v ≠ 0⟩ The greatest common divisor of ⟨u⟩ and ⟨v⟩ is the side of the largest square that tiles this
    rectangle. Signs do not matter.
    ⟨?u·v = 0, u ≠ v⟩ Every number divides 0, so the greatest common divisor of ⟨u⟩ and ⟨v⟩ is ⟨=|u + v|⟩.
    ⟨?u = 0, v = 0⟩ By convention, `gcd(0, 0) = 0`.
gcd-swap = ⟨?x < y⟩ ⟨x⟩ is less than ⟨y⟩, so the remainder is ⟨r⟩, and the two numbers just change places.
gcd-divide =
    ⟨x = q·y + r⟩: cut off squares of side ⟨y⟩. The common divisors of ⟨x⟩ and ⟨y⟩ are those of ⟨y⟩ and ⟨r⟩,
    so go on with that pair.
gcd-exact =
    ⟨?r = 0⟩ ⟨x = q·y⟩, with no remainder. So ⟨y⟩ is the greatest common divisor of this pair, and the loop
    ends.
gcd-done = The greatest common divisor is ⟨w⟩. The number of divisions was ⟨k⟩.

gcd-ask = What is left of ⟨x⟩ after dividing by ⟨y⟩?

gcd-theorem =
    For integers `u` and `v`, the algorithm returns `w = gcd(u, v)`, where `gcd(0, 0) = 0`. If neither is 0
    and the smaller magnitude has `λ` bits, it makes at most `1.4405·λ + 2` divisions.
gcd-proof-begin = _Before the loop_ `x = |u|` and `y = |v|`.
    .signs = a number and its negative have the same divisors
gcd-proof-divide = _A division keeps the invariant._ The next pair is `y` and `r`.
    .before = the invariant before this division
    .divided = division with remainder, since `y > 0`
    .down = a common divisor of `x` and `y` divides `x − q·y`
    .up = a common divisor of `y` and `r` divides `q·y + r`
    .after = so each gcd is a common divisor of the other pair, and neither can be the greater
gcd-proof-falls = _The divisor decreases._
    .smaller = `r` is the next `y`, and a natural number cannot decrease forever
gcd-proof-end = _After the loop._
    .stopped = the loop runs while `y > 0`
    .divisor = every number divides 0, so `gcd(x, 0) = x`
    .result = the invariant
gcd-proof-shrink =
    _A division with_ `x ≥ y` reduces the size `x + 0.618·y` of the pair by a factor of at least `1.618`,
    which is just below the golden ratio. Only the first division can have `x < y`.
    .quotient = `x = q·y + r`, `q ≥ 1`
    .added = add `0.618·y` to both sides
    .factor = `1.618·0.618 < 1`; the bracket is the size of the next pair
gcd-proof-divisions =
    _The number of divisions,_ for `u·v ≠ 0`. There are `k − s` with `x ≥ y`. If there is just one, then
    `w = μ`. Otherwise the first divides by `μ`, and leaves a size below `1.618·μ`. The last has `q ≥ 2`, so
    it takes the size from at least `2.618·w` to `w`.
    .shrunk =
        each division after the first gives a factor of `1.618`, and the last gives two, since
        `1.618^2 < 2.618`
    .bits = divide by `1.618·w`; `μ` has `λ` bits, and `w ≥ 1`
    .ratio = by direct calculation
    .few = take logarithms in the second line; then use the third, and `s ≤ 1`
gcd-proof-operations =
    _Operations on digits._ By the lesson on integer division, a division with `x ≥ y` takes at most
    `35·n·(ℓ(x) − ℓ(y) + 1)`, since `ℓ(y) ≤ n`. One with `x < y` takes at most `35·n`.
    .sum = each `y` is the next `x`, so the differences of lengths add up to `m − ℓ(w)`
gcd-proof-quadratic =
    _A bound in the lengths alone,_ for `u·v ≠ 0`, with `h = m − ℓ(w) + 1`. The constant depends on the
    base.
    .digits = `μ < b^m`, `w ≥ b^(ℓ(w)−1)`, `b < 2^(lg(b)+1)`
    .few = as for the number of divisions, with this exponent in place of `λ`
    .total = put that into the count of operations, and use `h ≥ 1` and `lg(b) ≥ 1`
gcd-proof-worst =
    _The worst case._ In a fixed base the time is `O(n·h)`, at most the order of one product by rows, and the
    space is `O(m)`. Consecutive Fibonacci numbers reach this order: `w = 1`, and every quotient but the last
    is 1, so the number of divisions grows in proportion to `n`. In about half of them the divisor has at
    least `n/2` digits.

gcd-correction-swap =
    In our copy, the bound on divisions before (1.8.3) lacks the condition `u > v`. For `gcd(2, 3)` it
    allows 2 divisions, and there are 3: the first only swaps.
gcd-correction-bits =
    Our copy has the length in digits of the working base, where bits are meant. In base 10 it allows 3
    divisions for `gcd(13, 8)`, and there are 5.
gcd-correction-lengths =
    The derivation in our copy bounds the sum of the quotients' lengths by `ℓ(⌊u/w⌋)`. For 233 and 144 in
    base 10 that sum is 11, and the bound is 3. The number of divisions must be added. Then (1.8.5) stands,
    with a constant that depends on the base.

gcd-fault-stop-at-one = Stop at a remainder of 1
gcd-fault-stop-at-one-why = The invariant gives `gcd(x, y)`, which is `x` only when `y = 0`. With `y = 1` it is 1.
