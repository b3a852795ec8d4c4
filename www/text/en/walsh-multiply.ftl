walsh-multiply-title = Three short convolutions
walsh-multiply-summary = Walsh's sums and differences halve a convolution, with no roots of unity.
walsh-multiply-figure = The tree of short convolutions, above the lists of the present one as their even and odd entries part or merge.
walsh-multiply-keywords = Walsh Hadamard correlation convolution sums differences

walsh-multiply-example-small = Four points
walsh-multiply-example-full = Sixteen points

walsh-multiply-phase-calls = convolutions

walsh-multiply-event-reverse = the reversal
walsh-multiply-event-split = a split into three
walsh-multiply-event-pair = a pair of products
walsh-multiply-event-merge = a merge

walsh-multiply-remark-no-sign = digits have no sign
walsh-multiply-remark-neighbours = weighted sums of neighbours

walsh-multiply-symbols =
    `n`, `l`: `l` is the number of coefficients of the product, and `n` the least power of two that is at least `l` and 2
    `x`, `y`, `x_j`, `y_j`: the two lists of the present call, and their entries
    `h`: half the length of those lists
    `r`, `r_t`: the result of the call, and its entries
    `corr(x, y, n)`, `x ⋆ y`: the cyclic correlation: entry `t` is `∑_j x_j·y_(j+t)`, with places taken modulo the length `n`
    `E_x`, `O_x`, `E_r`, `O_r`: the entries of `x` and of `r` in even (E) and in odd (O) places
    `P`, `S`: the sums and the differences of pairs of neighbours in `x`
    `a`, `d`, `a_t`, `d_t`: the correlation of the sums, and that of the differences
    `f`, `f_t`, `f′`: the correlation of twice the odd entries of `x` with the even entries of `y`; entry `t` of `f′` is entry `t + 1` of `f`, cyclically
    `A`: the sum of `x_j·y_(j+2·t)` over all `j`
    `B`: the sum of `x_j·y_(j+2·t+1)` over even `j`
    `C`, `C′`: the sums of `x_j·y_(j+2·t−1)` and of `x_j·y_(j+2·t+1)` over odd `j`
    `t`, `k`: places in a list, counted from 0
    `z`, `z_k`: the coefficients of the product, before the carries
    `c`, `c_k`: the carry out of column `k`
    `p`, `q`: the weights of the even and the odd entry in `mix`
    `M`: the number of products of two entries; each factor can be up to `n` times the largest digit
    `T`: the number of operations on entries and carries; doubling and halving are not counted
    `correlate(x, y)`, `pair(x, y)`, `mix(x, p, q)`, `merge(a, d, f)`, `carry(z)`: the procedures of this code
    `pad(v, n)`: the digits of `v`, with zeros added up to length `n`

walsh-multiply-claim-reversed = One operand is reversed
walsh-multiply-claim-halves = Sums and differences of neighbours
walsh-multiply-claim-pair = Two products at length two
walsh-multiply-claim-even = Even entries need `a` and `d`
walsh-multiply-claim-odd = Odd entries need `f` as well
walsh-multiply-claim-correlation = The call returns the correlation
walsh-multiply-claim-goal = The value still to be computed is `u·v`
walsh-multiply-claim-pending = The inner calls will give entry 0 of the correlation

walsh-multiply-start =
    ⟨?u·v > 0⟩ The digits of ⟨u·v⟩ come from a convolution. Sums and differences of neighbours split a long
    convolution into three of half the length, all in integers.
    ⟨?u·v = 0⟩ An operand is zero, so no convolution is needed.
walsh-multiply-reverse =
    The method computes a correlation, in which both indices rise together. We pad to length ⟨n⟩ and reverse
    `u` cyclically, so that the correlation gives the convolution.
walsh-multiply-split = Neighbours are added into `P` and subtracted into `S`: one step of the Walsh transform. Three correlations of half the length follow.
walsh-multiply-pair = At length two, the sums multiply to ⟨a_0⟩ and the differences to ⟨d_0⟩. Half their sum and half their difference give ⟨r_0⟩ and ⟨r_1⟩.
walsh-multiply-merge =
    The entries in places 0, 2, … are the means of `a` and `d`. The other entries come from `a − d`, after `f`
    has replaced the terms that belong to another place.
walsh-multiply-coefficients =
    ⟨?z(b) = u·v⟩ The first call has returned the coefficients of the product. They are exact, since nothing
    was rounded.
walsh-multiply-done =
    ⟨u·v = w⟩.
    ⟨?u·v > 0⟩ Each doubling of the padded length triples the number of products, as in Karatsuba's method.

walsh-multiply-ask-pair = Here `x` is ⟨x_0⟩, ⟨x_1⟩ and `y` is ⟨y_0⟩, ⟨y_1⟩. What is the product of their sums, and that of their differences?
walsh-multiply-ask-merge =
    The three short correlations are known. What are the first two entries of the long one?

walsh-multiply-theorem =
    For integer lists whose length `n ≥ 2` is a power of two, the recursion returns their cyclic correlation,
    with `2·3^(lg(n) − 1)` products. For `u, v ≥ 0`, the algorithm returns `w = u·v`.
walsh-multiply-proof-digits = _Digits are coefficients._
    .digits = each operand is the value at `b` of the polynomial of its digits
walsh-multiply-proof-reverse =
    _After the reversal, entry_ `t` _of the correlation is coefficient_ `t` _of the product._ This holds for
    every `t < n`; the numbers are for `t = ℓ(v) − 1`.
    .reversed = `x_j` is the digit of `u` in place `(n − j) mod n`
    .index = replace `j` by `(n − j) mod n` in the sum
    .room = the choice of `n`; the left side is the largest sum of two places that hold digits
    .column = in a term with `j > t` the two places add up to `t + n`, so one factor is 0
walsh-multiply-proof-pair = _Length 2 takes two products._
    .pair = the two products
    .sum = multiply out; the mixed terms cancel
    .rest = here only the mixed terms remain
    .whole = `r` holds the halves of these two values, which are the two entries of the correlation
walsh-multiply-proof-split =
    _What the inner calls will return._ Here `a_0` and `d_0` are computed from their definitions.
    .halves = sums and differences of neighbours; `y` is treated in the same way
    .pending = multiply out for each pair of neighbours; the mixed terms cancel
walsh-multiply-proof-calls =
    _Two entries from three calls._ By induction the calls return correlations. Entry `2·t` of the long one is
    `A`, and entry `2·t + 1` is `B + C′`. The numbers are for `t = 0`.
    .calls =
        multiply out; even times even and odd times odd make `A`, even times odd makes `B`, and odd times even
        makes `C`
    .third = the definition of `f`; raising `t` by 1 turns `C` into `C′`
    .even = add `a_t` and `d_t`
    .odd = `a_t − d_t = 2·B + 2·C`, and the second line replaces `C` by `C′`
walsh-multiply-proof-merge = _The call returns the correlation._
    .even = the code halves `a_t + d_t`, which is `2·A`
    .odd = the code halves this value, which is `2·(B + C′)`
    .whole = so entries `2·t` and `2·t + 1` are right, for every `t < h`
walsh-multiply-proof-halving = _The recursion ends._
    .half = the length is a power of two, and halves at each call until it is 2
walsh-multiply-proof-coefficients = _The first call has returned._
    .product =
        `z` is the first `l` entries of the correlation; after the reversal these are all the coefficients
        of the product, so none is negative
walsh-multiply-proof-zero = _An operand is zero._
    .result = the first line of the code returns 0
walsh-multiply-proof-count =
    _Products._ If an entry fits in a machine word, the time is `O(n^(log(3)/log(2)))`. The space is `O(n)`
    entries.
    .products = 2 at length 2, and each doubling of the length triples the count
walsh-multiply-proof-all =
    _All operations._ A call of length 2 takes 8 operations. A call of length `n > 2` takes `4·n` operations
    of its own, and makes three calls of length `n/2`.
    .length = `n` is the least power of two that is long enough
    .total =
        the first two terms solve that recurrence, by induction; each digit of the result takes 3 more for its
        carry

walsh-multiply-correction-reverse =
    In our copy the sum is called a convolution, but it is a correlation. To multiply, one operand must be
    reversed cyclically. Without that, 12 × 34 gets 11 as its lowest coefficient, where 8 is right.
walsh-multiply-correction-odd =
    Our copy has `a − d − 2·(f′ − f)`, where `a − d + f′ − f` is meant. The correlation of (1, 2, 3, 4) and
    (5, 6, 7, 9) is (74, 67, 64, 65); our copy's formula gives 79 and 53 in the odd places.

walsh-multiply-fault-sign-slip = Multiply f′ − f by −2
walsh-multiply-fault-sign-slip-why =
    `f` already contains the factor 2. The terms in `f` must be subtracted and those in `f′` added; this
    change does the opposite, and doubles both.
walsh-multiply-fault-no-reversal = Do not reverse
walsh-multiply-fault-no-reversal-why = A column of a product pairs digits whose places add up to `k`. A correlation pairs those whose places differ by `k`.
