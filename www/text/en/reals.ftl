reals-figure = The mantissas in columns with their exponents, and number lines with the operands or the exact result between the nearest floats.
reals-title-neighbours = The marks are the nearest numbers that can be stored
reals-label-typed = the operands as typed give
chapter-reals = Floating point

reals-parameter-precision = digits n

reals-example-absorption = Absorption
reals-example-cancellation = Cancellation
reals-example-tenth = 0.1 in binary
reals-example-negligible = Too small to subtract

reals-phase-align = align
reals-phase-columns = columns
reals-phase-normalize = normalize
reals-phase-digits = digits

reals-event-chop = the chopping of the operands
reals-event-normalize = the normalizing
reals-event-vanish = a result of zero
reals-event-order = the ordering
reals-event-zero = an operand of zero
reals-event-negligible = a subtrahend too small to matter
reals-event-align = an alignment
reals-event-absorb = absorption
reals-event-column = a column
reals-event-overflow = a carry out of the mantissa
reals-event-cancellation = cancellation of two or more leading digits

reals-remark-split = mantissa and exponent
reals-remark-leading = the `n` leading digits
reals-remark-signs = subtract if `s < 0`
reals-remark-guard = one guard digit

reals-symbols =
    `u`, `v`: the operands as typed
    `U`, `V`: the operands chopped to `n` significant digits
    `n`, `precision`: the precision: the number of digits in a mantissa
    `x`, `y`, `y_j`: the mantissas of the operands as integers, and a digit of `y`
    `e`, `f`: the exponents that go with `x` and `y`
    `R`: the exact result of the operation on `U` and `V`
    `R′`: the exact result of the operation on `u` and `v`
    `w`: the computed result
    `σ`, `m`, `g`: the sign, the mantissa as an integer, and the exponent of the result
    `z`, `z_i`: the accumulator, which holds the digits of the result before normalizing, and its digit in place `i`
    `l`: the length of the accumulator, without leading zeros
    `A`: `|R|/b^k`, the exact result in units of the last place of the accumulator
    `k`: the last place of the accumulator is worth `b^k`
    `δ`: the relative error of `w` against `R`
    `δ′`: the relative error of `w` against `R′`
    `s`: 1 if the absolute values are added, −1 if they are subtracted, and 0 if an operand is 0
    `d`: the shift, `e − f`
    `x′`, `y′`, `x′_i`, `y′_i`: the aligned mantissas with a guard digit in place 0, and their digits
    `c`, `c_i`: the carries, and the carry into column `i`; a borrow is −1
    `t`: the total of a column
    `chop(u, n)`: `u` with every digit after its first `n` significant digits dropped
    `num(u)`, `den(u)`: the numerator and the denominator of `u` in lowest terms

reals-claim-chopped = The operands are chopped to `U` and `V`
reals-claim-normal = The mantissa has no leading zero
reals-claim-kept = The result is the exact result `R`, chopped
reals-claim-vanished = The exact result is zero too
reals-claim-digit = What is written is one digit
reals-claim-ordered = The first absolute value is at least the second
reals-claim-negligible = The second operand is too small to matter
reals-claim-aligned = The second mantissa is aligned, with one guard digit
reals-claim-column = The column balances
reals-claim-accumulated = The accumulator holds the sum
reals-claim-goal = The exact result, from the values so far
reals-claim-prefix = The low digits are right so far

reals-chop =
    ⟨?U = u, V = v⟩ Each operand is split into a sign, a mantissa and an exponent. Both fit the precision ⟨n⟩,
    so no digit is lost.
    ⟨?|U − u| + |V − v| > 0⟩ The precision is ⟨n⟩, so the operands are chopped to ⟨U⟩ and ⟨V⟩. The later
    digits are lost before the operation starts.
reals-normalize =
    ⟨?l ≥ n⟩ The mantissa ⟨m⟩ starts at the first non-zero digit of the accumulator and has length ⟨n⟩. Any
    later digits are chopped off. The exponent is ⟨g⟩.
reals-vanish =
    ⟨?z = 0⟩ The accumulator is 0, which cannot be normalized. Zero is stored with sign, mantissa and exponent
    0.
reals-done =
    ⟨?R′ = R, w = R⟩ The result ⟨w⟩ is exact.
    ⟨?R′ = R, w ≠ R⟩ The result is ⟨w⟩, and the exact value is ⟨R⟩. The relative error is ⟨≈δ⟩, and its bound
    is ⟨≈b^(1−n)⟩.
    ⟨?R′ ≠ R, w = R⟩ The result ⟨w⟩ is exact for the chopped operands.
    ⟨?R′ ≠ R, w ≠ R⟩ The result is ⟨w⟩, with relative error ⟨≈δ⟩ for the chopped operands.
    ⟨?R′ ≠ R, R′ ≠ 0⟩ The operands as typed give ⟨R′⟩, and against that the relative error is ⟨≈δ′⟩.
    The bound ⟨≈b^(1−n)⟩ covers the operation, but not the chopping of its operands.
reals-order =
    ⟨?x·b^e ≥ y·b^f⟩ Order the operands by absolute value, so that the first is at least as large as the
    second.
    ⟨?s < 0⟩ With these signs, the absolute values are subtracted.
    ⟨?s > 0⟩ With these signs, the absolute values are added.
reals-zero = ⟨?y = 0⟩ The second mantissa is 0, so the result has the mantissa and the exponent of the first.
reals-negligible =
    ⟨?e − f ≥ n + 2⟩ The exponents are ⟨e⟩ and ⟨f⟩. The second number is less than the error allowed, so the
    result has the mantissa and the exponent of the first.
reals-align =
    ⟨?d = 0⟩ The exponents are equal, so no shift is needed. Each mantissa gets a guard digit 0.
    ⟨?d > 0⟩ Shift `y` right by ⟨d⟩, so that equal places meet, and keep one extra digit: the guard digit.
    ⟨?c_0 < 0⟩ A non-zero digit is lost beyond it, so we start with a borrow.
reals-absorb =
    ⟨?d ≥ n, s > 0⟩ Shifted right by ⟨d⟩, `y` has no digit left within the mantissa. The smaller number is
    absorbed: adding it will not change the larger.
reals-column =
    ⟨?i = 0⟩ The guard column gives the digit ⟨z_i⟩ and the carry ⟨c_(i+1)⟩.
    ⟨?i = 0, s < 0⟩ The digit is kept in case leading digits cancel.
    ⟨?i > 0⟩ Column ⟨i⟩ gives the digit ⟨z_i⟩ and the carry ⟨c_(i+1)⟩, as with integers.
reals-overflow =
    ⟨?c_(n+1) = 1⟩ The top column leaves a carry. It becomes the leading digit, so one more digit will be
    chopped off at the right.
reals-cancellation =
    ⟨?l < n, z = A⟩ Leading digits have cancelled, so shift left and fill in zeros. This step is exact, but
    any error in the operands is now larger relative to the result.


reals-ask-normalize = What are the mantissa of the result, as an integer of length ⟨n⟩, and its exponent?
reals-ask-column = Which digit does the marked column give, and what does it carry?

reals-theorem =
    Let `U` and `V` be the operands chopped to `n ≥ 1` digits in a base `b ≥ 2`, and `R` their exact sum or
    difference. The result `w` is 0 if `R = 0`. Otherwise it is normalized, and `|w − R| < |R|·b^(1−n)`. It is
    `R` chopped, unless absolute values are subtracted whose exponents differ by `n + 2` or more.
reals-proof-operands =
    _The goal._ The operation works on the chopped operands. Exponents are integers with no limit.
    .held = the definition of `U` and `V`
    .goal = the definition of `R`
reals-proof-split = _Mantissa and exponent._ For an operand 0, both are 0.
    .exponent = the lengths of numerator and denominator leave two values for `e`, and one comparison decides
    .mantissa = `x` is the first `n` significant digits of `u`
    .normal = multiply the bounds on `|u|` by `b^(n−e)`, and round down
    .second = `v` is split in the same way
    .also = as for `x`
reals-proof-normalize = _Normalizing_ an accumulator `z > 0`, whose last place is worth `b^k`.
    .length = `l` is the length of `z`
    .shift = shift `z` to the length `n`, and let the exponent make up for it
    .normal = the first line times `b^(n−l)`, rounded down
reals-proof-chopping = _The exact result, chopped._ We have `z = ⌊A⌋`, and either `l ≥ n` or `z = A`.
    .once =
        if `l ≥ n`, the divisor `b^(l−n)` is an integer, so rounding down twice is rounding down once;
        otherwise `z = A`
    .kept = `A·b^(n−l) = |R|/b^(g−n)`, and `m` is its integer part
    .relative = the line above, with `m ≥ b^(n−1)`
reals-proof-vanish = _An accumulator of 0._
    .zero = `A` is an integer or at least 1, and `z ≥ ⌊A⌋`
reals-proof-end =
    _The error._ Each case so far compared `m·b^(g−n)` with `|R|`, so only the sign remains. Real processors
    normally round to the nearest number instead of chopping, which halves the bound.
    .sign =
        a sum has the sign of its term of larger absolute value; in a product or quotient the signs multiply
    .error = the signs agree, so divide the bound for the absolute values by `|R|`
    .zero = then `σ = 0`
reals-proof-order = _The larger absolute value comes first._
    .larger = otherwise the two were swapped
    .exponents = both mantissas have the length `n`
    .size = take out the sign of the first term; by the first line, what is left is not negative
reals-proof-align =
    _Aligning,_ with `k = e − n − 1`. Before the first column, both sides of the invariant of the columns are
    `c_0`.
    .shift = append a guard digit, and drop the last `d` digits
    .exact = divide the formula for `|R|` by `b^k`; `x′ = x·b`
    .floor =
        the dropped part is below 1; it lowers the integer part only if it is subtracted and is not 0, and
        exactly then `c_0 = −1`
reals-proof-column = _A column keeps the invariant._
    .before = the invariant before this column
    .split = `c_(i+1)` and `z_i` are the quotient and remainder of the total by `b`
    .after = the first line plus `b^i` times the second; the old carry cancels
reals-proof-alone = _An operand is 0._
    .exact = 0 is ordered second, and `m = x`, `g = e`, so there is no error
reals-proof-negligible =
    _A negligible operand._ Here `s = −1` and `e − f ≥ n + 2`, and the result has `m = x`, `g = e`.
    .small = the error is `y·b^(f−n)`, and `0 < y < b^n`
    .large = the line above, with `m ≥ b^(n−1)`
    .relative = by the two lines, the error is even below `|R|/b^n`
reals-proof-filled = _After the last column._
    .whole = the invariant at `i = n`, where its right side is `x′ + s·y′ + c_0`
    .top = `A ≤ 2·x′`, and the last carry is `⌊A/b^(n+1)⌋`
    .floor = the last carry is written as a digit
reals-proof-guard = _One guard digit is enough._
    .near = `y·b/b^d` is an integer, so nothing was dropped
    .far = `x′ ≥ b^n` and `y·b/b^d < b^(n−1)`
    .either = the second case has `l ≥ n`, so this is the first
reals-proof-typed =
    _Against the operands as typed,_ the relative error has no such bound. If leading digits cancel, `|R′|`
    can be much smaller than `|u| + |v|`.
    .operands =
        chopping changes `u ≠ 0` by less than `b^(e−n) ≤ |u|·b^(1−n)`, for its exponent `e`; and likewise `v`
    .total = add the error of the operation itself
reals-proof-columns =
    _Linear._ Time and space are proportional to `n`. Chopping the operands and normalizing are not counted.
    .total = one subtraction of exponents, and at most three operations in each of `n + 1` columns

reals-correction-carry =
    In our copy a column that carries stores its total minus 1, where the total minus `b` is meant, and some
    indices are off by one. Try 0.15 + 0.17 with two digits.
reals-correction-guard =
    The indices are garbled in our copy. What is meant is one guard digit, and a borrow if any later digit
    of the smaller number is not 0. Try 1.000 − 0.009999 with four digits.
reals-correction-signs =
    Our copy makes every sum of like signs positive, and compares signed values where absolute values are
    meant. Try −1 + (−1) and 1 + (−2).
