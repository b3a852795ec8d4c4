float-divide-title = Floating-point division
float-divide-summary = Long division with zeros brought down, or a reciprocal by Newton's method.
float-divide-keywords = float real quotient reciprocal Newton Raphson rounding error

float-divide-variant-long = long
float-divide-variant-newton = Newton

float-divide-example-below = Leading zero
float-divide-example-newton = Doubling

float-divide-phase-reciprocal = reciprocal

float-divide-event-digit = a quotient digit
float-divide-event-guess = the first reciprocal
float-divide-event-double = a doubling of the precision
float-divide-event-product = the product with the reciprocal

float-divide-remark-bring-down = bring down a zero
float-divide-remark-spare = guard digits
float-divide-remark-guess = first approximation
float-divide-remark-product = the reciprocal from above

float-divide-symbols =
    `t`: in long division, the partial dividend; in Newton's method, the reciprocal of `y/b^n` to `p` places, as an integer
    `r`: the remainder
    `p`: the number of places of the reciprocal after the point
    `h`: the number of guard digits: 2 in bases 2 and 3, and otherwise 1
    `t′`, `p′`: `t` and `p` before this step
    `E`: the error of `t′`: `b^(n+p′)/y − t′`
    `N`: the new `t` before it is rounded down: `t′·(2·b^(n+p′) − y·t′)/b^(n+h)`
    `L`: a bound on the lengths of two factors

float-divide-claim-result = The error of the operation is within its bound
float-divide-claim-divided = This part is divided
float-divide-claim-so-far = The quotient is right so far
float-divide-claim-close = The reciprocal is within two units of its last place
float-divide-claim-near = The quotient is off by less than one unit

float-divide-note-places = ⟨p⟩ after the point
float-divide-title-tangents = `1/t − y`, with `y` scaled to `y/b^n`
float-divide-start =
    To divide ⟨u⟩ by ⟨v⟩, divide the mantissas and subtract the exponents. The quotient may begin with a 0, so
    one extra digit is computed.
float-divide-digit =
    Dividing ⟨t⟩ by ⟨y⟩ gives the digit ⟨z_i⟩ and the remainder ⟨r⟩.
    ⟨?i > 0⟩ The dividend has no more digits, so a 0 comes down next.
    ⟨?i = 0⟩ That is the last digit, so the remainder is dropped.
float-divide-guess = One long division gives the reciprocal of `0.`⟨y⟩, down to place ⟨p⟩ after the point.
float-divide-double =
    ⟨?0 ≤ b^(n+p)/y − t < 2⟩ Newton's step roughly squares the error. The error is now less than 2 units in
    place ⟨p⟩ after the point.
float-divide-product =
    ⟨?t + 2 > b^(n+p)/y⟩ Multiply `x` by `t + 2` and drop the low digits, which gives ⟨z⟩. The 2 puts the
    reciprocal above its true value, so an exact quotient is not missed.

float-divide-ask-digit = How many times does ⟨y⟩ go into ⟨t⟩?

float-divide-theorem =
    Let `U` and `V ≠ 0` be the operands chopped to `n ≥ 1` digits in a base `b ≥ 2`, and `R = U/V`. The result
    `w` is 0 if `R = 0`. Otherwise it is normalized, and `|w − R| < |R|·b^(1−n)`. { $variant ->
       *[long] It is `R` chopped.
        [newton] Its mantissa is that of `R` chopped, or 1 more.
    }
float-divide-proof-quotient = _The quotient to be found._ Take `k = e − f − n`.
    .exact = divide the formula for `U` by that for `V`
    .below = `b^(n−1) ≤ x ≤ y − 1` and `y < b^n`
    .above = `y ≤ x ≤ b^n − 1` and `y ≥ b^(n−1)`
float-divide-proof-guess = _The first reciprocal meets the invariant._
    .spare = the choice of `h` and `p`
    .floor = `t` is the quotient rounded down
float-divide-proof-digit = _A digit keeps the invariant._
    .part = at `i = n` both sides are `x`; later, multiply the invariant for `i + 1` by `b`
    .divided = division with remainder
    .digit = at first `t = x < b^n ≤ b·y`; later `t` is `b` times a remainder
    .after = put the second line into the first
float-divide-proof-double =
    _Newton's step keeps the invariant._ `E` is the old error, and `N` is the new `t` before rounding.
    .before = the invariant before this step
    .square = expand `y·E^2`, and use `p = 2·p′ − h`
    .small = `y < b^n`, `E < 2`, `b^h ≥ 4`
    .floor = `t = ⌊N⌋`
    .after = add the last two lines
float-divide-proof-doubling =
    _The loop ends,_ since `p − h` starts at 1 and doubles until it exceeds `n`. That takes `lg(n) + 1` steps.
    .grows = `p = 2·p′ − h`, and the step runs only if `p′ − h ≤ n`
float-divide-proof-floor = _After the last digit._
    .floor = the invariant at `i = 0`, with `0 ≤ r < y`; if `x = 0`, `z` stays 0
float-divide-proof-product = _The product with the reciprocal._ The loop has ended, so `p ≥ n + h + 1`.
    .above = multiply the invariant by `x/b^p`
    .small = `x < b^n`, `p ≥ n + h + 1`
    .floor = `z` is the middle term of the first line, rounded down
    .near = `A − 1 < ⌊A⌋`
float-divide-proof-length = _The quotient is long enough._
    .length = `⌊A⌋ ≤ z < A + 1`, so the bounds on `A` give `l = n` if `x < y`, and otherwise `l = n + 1`
float-divide-proof-nearly =
    _Within one unit of the last place._ Multiplied by `b^k`, the third line compares `|R|` with
    `m·b^(g−n)`.
    .cut = the last `l − n` digits of `z` are dropped
    .unit = the line above, with `A − 1 < z < A + 1`
    .relative = `A ≥ b^(l−1)`
    .mantissa =
        `z` is `⌊A⌋` or 1 more, and has the same length; so the left side is the mantissa of `R` chopped
float-divide-proof-long =
    _Quadratic._ The time is proportional to `n^2`, and the space to `n`. Long division by `y` takes at most
    `10·n + 21` operations for each place of its quotient: 15 to estimate, `4·n` to multiply, and `6·n + 6` to
    subtract and add back. Only the division of the mantissas is counted.
    .digits =
        `n + 1` divisions, each with at most two places, and at most `12·n + 6` operations to scale its
        operands and remainder
    .total = collect the terms
float-divide-proof-newton =
    _A few products._ Only multiplications of digits are counted, and factors of length at most `L` take at
    most `L^2` of them. The bound is generous, since `t` is short in the early steps. The time is at most
    proportional to this bound, and the space to `n`.
    .lengths =
        `p − h ≤ 2·n` and `t ≤ b^(p+1)`; within the loop, no factor is longer than `n + p′ + 2 ≤ 2·n + 4`
    .total =
        two products in each of `lg(n) + 1` steps, and one at the end; the first division takes `n + 7` for
        each of at most five places, and `3·n + 4` to scale

float-divide-fault-one-short = Find only n digits
float-divide-fault-one-short-why = When `x < y` the first digit is 0 and does not count. Normalizing then shifts in a 0 where a true digit belongs.
