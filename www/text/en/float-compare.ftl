float-compare-figure = The two floats, a table of their signs, exponents and mantissas, and their places on a number line.
float-compare-title = Comparing floats
float-compare-summary = Sign, then exponent, then mantissa.
float-compare-title-line = Each exponent has its stretch of the line (not to scale)
float-compare-caption-reversed = ⟨?U < 0, V < 0, s ≠ 0⟩ Negative, so reversed:
float-compare-keywords = float real order less greater equal mantissa exponent

float-compare-example-exponents = By exponent
float-compare-example-equal = Equal once chopped

float-compare-phase-signs = sign
float-compare-phase-exponents = exponent
float-compare-phase-mantissas = mantissa

float-compare-event-signs = different signs
float-compare-event-same-sign = the same sign
float-compare-event-exponents = different exponents
float-compare-event-same-exponent = the same exponent
float-compare-event-mantissas = a comparison of mantissas

float-compare-remark-signs = by sign
float-compare-remark-exponents = by exponent
float-compare-remark-mantissas = by mantissa

float-compare-symbols =
    `s`: the sign of `U − V` by the parts compared so far; 0 if they agree
    `sign`: the result: 1, 0 or −1
    `R`: the exact difference `U − V`, which is never computed

float-compare-claim-signs = The signs are compared
float-compare-claim-exponents = The exponents and the sign give the order
float-compare-claim-mantissas = The mantissas and the sign give the order
float-compare-claim-goal = What is left to compare gives the answer

float-compare-start = Which is larger, ⟨u⟩ or ⟨v⟩? Normalized floats can be compared part by part, without subtracting.
float-compare-signs =
    ⟨?sgn(U) ≠ sgn(V)⟩ The signs differ, so the number with the larger sign is the larger number.
float-compare-same-sign =
    ⟨?U = V = 0⟩ Both numbers are zero, so they are equal.
    ⟨?U > 0, V > 0⟩ Both numbers are positive, so their absolute values decide.
    ⟨?U < 0, V < 0⟩ Both numbers are negative, so their absolute values decide, in reverse order.
float-compare-exponents =
    ⟨?e ≠ f⟩ The exponents are ⟨e⟩ and ⟨f⟩. No mantissa has a leading zero, so the larger exponent gives the
    larger absolute value.
    ⟨?U < 0⟩ The floats are negative, so the order is reversed.
float-compare-same-exponent = ⟨?e = f⟩ Both exponents are ⟨e⟩, so the digits are aligned already.
float-compare-mantissas =
    Compare ⟨x⟩ with ⟨y⟩ as natural numbers.
    ⟨?U < 0⟩ The floats are negative, so the order is reversed.
float-compare-done =
    ⟨?sign = sgn(u − v)⟩ The sign of the difference is ⟨sign⟩, for the chopped numbers and for the numbers as
    typed.
    ⟨?sign = 0, u ≠ v⟩ The chopped numbers are equal, so the result is 0. The numbers as typed differ, but
    only in digits that were chopped off.

float-compare-ask = By this part alone, is the sign of `U − V` 1 or −1, or is it 0 so far?

float-compare-theorem =
    Let `U` and `V` be the operands chopped to `n ≥ 1` digits in a base `b ≥ 2`, and normalized. The algorithm
    returns `sgn(U − V)`.
float-compare-proof-signs = _Different signs._
    .differ = the case at hand
    .order = a negative number is below 0, and 0 is below a positive number
float-compare-proof-same-sign = _The same sign._
    .factor = subtract the formulas for `U` and `V`, and take out the sign
    .order = take the sign of each factor
    .zero = the first factor is 0
float-compare-proof-exponents = _Different exponents,_ with the same sign, which is not 0.
    .above = `x ≥ b^(n−1)`, `y < b^n`
    .below = `x < b^n`, `y ≥ b^(n−1)`
    .order = in both cases `x·b^e − y·b^f` has the sign of `e − f`
float-compare-proof-same-exponent = _The same exponent,_ and the same sign.
    .factor = `e = f`
    .order = `b^e > 0`
float-compare-proof-mantissas = _The mantissas decide._
    .order = `s` is set to `sgn(U)·sgn(x − y)`
float-compare-proof-answer = _Every case is covered._
    .result = each case ends with `s = sgn(R)`, and `s` is returned
float-compare-proof-none =
    _No arithmetic._ At most `n` pairs of digits are compared, so the time is at most proportional to `n`. The
    extra space is constant. Chopping the operands is not counted.
    .none = each sign of a difference is found by comparing, which is not counted

float-compare-correction-flip =
    For negative numbers, our copy reverses the order only if the exponents are equal. It must be reversed for
    every pair of them. Try −10 and −1.

float-compare-fault-no-flip = Reverse the order only for equal exponents
float-compare-fault-no-flip-why =
    A common slip. The exponents order the absolute values, and of two negative numbers the one with the
    larger absolute value is the smaller.
