digits-figure = A ladder of divisions by the base, counters in full rows with the digit left over, and the row of digits.
digits-title = Digits
digits-summary = Divide again and again for the digits in any base, then go back by Horner's scheme.
digits-title-digits = The digits in base ⟨b⟩
digits-title-rows = { $all } counters in rows of { $b }
digits-title-back = Rows of ⟨b⟩, and the digit on top
digits-keywords = binary hexadecimal octal radix base conversion Horner

digits-example-bytes = Bytes

digits-phase-divide = dividing
digits-phase-length = length
digits-phase-back = Horner

digits-event-divide = a division by the base
digits-event-length = the count of the digits
digits-event-horner = a step of Horner's scheme

digits-remark-back = Horner's scheme

digits-symbols =
    `u`: the number to convert, written in decimal
    `ℓ(x)`: the number of decimal digits of `x`, or of its entries if it is a list
    `q`, `q′`: the quotient before and after this division
    `d`, `digits`: the digits in base `b`, from the lowest; `digits(b)` is their value
    `n`: the number of digits in base `b`
    `h`, `h′`: the value of the digits read so far by Horner's scheme, after and before this step
    `λ`: `log_b 10`, cut to three decimals

digits-claim-split = Division splits off one digit
digits-claim-place = It is the digit of this place
digits-claim-horner = Horner's scheme gives the quotients back
digits-claim-length = The length is a logarithm
digits-claim-ratio = Lengths are in proportion, `λ ≈ log_b 10`
digits-claim-quotient = The quotient is `u` without its low digits

digits-start = To write ⟨u⟩ in base ⟨b⟩, divide by ⟨b⟩ again and again. Each remainder is a digit, the lowest first.
digits-divide =
    ⟨q = q′·b + d_i⟩. Every higher place is worth a multiple of ⟨b⟩, so the remainder ⟨d_i⟩ is the digit in
    place ⟨i⟩.
digits-length =
    ⟨?q′ = 0⟩ The quotient is 0, so the length in base ⟨b⟩ is ⟨n⟩.
    ⟨?u ≥ 10, b ≠ 10⟩ In decimal it is ⟨ℓ(u)⟩: a change of base multiplies lengths by about a constant.
digits-horner =
    Now back again: ⟨h′·b + d_i = h⟩. Multiplying by the base makes room for the next digit, so the
    quotients return in reverse.
digits-done =
    ⟨?u > 0⟩ Horner's scheme has given back ⟨u⟩. No other digits in base ⟨b⟩ have that value, leading zeros
    aside.
    ⟨?u = 0⟩ Zero needs no division, so it has no digits. Its length is 0 in every base.

digits-ask-divide = Divide ⟨q⟩ by ⟨b⟩. What are the quotient and the digit?
digits-ask-horner = So far the value is ⟨h′⟩, and the next digit is ⟨d_i⟩. What does it become?

digits-theorem =
    Let `b ≥ 2`. Every integer `u ≥ 0` is `∑_j d_j·b^j` for exactly one list of digits with `0 ≤ d_j < b` and
    no leading zero. Repeated division finds that list.
digits-proof-begin = _Before the first division_ take `i = −1`.
    .first = the first number to be divided is `u` itself
digits-proof-divide = _A division keeps the invariant,_ and finds the one possible digit.
    .before = the invariant before this step
    .split = division with remainder
    .after = rounding down twice is the same as rounding down once
    .unique =
        in any list of digits for `u`, the lower ones are lost in rounding down and the higher ones modulo
        `b`, so digit `i` must be this
digits-proof-length = _The length._ The loop has made `n` divisions.
    .stopped = the loop stops when the quotient is 0
    .leading = the quotient before that was not 0, and is the last remainder
    .length = the two lines above, without the rounding
digits-proof-horner =
    _Horner's scheme_ reads the same divisions backwards. It starts from `h = 0`, which is `⌊u/b^n⌋`.
    .before = the invariant before this step
    .after = this is the division that gave digit `i`
digits-proof-smaller =
    _The quotients fall,_ so they reach 0. Horner's scheme then takes one step for each digit.
    .halved = `b ≥ 2` and `q > 0`
digits-proof-end = _The digits make the number._ Multiplied out, `h` is `∑_j d_j·b^j`.
    .whole = the invariant with `i = 0`
digits-proof-count =
    _Quadratic in the length._ For a fixed `b`, the time is proportional to `ℓ(u)^2` and the space to
    `ℓ(u)`. We count operations on decimal digits; in a short division, `b` counts as one digit.
    .passes =
        each of the `n` digits costs a short division, and on the way back a product by `b` and a sum; `q`
        and `h` are never longer than `u`
    .total = collect the terms
digits-proof-bases =
    _The base changes a length by a bounded factor,_ so it does not change the order of growth of a cost.
    .ratio =
        each length exceeds its logarithm by at most 1, and the logarithms have the ratio `λ`; for `u ≥ 10`,
        the decimal logarithm is at least half of `ℓ(u)`

digits-fault-stop-early = Stop when the quotient is below the base
digits-fault-stop-early-why = The equations add up to `u` only once the quotient is 0. The last quotient is the leading digit, and it was never written.
