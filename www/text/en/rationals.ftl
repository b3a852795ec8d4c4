rationals-figure = The fractions line by line with cancelled factors struck out, the same fractions as lengths or as an area, and bars for the size of the denominator.
chapter-rationals = Rational numbers
rationals-title-denominators = The denominator
rationals-title-sizes = Denominator's digits
rationals-title-area = The area is the product's magnitude

rationals-example-smaller = Much smaller
rationals-example-coprime = Nothing cancels

rationals-phase-denominator = denominator
rationals-phase-sum = sum
rationals-phase-reduce = reduce
rationals-phase-cancel = cancel
rationals-phase-multiply = multiply

rationals-event-zero = an operand of zero
rationals-event-common = denominators with a common factor
rationals-event-coprime = coprime denominators
rationals-event-expand = the common denominator
rationals-event-sum = the sum of the numerators
rationals-event-cancel = a sum that can be reduced
rationals-event-lowest = a sum already in lowest terms
rationals-event-first-cross = the first cancelling
rationals-event-second-cross = the second cancelling
rationals-event-top = the new numerator
rationals-event-bottom = the new denominator

rationals-remark-parts = numerator and denominator
rationals-remark-sum = the sum is `t/n`
rationals-remark-second = what still cancels
rationals-remark-cross = cancel across

rationals-symbols =
    `u`, `v`: the operands: fractions in lowest terms
    `u_1`, `u_2`: the numerator of the first fraction, with the sign, and its denominator
    `v_1`, `v_2`: the numerator of the second fraction, with the sign, and its denominator
    `w`, `w_1`, `w_2`: the result, its numerator and its denominator
    `num(u)`, `den(u)`: the numerator and the denominator of `u`
    `u′_1`, `u′_2`, `v′_1`, `v′_2`: what is left of `u_1`, `u_2`, `v_1` and `v_2` after division by a gcd
    `d`: the gcd of the two denominators
    `d_1`, `d_2`: the gcd of `u_1` and `v_2`, and the gcd of `v_1` and `u_2`
    `x`, `y`: the two numerators over a common denominator
    `n`: the least common denominator
    `t`: the numerator of the sum over `n`
    `e`: the factor that is cancelled from `t/n`
    `N`: the denominator that would come out with no cancelling
    `L`: the greatest length among the numerators and denominators of the operands
    `K`: the length of the shorter operand; the length of a fraction is that of its longer part
    `G`: the constant in the cost of Euclid's algorithm, `70·(lg(b) + 2)`
    `Mul(K)`: the cost of multiplying two numbers of length `K`

rationals-claim-lowest = The fraction is in lowest terms
rationals-claim-common = `d` is the gcd of the denominators
rationals-claim-expanded = Each fraction keeps its value
rationals-claim-tops = The numerators are added
rationals-claim-identity = `e` is all that can cancel, and it divides `d`
rationals-claim-cross = The gcd of a numerator and the other denominator
rationals-claim-top = The numerators are multiplied
rationals-claim-bottom = The denominators are multiplied
rationals-claim-goal = What is left to compute equals the goal

rationals-bar-naive = multiplied out
rationals-bar-ours = cancelled first
rationals-zero =
    ⟨?u_1·v_1 = 0, gcd(w_1, w_2) = 1⟩ One term is 0, so the result is the other term, which is already in
    lowest terms.
rationals-common =
    ⟨?d > 1⟩ The greatest common divisor of the denominators is ⟨d⟩. The common denominator needs this factor
    only once.
rationals-coprime =
    ⟨?d = 1⟩ The denominators are coprime, so their product is the least common denominator, and nothing will
    cancel later.
rationals-expand =
    ⟨?⟩ Over the common denominator ⟨n⟩, the numerators are ⟨x⟩ and ⟨y⟩.
    ⟨?n < u_2·v_2⟩ The product of the denominators would be larger: ⟨=u_2·v_2⟩.
rationals-sum = Add the numerators: ⟨x + y = t⟩.
rationals-cancel =
    ⟨?t ≠ 0, e > 1⟩ Only a factor of `d` can cancel from ⟨t⟩ over ⟨n⟩. Since ⟨gcd(t, d) = e⟩, divide both by
    ⟨e⟩.
    ⟨?t = 0⟩ The sum is 0, which is written with the denominator 1.
rationals-lowest =
    ⟨?gcd(t, d) = 1⟩ Only a factor of `d` could cancel, and ⟨gcd(t, d) = 1⟩. The sum is already in lowest
    terms.
rationals-zero-factor =
    ⟨?u_1·v_1 = 0⟩ A factor is 0, so the result is 0, which is written with the denominator 1.
rationals-first-cross =
    ⟨?⟩ For the first numerator and the second denominator, ⟨gcd(u_1, v_2) = d_1⟩.
    ⟨?d_1 > 1⟩ Divide both by ⟨d_1⟩.
    ⟨?d_1 = 1⟩ Nothing cancels here.
rationals-second-cross =
    ⟨?⟩ For the second numerator and the first denominator, ⟨gcd(v_1, u_2) = d_2⟩.
    ⟨?d_2 > 1⟩ Divide both by ⟨d_2⟩.
    ⟨?d_2 = 1⟩ Nothing cancels here.
rationals-top = Multiply what is left of the numerators: ⟨u′_1·v′_1 = w_1⟩.
rationals-bottom =
    ⟨?⟩ Multiply what is left of the denominators: ⟨u′_2·v′_2 = w_2⟩.
    ⟨?gcd(w_1, w_2) = 1⟩ The result is in lowest terms, with no further gcd.

rationals-ask-common = What is the greatest common divisor of ⟨u_2⟩ and ⟨v_2⟩?
rationals-ask-expand =
    Over the least common denominator, what are the two numerators, and what is that denominator?
rationals-ask-sum = What is the numerator of the sum?
rationals-ask-second = What is the largest factor that cancels from ⟨t⟩ over ⟨n⟩?
rationals-ask-first = What is the greatest common divisor of ⟨u_1⟩ and ⟨v_2⟩?
rationals-ask-other = What is the greatest common divisor of ⟨v_1⟩ and ⟨u_2⟩?
rationals-ask-top = What is the numerator of the result?

rationals-proof-divided =
    _Two numbers divided by their gcd are coprime._ If the quotients had a common factor above 1, that factor
    times the gcd would be a greater common divisor.
rationals-proof-coprime =
    _A coprime factor does not change a gcd._ Multiply one of two numbers by a factor coprime to the other. No
    prime of the other divides that factor, so by unique factorization the two share the same prime powers as
    before.
rationals-proof-begin = _At the start._
    .given = the operands are in lowest terms
    .goal = `u = u_1/u_2`, `v = v_1/v_2`
rationals-proof-term = _A term is 0._
    .after = the sum is the other term
    .lowest = that term is in lowest terms
rationals-proof-common = _The common factor_ is `d = gcd(u_2, v_2)`.
    .parts = `d` divides both denominators
    .coprime = two numbers divided by their gcd are coprime
    .after = put the first line into the invariant
rationals-proof-expand = _A common denominator,_ with `x = u_1·v′_2` and `y = v_1·u′_2`.
    .bottom = `u_2 = d·u′_2`, `v_2 = d·v′_2`
    .values = cancel `v′_2` in the first and `u′_2` in the second
    .after = add the two fractions
rationals-proof-sum = _What can cancel_ from the sum, whose numerator is `t = u_1·v′_2 + v_1·u′_2`.
    .after = `t = x + y`
    .first =
        a multiple of `u′_2` can be dropped, as in Euclid's algorithm; the factor `v′_2` is coprime to
        `u′_2`, and so is `u_1`, since `u′_2` divides `u_2`
    .second = the same, with the two fractions exchanged
    .only = `n = d·u′_2·v′_2`, and a factor coprime to `t` does not change the gcd
rationals-proof-reduce = _Reducing,_ to `w_1 = t/e` and `w_2 = n/e`.
    .second = the code takes `gcd(t, d)`, and only a factor of `d` can cancel
    .zero = every number divides 0
    .after = both parts of `t/n` are divided by `e`
    .lowest = two numbers divided by their gcd are coprime
rationals-proof-end = _The result has the required form._
    .result = the invariant
    .lowest = shown in each case; `w_2` comes from positive numbers by products and exact divisions
rationals-proof-count =
    _Quadratic time, linear space._ By the lessons on integers, a gcd takes at most `G` operations for each
    pair of digits of its operands, a division 35 and a product 7. Above 64 digits Karatsuba's method may be
    used, and the count is only a guide.
    .parts =
        `ℓ(t) ≤ 3·L` and `ℓ(n) ≤ 2·L`, so the two gcds count `1 + 3` times and the four divisions
        `1 + 1 + 3 + 2` times; there are three products, and the sum takes at most `6·L + 1`
    .total = put in `G`, and round up
rationals-proof-product =
    _Quadratic time, linear space._ By the lessons on integers, a gcd takes at most `G` operations for each
    pair of digits of its operands, a division 35 and a product 7. Above 64 digits Karatsuba's method may be
    used, and the count is only a guide.
    .parts = two gcds, four divisions and two products, all of numbers with at most `L` digits
    .total = put in `G`, and round up
rationals-proof-quoted =
    _With fast multiplication._ For a sum, Singer quotes a worst case of about `ℓ(L)·L·Mul(K)/K` from
    Collins, Mignotte and Winkler, and gives the same for a difference, a product and a quotient. That is
    `L/K` products of length `K`, times `ℓ(L)`, which grows like `log(L)`. We do not prove it. To gain from
    fast products it needs a faster gcd than Euclid's, which stays quadratic however numbers are multiplied.
rationals-proof-factor = _A factor is 0._
    .after = the product is 0, written as `0/1`
    .lowest = `gcd(0, 1) = 1`
rationals-proof-first = _The first cancellation,_ by `d_1 = gcd(u_1, v_2)`.
    .after = numerator and denominator are both divided by `d_1`
    .coprime = two numbers divided by their gcd are coprime
rationals-proof-second = _The second cancellation,_ by `d_2 = gcd(v_1, u_2)`.
    .after = numerator and denominator are both divided by `d_2`
    .coprime = two numbers divided by their gcd are coprime
rationals-proof-top = _The numerator is coprime to both denominators._
    .after = `w_1 = u′_1·v′_1`
    .within = each fraction was in lowest terms, and divisors of coprime numbers are coprime
    .first = the coprime factor `u′_1` does not change the gcd; then use the second cancellation
    .second = the coprime factor `v′_1` does not change the gcd; then use the first cancellation
rationals-proof-bottom = _Nothing more cancels._
    .after = `w_2 = u′_2·v′_2`
    .lowest = both factors of `w_2` are coprime to `w_1`, and a coprime factor does not change a gcd
