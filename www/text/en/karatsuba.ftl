karatsuba-figure = The tree of calls and a count of the products, above the rectangle of the four products of halves and the digits of the present call.
karatsuba-title = Karatsuba
karatsuba-summary = Three products of half the length do the work of four.
karatsuba-keywords = Karatsuba Ofman divide and conquer recursion recurrence fast product

karatsuba-parameter-variant = products
karatsuba-variant-three = three
karatsuba-variant-four = four

karatsuba-example-odd = Odd length
karatsuba-example-grown = Sums grow

karatsuba-phase-high = high
karatsuba-phase-low = low
karatsuba-phase-sums = sums
karatsuba-phase-low-high = low × high
karatsuba-phase-high-low = high × low
karatsuba-phase-combine = combine

karatsuba-event-split = a split
karatsuba-event-call = a recursive call
karatsuba-event-grown-sum = a sum longer than its halves
karatsuba-event-direct = a direct product
karatsuba-event-middle = a middle part
karatsuba-event-combine = a recombination

karatsuba-remark-middle = the middle part

karatsuba-symbols =
    `u`, `v`: the operands of the present call
    `w`: what the present call returns
    `n`: the length of the longer operand
    `k`: the place of the cut, `⌊n/2⌋`
    `U_1`, `V_1`, `U_0`, `V_0`: the high (1) and low (0) halves of `u` and `v`
    `x`, `y`: the operands of the next call
    `t_3`, `t_2`: the product of the high halves, and that of the low halves
    `t_1`, `t_0`: the results of the third call and, with four products, of the fourth
    `m`: the middle part, which is multiplied by `b^k`
    `cutoff`: if an operand has at most this many digits, the call multiplies directly
    `h`: the number of halvings: the least `h ≥ 0` with `n ≤ 2^h + 2`
    `R(h)`: the largest `T` for operands of at most `2^h + 2` digits
    `C`: a constant that does not depend on the length
    `Karatsuba(u, v)`: a call of this procedure

karatsuba-claim-split = The halves make up the numbers
karatsuba-claim-sums = The third call takes the sums
karatsuba-claim-half = The next operands are at most one digit longer than the halves
karatsuba-claim-saving = Three products suffice
karatsuba-claim-middle = The middle part is found by subtraction
karatsuba-claim-crossed = The middle part is the sum of the cross products
karatsuba-claim-combine = Each part is shifted to its place
karatsuba-claim-product = The result of this call is `u·v`

karatsuba-part-high = high
karatsuba-part-low = low
karatsuba-part-sums = sums
karatsuba-part-low-high = `U_0V_1`
karatsuba-part-high-low = `U_1V_0`
karatsuba-note-depth = depth { $depth }
karatsuba-title-products = Digit products
karatsuba-bar-so-far = so far
karatsuba-bar-fewer = { $count } fewer
karatsuba-bar-as-many = as many
karatsuba-bar-more = { $count } more
karatsuba-bar-school = schoolbook
karatsuba-bar-no-zeros = … without zeros
karatsuba-start =
    We multiply ⟨u⟩ by ⟨v⟩. Long operands are cut in two, which gives four products of halves. { $variant ->
        [three] Karatsuba's method finds the result from three products.
       *[four] This variant computes all four.
    }
karatsuba-direct =
    ⟨?min(ℓ(u), ℓ(v)) ≤ cutoff⟩ The length of one operand is at most the cutoff, ⟨cutoff⟩, so this call
    multiplies directly: ⟨u·v = w⟩.
karatsuba-split =
    Cut both operands at place ⟨k⟩, counted from the right: ⟨u = U_1·b^k + U_0⟩ and ⟨v = V_1·b^k + V_0⟩.
karatsuba-call =
    { $choice ->
        [high] First the high halves, ⟨x⟩ × ⟨y⟩. Their product is the top part of the result.
        [low] Next the low halves, ⟨x⟩ × ⟨y⟩. Their product is the bottom part of the result.
        [sums] Add the halves of each number and multiply the sums, ⟨x⟩ × ⟨y⟩. That one product holds all four products of halves.
        [low-high] The middle part needs two cross products. The first is ⟨x⟩ × ⟨y⟩.
       *[high-low] The second cross product is ⟨x⟩ × ⟨y⟩: the fourth call, which Karatsuba's method avoids.
    }
karatsuba-grown-sum =
    ⟨?max(ℓ(x), ℓ(y)) > n − k, x + y < u + v⟩ Next the sums of the halves, ⟨x⟩ × ⟨y⟩. A carry has made at
    least one sum longer than the halves. The recursion still ends, since the operands' total falls:
    ⟨x + y < u + v⟩.
karatsuba-middle =
    The middle part needs no fourth product. Subtract the low and the high product from the product of the
    sums: ⟨t_1 − t_2 − t_3 = m⟩.
karatsuba-middle-four = The two cross products add up to the middle part: ⟨t_1 + t_0 = m⟩.
karatsuba-combine =
    Shift the high product and the middle part, and add the low product. The call returns
    ⟨t_3·b^(2·k) + m·b^k + t_2 = w⟩.
karatsuba-done =
    ⟨u·v = w⟩. The number of digit products is ⟨M⟩.
    ⟨?M < school⟩ That is fewer than the schoolbook method's ⟨school⟩.
    ⟨?M = school⟩ The schoolbook method takes the same number.
    ⟨?M > school⟩ That is more than the schoolbook method's ⟨school⟩: the method gains when both operands are
    long.

karatsuba-ask-direct = This call is short enough to multiply directly. What is ⟨u⟩ × ⟨v⟩?
karatsuba-ask-middle = All the products for ⟨u⟩ × ⟨v⟩ are known. What is the middle part?
karatsuba-ask-combine = Put ⟨t_3⟩, ⟨m⟩ and ⟨t_2⟩ in their places. What does this call return?

karatsuba-theorem =
    For `u, v ≥ 0`, a base `b ≥ 2` and `cutoff ≥ 1`, the recursion ends and returns `w = u·v`. For a fixed
    cutoff and operands of at most `n` digits, it takes { $variant ->
        [three] `O(n^(log(3)/log(2)))` digit operations; the exponent is about 1.585.
       *[four] `O(n^2)` digit operations, as the schoolbook method does.
    } The proof is by induction on `u + v`.
karatsuba-proof-expand = _A product in terms of halves._
    .split = the halves are the quotient and remainder by `b^k`
    .expand = multiply the two equations
karatsuba-proof-direct = _A short operand._ The call makes no further call.
    .short = the test at the start of the call
    .product = the schoolbook method is correct, by its own lesson
karatsuba-proof-saving =
    _Three products are enough._ Each inner call has a smaller sum of operands, so by induction it returns its
    product.
    .outer = the first two calls
    .sums = the third call
    .saving = multiply out `t_1`; two of its four terms are `t_2` and `t_3`
    .middle = `m` is that difference; put `t_3`, `m` and `t_2` into the product in terms of halves
karatsuba-proof-crossed =
    _Four products._ Each inner call has a smaller sum of operands, so by induction it returns its product.
    .outer = the first two calls
    .inner = the other two calls
    .crossed = the code sets `m = t_1 + t_0`
    .middle = put `t_3`, `m` and `t_2` into the product in terms of halves
karatsuba-proof-combine = _The call returns its product._
    .before = the invariant, once the middle part is known
    .combine = the value returned; the shift is `2·k` even if `n` is odd
    .product = the right sides are the same
karatsuba-proof-smaller =
    _The recursion ends._ The length need not fall: the halves of 99 add up to 18. The sum of the operands
    does fall.
    .cut = a call splits only if `n > cutoff ≥ 1`, and `k = ⌊n/2⌋`
    .high = the longer operand has more than `k` digits
    .parts = each new operand is one half or the sum of both
    .loss = `U_1 + U_0 = u − U_1·(b^k − 1)`, and likewise for `v`
    .smaller = both factors are at least 1; a natural number cannot fall for ever
karatsuba-proof-end = _The first call has returned._
    .result = by induction every call returns the product of its operands
karatsuba-proof-half =
    _The recurrence._ A call on `n` digits makes three calls on at most `⌈n/2⌉ + 1` digits. So it is
    `n − 2`, and not `n`, that is halved.
    .halves = a high half has at most `n − k` digits, a low half at most `k`, and `k ≤ n − k`
    .half = a sum of two numbers has at most one more digit
    .excess = `n − k = ⌈n/2⌉`; so a call with `h ≥ 1` halvings makes calls with at most `h − 1`
karatsuba-proof-short =
    _At most three digits._ Here `k = 1`, and the recurrence does not shorten the operands. So we count the
    digit products by cases, for a cutoff of 1.
    .two = the sum of two digits
    .carry =
        if such a call splits, each high half is 1 and each low half at most `b − 2`; so it takes at most 3
        products, and any two digits take at most 1 + 1 + 3
    .three = a number of two digits plus one digit
    .again =
        the halves of such a number add up to at most `2·b − 2`; such a call takes at most 5 + 1 + 5 products,
        so three digits take at most 5 + 1 + 11, which is 17
karatsuba-proof-products =
    _Digit products,_ for a cutoff of 1. With a larger cutoff, the same proof gives this bound times the
    cutoff.
    .levels = `h` is the least exponent with `n − 2 ≤ 2^h`
    .count =
        by induction on `h`: at most 17 for `h = 0`, and each halving triples the bound; a direct call takes
        at most `n ≤ 3·2^h`
    .power = raise `2^h < 2·n` to the power `log(3)/log(2)`, which takes 2 to 3
karatsuba-proof-recurrence =
    _All operations._ For some constant `C`, `R(0) ≤ C` and `R(h) ≤ 3·R(h − 1) + C·2^h` for `h ≥ 1`. We show
    `R(h) ≤ C·(3^(h+1) − 2^(h+1))` by induction on `h`. The time has the same bound. The space is `O(n)`,
    since each unfinished call is about half as long as its caller.
    .length =
        `n ≤ 2^h + 2`; a call's own work is six sums or differences of at most `2·n` digits, or one product
        with a short operand, so it is at most `C·2^h`
    .base = so for `h = 0` the bound is `C`; by the cases above, three digits take a bounded number of calls
    .step = put the bound for `h − 1` into the recurrence, and take out the factor `C`
    .power = from `2^h < 2·n`; this proves the bound (1.6.16)
karatsuba-proof-extend =
    _A few more digits cost only linear work._ Here the cut is at a constant place `k`, and not in the
    middle. Any method for `n − k` digits gives a method for `n` digits with `O(n)` more operations: use it
    for `U_1·V_1`, and the schoolbook method for the other three products. The numbers are for this lesson's
    cut.
    .high = so the given method can compute `U_1·V_1`
    .cross = the digit products of the schoolbook method; a low half has at most `k` digits
    .low = a constant; the shifts and additions are linear too
karatsuba-proof-lengths =
    _Four calls save nothing in general._ By induction, each takes at most the product of its operands'
    lengths in digit products.
    .first = the halves share out the digits of `u`, and may lose leading zeros
    .second = likewise for `v`
    .calls = multiply the two lines; the left side is the sum of the four calls' bounds
karatsuba-proof-square =
    _Quadratic._ At depth `j` there are at most `4^j` calls, each with linear work on about `n/2^j` digits, so
    the time is `O(n^2)`. The space is `O(n)`.
    .count =
        a direct call takes just that many, and a split keeps the bound; if no digit is 0, no half loses a
        digit, so the bound is reached

karatsuba-correction-extend =
    Our copy states the bound for any algorithm. Its proof builds a new algorithm from the given one, and
    the bound is for the new one. The given one need not meet it: “Three short convolutions” pads to a power
    of two, so it triples its products from 64 digits to 65, and again after each power of two.

karatsuba-fault-wrong-shift = Shift the high product by n
karatsuba-fault-wrong-shift-why =
    Each high half is multiplied by `b^k`, so their product must be multiplied by `b^(2·k)`. That is `b^n`
    only for an even length, so many tests miss this mistake.
