### The titles and captions of the sequences that ship with Longhand.

school-lecture-title = From addition to multiplication
school-lecture-coefficients =
    4738 + 586, with the digits as coefficients. At `x = 10` the sum is right, but 14, 11 and 12 are not
    digits.
school-lecture-carries =
    Carries turn those totals into digits. The invariant: the digits written, with the carry, give the sum of
    the columns so far.
school-lecture-largest-sum =
    The worst case: a column holds at most `2·b − 1`, here 19. So when we add, a carry is never more than 1.
school-lecture-drop-carry =
    This code still gets many sums right. Go through the proof, and find the part that the change breaks.
school-lecture-short-carry =
    Beyond the shorter operand, only a carry needs arithmetic. Watch how far the carry travels, and what stops
    it.
school-lecture-borrows =
    Subtraction has the same loop, and an invariant of the same form. A borrow is a carry of −1.
school-lecture-long-borrow = When we added, a carry passed through the nines. Which digits let a borrow pass?
school-lecture-short-difference =
    A sum is at most one digit longer than its longer operand. A difference can lose any number of digits.
school-lecture-one-digit =
    Multiplying by one digit is the same loop once more. Now a carry can exceed 1, but it is still a single
    digit.
school-lecture-diagonals =
    123 · 456, first as polynomials. Every digit meets every digit, so there are 3 · 3 products, on five
    diagonals.
school-lecture-rows =
    The same nine products, now with carries. After each row, `w` is `u` times the part of `v` used so far.
school-lecture-largest-column =
    A column adds an old digit, a product and a carry. How large can the total get? Try the largest digits.
school-lecture-two-digits =
    The bound is tight: `(b − 1) + (b − 1)^2 + (b − 1) = b^2 − 1`. So the total of a column always fits in two
    digits.
school-lecture-small-word =
    On paper a total can have any size. A machine keeps it in a word, and this word is one bit too short.
school-lecture-machine-words =
    So the word limits the base: with 32 bits, `b` can be `2^16`. In base 10 these numbers take 130 digit
    products; here 6.
school-lecture-cost =
    Three orders of the same digit products. Each line ends with a slope near 2: twice the length takes about
    four times the work.

school-homework-title = Homework: from addition to multiplication
school-homework-add = Add column by column, from the right. Each column gives one digit and one carry.
school-homework-subtract = Subtract column by column. Write a borrow as a carry of −1.
school-homework-ripple = Beyond the shorter operand, a carry usually ends at once. Make it go further.
school-homework-one-digit = Multiply by one digit. Every row of a long multiplication is a pass like this one.
school-homework-rows = Multiply row by row, from the lowest digit of `v`. Keep the sum of the rows so far.
school-homework-fault =
    This addition has a mistake. Run the code by hand, and test the claims after each step.
school-homework-code = Complete long multiplication. The code must be right in every base.

division-lecture-title = Long division
division-lecture-short =
    First the easy case, a divisor of one digit. The remainder stays below the divisor, so each quotient is a
    single digit.
division-lecture-trial =
    With a long divisor, the hard part is to find each digit. Bisection works, but in base `2^32` it takes
    about 32 trials per digit.
division-lecture-estimates =
    In place of trials, estimate the digit from the leading digits alone: once from below, and once from
    above.
division-lecture-corrections =
    The true digit lies between the lower and the upper estimate. Only the remainder tells whether an estimate
    is right.
division-lecture-unnormalized =
    How bad can an estimate be? Rounding 19 down to 10 almost halves the divisor. Count the corrections.
division-lecture-normalize =
    The cause was a small leading digit. Normalizing scales the divisor so that this digit is at least
    `⌊b/2⌋`.
division-lecture-normalized =
    The same division, now normalized. It needed four corrections before, and now it needs none.
division-lecture-larger-factor = Would a simpler formula for the factor work too? Try it on the divisor 274.
division-lecture-whole =
    The whole algorithm. After each digit, the part of `u` used so far equals the quotient so far times `v`,
    plus the remainder.
division-lecture-tight =
    For a normalized divisor, the theorem allows at most two corrections per digit. These numbers need both.
division-lecture-lower =
    The lower estimate can need two corrections as well. It is never too large, so each correction raises it.
division-lecture-capped =
    An edge case: the leading digits suggest 11, which is not a digit. That is why the upper estimate is
    limited to `b − 1`.
division-lecture-knuth =
    Each correction is a pass over all of `v`. Knuth's test reads one more digit of each number, and leaves at
    most one correction.
division-lecture-no-add-back =
    In a large base the add-back is so rare that random tests can miss it. Suppose that a programmer leaves it
    out.
division-lecture-force-add-back =
    So a test for the add-back must be built on purpose. Think of the digits that Knuth's test does not read.
division-lecture-cost =
    All three methods are quadratic in the length. A good estimate lowers the constant factor, and not the
    exponent.

division-homework-title = Homework: long division
division-homework-short =
    Divide by one digit, from the left. Each column gives a digit of the quotient and a remainder.
division-homework-estimates =
    The quotient is a single digit. Bound it from both sides, using only the leading digits.
division-homework-normalize = Normalize the divisor, so that the estimates of the quotient digits are close.
division-homework-upper =
    Divide with the upper estimate. Normalize first, and test each estimate by its remainder.
division-homework-fault =
    This division has a mistake. Run the code by hand, and test the claims after each step.
division-homework-add-back =
    An estimate that passes Knuth's test is rarely wrong, so guessing is slow. Work from what the test does
    not read.
division-homework-invariant =
    State the invariant of short division. After the last column, the invariant should show that the result is
    right.

karatsuba-lecture-title = The methods of Karatsuba and Toom
karatsuba-lecture-four =
    Does cutting the numbers in half save work? Count the digit products, and compare with the schoolbook
    method's 16.
karatsuba-lecture-three =
    The result needs only the sum of the two cross products, and not each of them. Watch what the third call
    multiplies.
karatsuba-lecture-middle =
    Your turn, with new numbers. Find the third product, and from it the middle part, with no fourth
    multiplication.
karatsuba-lecture-recursion =
    Now the inner calls split too. Each returns the product of its operands, and two levels take 3 · 3 digit
    products, not 4 · 4.
karatsuba-lecture-grown =
    The sums 7 + 8 and 9 + 6 are as long as the operands. So the proof uses induction on `u + v`, and not on
    the length.
karatsuba-lecture-wrong-shift =
    This code is right as long as every call that splits has an even length. Here the length is 3.
karatsuba-lecture-three-parts =
    Why stop at two parts? Three parts give nine products, but the result has only five coefficients.
karatsuba-lecture-points =
    Toom's idea: five coefficients are determined by five values, and each value of the product takes one
    multiplication.
karatsuba-lecture-evaluate =
    Evaluation is cheap: it only adds, and multiplies by a small number. Find the next pair of values.
karatsuba-lecture-interpolate =
    From the five values back to a number. No difference is negative and every division is exact, so natural
    numbers suffice.
karatsuba-lecture-short-table =
    The same product, with the range of one loop off by one. A common slip, and the result is far from 56088.
karatsuba-lecture-two-parts =
    Two parts need three products, as in Karatsuba's method. In general, `r + 1` parts need `2·r + 1`
    products.
karatsuba-lecture-cost =
    In theory the exponents are 2, about 1.585 and about 1.465. But a lower exponent pays only for long
    numbers: compare the lines.

karatsuba-homework-title = Homework: the methods of Karatsuba and Toom
karatsuba-homework-digits = Multiply by Karatsuba's method, with three products in place of four.
karatsuba-homework-odd =
    Karatsuba's method for an odd length `n`. The cut is at place `⌊n/2⌋`, counted from the right.
karatsuba-homework-grown =
    The third call multiplies the sums of the halves. The bound on the cost must allow for sums that are
    longer than the halves.
karatsuba-homework-fault =
    This version of Karatsuba's method has a mistake. Run the code by hand, and test the claims after each
    step.
karatsuba-homework-two-parts =
    Toom's method with two parts. Evaluate at 0, 1 and 2, multiply the values, and take differences of the
    products.
karatsuba-homework-three-parts =
    Toom's method with three parts, and the points 0 to 4. Keep the whole table of differences as you go.
karatsuba-homework-code = Complete Toom's method. The blank is in the table of differences.

fft-lecture-title = From the FFT to Schönhage–Strassen
fft-lecture-convolution =
    47 · 86 before the carries is a convolution of the digits. For length `n` that takes `n^2` products, and
    we want fewer.
fft-lecture-matrix =
    Values of polynomials are cheap to multiply: one product per point. But finding `n` values one by one
    takes `n^2` products again.
fft-lecture-recursive =
    The FFT finds the same values from `p(x) = p_0(x^2) + x·p_1(x^2)`. The roots `z` and `−z` have the same
    square, and share the work.
fft-lecture-modular =
    The root need not be complex: modulo 17, `2^4 ≡ −1`. The invariant: each finished block is the transform
    of its own entries.
fft-lecture-butterflies =
    The last of `lg(n)` stages, each with `n/2` butterflies. Compute its second butterfly, modulo 17.
fft-lecture-inverse =
    The way back is the same transform, with the inverse root and a division by `n`. Our eight coefficients
    return.
fft-lecture-multiply =
    Three transforms make a multiplication. Watch for 42, 80 and 32, the convolution with which we began.
fft-lecture-no-padding =
    Half of the entries that went into the first two transforms were zeros. Can we save that work?
fft-lecture-cyclic =
    That is where 74 came from. Transforms of length `n` multiply modulo `x^n − 1`, so the 32 was added to the
    42.
fft-lecture-rounding =
    Complex roots bring rounding errors, which show with a mantissa of 10 bits. An error below 1/2 still gives
    the right coefficient.
fft-lecture-prime =
    47 · 86 again, modulo the prime 173, so nothing is rounded. The prime must exceed every coefficient.
fft-lecture-negacyclic =
    Now we want the terms to wrap round, but modulo `x^n + 1`. The method of Schönhage and Strassen is built
    on this convolution.
fft-lecture-strassen =
    Every root is a power of 2, so a butterfly only shifts, adds and subtracts. The pointwise products are the
    same problem, shorter.
fft-lecture-never-negative =
    A common slip, and a small test that exposes it: 256 · 256 modulo 65537 must be 65536.
fft-lecture-cost =
    The FFT's count jumps whenever the length of its transforms doubles. Over the long run, its slope is the
    lowest of the three.

fft-homework-title = Homework: from the FFT to Schönhage–Strassen
fft-homework-negacyclic =
    Find the negacyclic convolution. First multiply the polynomials, and then reduce modulo `x^n + 1`.
fft-homework-matrix =
    Find the transform from its definition: evaluate the polynomial at each power of the root.
fft-homework-butterflies = Find the transform by butterflies, after the bit-reversed reordering.
fft-homework-multiply =
    Multiply by the FFT with complex roots. Transform both operands, multiply the values, and transform back.
fft-homework-fault =
    This multiplication by transforms modulo a prime has a mistake. Go through the claims in the order in
    which the proof uses them.
fft-homework-negative =
    Schönhage–Strassen modulo `2^16 + 1` cuts each operand into four blocks of four bits. Think of their
    negacyclic convolution.
fft-homework-code =
    Complete the recursive FFT. The code must work with complex roots, and also with a modulus.

floats-lecture-title = Floating point
floats-lecture-tenth =
    Why do ten tenths not make 1 on a computer? Watch the remainders: in binary, the digits of a tenth never
    end.
floats-lecture-fixed =
    Which digits should we keep? A fixed point bounds the absolute error, but here two of the four digits are
    leading zeros.
floats-lecture-floating =
    A floating point keeps `n` significant digits. The relative error is below `b^(1−n)`, however small the
    number is.
floats-lecture-add =
    We want the same bound for each operation. Addition first aligns the mantissas, and then adds them as
    natural numbers.
floats-lecture-normalize =
    The accumulator now has more digits than a mantissa can hold. Turn it into a normalized number.
floats-lecture-tight =
    The bound is almost reached: the mantissa is the smallest, and nearly a whole unit in its last place is
    chopped off.
floats-lecture-absorb =
    So a sum can equal one operand, although the other is not 0. How far apart must the operands be?
floats-lecture-guard =
    A difference can lose its leading digit. Watch the guard digit: here it becomes the last digit of the
    result.
floats-lecture-no-guard =
    Can one digit matter so much? Both operands are stored exactly, and their true difference is 0.0003.
floats-lecture-cancellation =
    No guard digit helps here. The subtraction is exact, but cancellation turns a small error of an operand
    into one of 37 percent.
floats-lecture-multiply =
    Multiplication has no cancellation. The product of two mantissas has `2·n` or `2·n − 1` digits, and we
    keep the leading `n`.
floats-lecture-fixed-cut =
    The same product, with simpler code that always cuts the accumulator at the same place.
floats-lecture-thirds =
    Here three thirds do not make 1 either. Watch where the error enters: the multiplication itself is exact.
floats-lecture-divide =
    Division is a long division of the mantissas. It finds `n + 1` digits, since the first may be 0, as it is
    here.
floats-lecture-newton =
    Long division gains one digit per step. Newton's method for the reciprocal almost doubles the number of
    correct digits per step.
floats-lecture-cost =
    Long mantissas are long natural numbers. With Newton's method, dividing them costs a bounded number of
    fast products.

floats-homework-title = Homework: floating point
floats-homework-digits =
    Find the digits of the mantissa one by one. Later digits are chopped off, and not rounded.
floats-homework-add =
    Chop both operands, add, and chop the result. The point stands before the first digit of a mantissa.
floats-homework-multiply =
    Chop both operands, multiply, and chop the result. The point stands before the first digit of a mantissa.
floats-homework-divide =
    Chop both operands, and divide their mantissas by long division. Then normalize the quotient.
floats-homework-cancellation =
    A sum, too, can suffer cancellation. The result must not be 0, and the operands are chopped first.
floats-homework-fault =
    This floating-point addition has a mistake. Run the code by hand, and test the claims after each step.
floats-homework-code =
    Complete floating-point multiplication. A number with the mantissa `m` and the exponent `g` has the
    absolute value `m·b^(g−n)`.
