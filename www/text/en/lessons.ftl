### What all lessons share. A lesson can replace any of these by putting its id in front.
###
### In every message, `backticks` enclose a formula and _underscores_ a keyword. A formula in
### ⟨angle brackets⟩ is shown with the values of the step, and ⟨=like this⟩ as what it comes to, or ⟨≈roughly⟩.
### ⟨?A guard⟩ opens a passage that is used only if the guard holds.

citation =
    { $work ->
       *[singer] Singer
        [briski] Briški
        [ivanovic] Ivanović
        [survey] Metody I
        [ours] ours
    }{ $kind ->
        [whole] { "" }
        [section] { " " }§{ $number }
       *[equation] { " " }({ $number })
        [algorithm] { " " }Alg. { $number }
        [definition] { " " }Def. { $number }
        [lemma] { " " }Lemma { $number }
        [proposition] { " " }Prop. { $number }
        [theorem] { " " }Thm. { $number }
        [corollary] { " " }Cor. { $number }
        [remark] { " " }Remark { $number }
    }{ $state ->
       *[printed] { "" }
        [corrected] , corrected
    }
reference =
    { $work ->
       *[singer] S. Singer, Aritmetički i algebarski algoritmi, lecture notes, University of Zagreb, 2007
        [briski] B. Briški, Algoritmi za brzo množenje i dijeljenje velikih prirodnih brojeva, master's thesis, University of Zagreb, 2017
        [ivanovic] A. Ivanović, Veeeeliki brojevi, Matematička gimnazija, 2016
        [survey] Metody obchyslennia dobutku bahatorozriadnykh chysel ta yikh optymizatsiia, part I, a survey in Ukrainian, 2013
    }

parameter-u = u
parameter-v = v
parameter-base = base
parameter-variant = variant
parameter-cutoff = cutoff
parameter-modulus = modulus
parameter-power = power p

example-typical = Typical
example-binary = Binary

phase-start = start
phase-carries = carries
phase-done = done

claim-result = The result is right
claim-cost = The count of operations obeys its formula

heading-size =
    { $size ->
        [1] reordered
       *[other] size { $size }
    }
station-digits = digits
station-values = values
station-products = products
station-coefficients = coefficients
station-carries = carries
action-values = evaluate
action-products = multiply
action-coefficients = interpolate
action-carries = add up
title-close = A closer view
label-tangent = tangent
label-corrected = corrected `w`
note-right = { $count } right
event-coefficients = the coefficients of the product
event-carry = a carry into the next digit
claim-coefficient = The coefficient is the whole column
claim-carry = The column balances
claim-digit = What is written is one digit
claim-carried = The digits and the carry are worth the coefficients so far
carrying =
    Coefficient ⟨k⟩ and the carry into it add up to ⟨z_k + c_(k−1) =⟩. Divide by ⟨b⟩: write the remainder
    ⟨w_k⟩ and carry the quotient ⟨c_k⟩.
ask-carrying = Column ⟨k⟩ holds ⟨z_k + c_(k−1)⟩. Which digit is written, and what is carried?

wrong-result = The run ends on { $result }, and that is wrong: `{ $values }` is false.
step-fails = The claim “{ $title }” fails at this step: `{ $values }` is false.
run-stopped = The run is stopped here, because it would never end: `{ $values }` is false.
fault-start = This run has a planted mistake: “{ $fault }”. The code shows what is changed.
fault-at-work =
    This step runs the changed code{ $has ->
        [values] , with `{ $values }`.
       *[nothing] { "." }
    } No claim fails here.
fault-survived = The run ends on { $result }. For these numbers that is right, in spite of the mistake.
unsaid =
    This step runs line { $line }{ $has ->
        [values] , with `{ $values }`.
       *[nothing] { "." }
    }
proof-bounded =
    _The loops are bounded._ Each one moves through a range of places that is fixed before it starts.
proof-straight =
    _There is no loop._ The method is a fixed sequence of operations on natural numbers, and each of those
    ends.
proof-carry-begin = _Before the first carry_ take `k = −1`.
    .empty = no carry, no digit and no coefficient yet, so both sides of the invariant are 0
proof-carry-column = _Carrying keeps the value._
    .before = the invariant before this column
    .split = `c_k` and `w_k` are the quotient and remainder of the total by `b`
    .after = the first line plus `b^k` times the second; the old carry cancels
proof-carry-stop =
    _The carries end._ After the last coefficient the loop runs only while the carry is positive.
    .falls = here `z_k = 0` and `b ≥ 2`; a natural number cannot fall for ever
proof-carry-end = _After the last carry._ Read `z` as a polynomial, and put `b` for its variable.
    .written = the invariant, with every coefficient used and a carry of 0
    .product = `z` is the product of the two polynomials of digits, whose values at `b` are `u` and `v`
    .result = join the two lines
symbols =
    `u`, `v`, `u_i`, `v_i`: the operands, and their digits in place `i`, counted from 0 at the right
    `w`, `w_i`: the result as far as it is written, and its digit in place `i`
    `b`: the base
    `i`, `j`: indices, counted from 0
    `x_(i…j)`: the number formed by digits `i` down to `j` of `x`; it is 0 if `i < j`
    `ℓ(x)`: the length of `x`: how many digits it has, which for 0 is none, or how many entries if it is a list
    `deg(x)`: the degree of `x`: the place of its leading digit, `ℓ(x) − 1`
    `T`: the number of additions, subtractions, multiplications and divisions of digits; comparing, copying and arithmetic on indices are not counted
    `M`: the number of multiplications of one digit by another
    `⌊x⌋`: `x` rounded down to an integer
    `⌈x⌉`: `x` rounded up to an integer
    `x mod y`: the remainder when `x` is divided by `y`, at least 0 and less than `y`
    `sgn(x)`: the sign of `x`: 1, 0 or −1
    `min(x, y)`, `max(x, y)`: the smallest and the largest of the values
    `gcd(x, y)`: the greatest common divisor
    `lg(x)`: the logarithm to base 2, rounded down
    `log(x)`: the logarithm; with no base shown, the natural one
    `O(x)`: at most a constant times `x`, once the operands are long enough
    `∑_j x_j`: the sum over the range that is shown, or else over every place
    `A ⇒ B`: if `A` is true, so is `B`
    `x ≡ y`: equal modulo the modulus; without a modulus, equal but for rounding
    `x ≈ y`: about equal; a tolerance that is checked stands after ±
    `x ≲ y`: at most about `y`, which is a guide and is not checked
    `zeros(n)`: a list of `n` zeros
    `append(a, x)`: the list `a` with `x` put at its end
    `Z(b)`: what coefficients 0 to `k` are worth: the sum of `z_j·b^j` over them
