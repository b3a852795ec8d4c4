fft-multiply-title = FFT multiplication
fft-multiply-summary = Evaluate at roots of unity, multiply the values, and transform back.
fft-multiply-title-round = { $error } from the nearest integer
fft-multiply-title-distances = Distance from the true coefficient
fft-multiply-keywords =
    fast Fourier transform Cooley Tukey convolution theorem rounding error floating point complex roots of
    unity

fft-multiply-parameter-bits = mantissa bits

fft-multiply-example-small = Four points
fft-multiply-example-nines = All nines
fft-multiply-example-coarse = Ten bits

fft-multiply-phase-of-u = transform u
fft-multiply-phase-of-v = transform v
fft-multiply-phase-pointwise = multiply
fft-multiply-phase-inverse = inverse
fft-multiply-phase-round = round

fft-multiply-event-pad = padding with zeros
fft-multiply-event-reorder = a bit-reversed reordering
fft-multiply-event-butterfly = a butterfly
fft-multiply-event-pointwise = a pointwise product
fft-multiply-event-round = a rounding
fft-multiply-event-carry = a carry

fft-multiply-symbols =
    `n`: the length of the transforms, a power of 2
    `m`: the number of coefficients of the product
    `bits`: the number of bits in a mantissa
    `ρ`: the largest relative error of one rounding, `2^(−bits)`
    `g`: `1 + 7·ρ`; one stage multiplies 1 plus the relative error by at most `g`
    `δ`: `g^(lg(n)) − 1`, the bound on the relative error of one transform
    `U`, `V`, `N`: the norms of the digits of `u`, of `v`, and of a transform's input; a norm is the square root of the sum of the squared absolute values
    `E`: the bound on the error of a coefficient before it is rounded
    `W`: the true coefficient in place `k` of the product
    `ω`: the root of unity of order `n`, at `1/n` of a turn; inside the inverse transform, its inverse
    `û`, `v̂`, `ŵ`, `û_k`, `v̂_k`, `ŵ_k`: the computed values of the two polynomials and of their product; entry `k` is at `ω^k`
    `a`, `A`, `a_i`, `A_i`: the list that a transform works in, and its entry `i`
    `p`, `p_j`: the inputs of the block, or of the whole transform, in their original order
    `x′`, `y′`: the two inputs of a butterfly
    `x`, `y`: the two outputs of a butterfly; in a polynomial, `x` is the variable
    `X`, `Y`: what those outputs would be without this butterfly's rounding
    `R`: the norm of the pair `X`, `Y`
    `x_k`: coefficient `k` before it is rounded
    `z`: in a butterfly, its root of unity; after the transforms, the list of coefficients
    `z_k`: coefficient `k`, rounded to an integer
    `Z`: in the code, the output of the inverse transform; `Z(b)` is the sum of `z_j·b^j` for `j` up to `k`
    `t`: the product `z·y′` as it is computed
    `h`: half the size of a block
    `s`: the number of blocks in this stage
    `k`, `r`: indices, counted from 0
    `i`: an index, counted from 0; in a complex number, the imaginary unit
    `c`, `c_k`: the carries, and the carry out of column `k`
    `P`, `Q`: exact values: of `x′` and `y′` in a butterfly, or of `û_k` and `v̂_k`
    `F`, `F_j`: the exact transform of the input, and its entry `j`
    `H`: entry `k` of the inverse transform in exact arithmetic, before the division by `n`
    `S`: the sum of the absolute values of a block's inputs, or of all the products `ŵ_k`
    `D`: the size of the error of a whole list, as the lemma defines it
    `M`: the number of multiplications of real floating-point numbers, not of digits or bits
    `T`: the number of operations on real floating-point numbers, and on integers in the carries
    `unity(n)`: the root of unity at `1/n` of a turn
    `pad(u, n)`: the digits of `u` as a list, filled up with zeros to length `n`
    `rev(j, n)`: `j` with its `lg(n)` bits in reverse order
    `re(x)`: the real part of `x`
    `round(x)`: the integer nearest to `x`
    `π`: half a turn, in radians
    `d`: the number of stages that are finished
    `e`: in the code, the number of a stage; in the picture of the roots, Euler's number
    `ω′`: the root before it was inverted

fft-multiply-claim-room = There are enough points for the product
fft-multiply-claim-butterfly = One product, two results
fft-multiply-claim-top = A block holds values of the polynomial of its inputs
fft-multiply-claim-bottom = `y` is that polynomial's value at `−z`
fft-multiply-claim-pointwise = The values are multiplied
fft-multiply-claim-value = A value of the product is the product of the values
fft-multiply-claim-close = `x_k` is within ½ of the true coefficient
fft-multiply-claim-coefficient = The coefficient is the convolution
fft-multiply-claim-final = The low digits are final

fft-multiply-caption-points = the points of evaluation
fft-multiply-caption-point = one product for each point
fft-multiply-caption-butterfly = butterfly { $number } of { $count }
fft-multiply-start =
    Read the digits of ⟨u⟩ and ⟨v⟩ as coefficients of two polynomials. The plan: evaluate both, multiply the
    values, interpolate, and carry.
fft-multiply-pad =
    The product polynomial has length ⟨m⟩, so the transforms get length ⟨n⟩, a power of 2.
    ⟨?E < 1/2⟩ The error bound is ⟨≈E⟩, below ½: the result is certain.
    ⟨?E ≥ 1/2⟩ The error bound is ⟨≈E⟩, not below ½: the result may be wrong.
fft-multiply-reorder =
    { $choice ->
       *[of-u] First evaluate `u` at the ⟨n⟩ roots of unity.
        [of-v] Now evaluate `v` at those ⟨n⟩ roots.
        [inverse] Now interpolate: transform the ⟨n⟩ products, with the inverse root.
    } Entry `j` moves to the place whose bits are those of `j` backwards.
fft-multiply-butterfly =
    ⟨?k = 0⟩ The root is 1, so ⟨y′⟩ is just added to ⟨x′⟩ and subtracted from it. That gives ⟨x⟩ and ⟨y⟩, the
    block's values at 1 and at −1.
    ⟨?k > 0⟩ Multiply ⟨y′⟩ by the root ⟨=z⟩. Adding the product to ⟨x′⟩ gives ⟨x⟩, the value at `z`.
    Subtracting it gives ⟨y⟩, the value at `−z`.
fft-multiply-pointwise =
    At the point `ω^⟨k⟩` the two polynomials have the values ⟨û_k⟩ and ⟨v̂_k⟩. One complex multiplication
    gives ⟨ŵ_k⟩, the value of their product.
fft-multiply-round =
    The real part of entry ⟨k⟩, divided by ⟨n⟩, is ⟨x_k⟩.
    ⟨?x_k = z_k⟩ That is already an integer, so the coefficient is ⟨z_k⟩.
    ⟨?x_k ≠ z_k⟩ A coefficient is an integer, so take the nearest one, ⟨z_k⟩.
fft-multiply-done =
    ⟨u·v = w⟩.
    ⟨?u·v = 0⟩ A factor is zero, so there was nothing to transform.
    ⟨?n > 0⟩ Each of the three transforms took on the order of `n·lg(n)` operations on complex numbers.

fft-multiply-ask-butterfly =
    This butterfly takes ⟨x′⟩ and ⟨y′⟩, and its root is ⟨=z⟩. What are its two outputs?

fft-multiply-theorem =
    If an operand is 0, the algorithm returns 0. Otherwise let `U` and `V` be the norms of the lists of digits
    of `u` and `v`, and `n` the length of the transforms. Let `ρ = 2^(−bits) ≤ 1/16`, and let the arithmetic
    be as the first lemma assumes. Before it is rounded to an integer, each coefficient is then off by at most
    `E = U·V·((1 + 7·ρ)^(3·lg(n)+1) − 1)`. If `E < 1/2`, the algorithm returns `w = u·v`.
fft-multiply-proof-machine =
    _What is assumed of the arithmetic._ We assume the first two lines, and do not prove them. We also assume
    that nothing overflows or underflows, so that dividing by `n` is exact, and that the digits are stored
    exactly; `E < 1/2` makes them small enough. The method is in Metody I, but none of our sources bounds its
    error. Percival published a bound of this kind in 2003; the constant and the proof here are ours.
    .product =
        every complex product is assumed to have a relative error of at most `5·ρ`: `5^(1/2)·ρ` for the
        multiplication, and the rest for a root, which comes from its own sine and cosine and not from other
        roots
    .sum =
        assumed of every sum and difference: one rounding costs `ρ`, and a short mantissa is imitated by
        rounding twice
    .stage = multiply out, and use `ρ ≤ 1/16`
fft-multiply-proof-pair =
    _The error of one butterfly._ Its exact outputs would be `X = x′ + z·y′` and `Y = x′ − z·y′`. Let
    `R^2 = 2·|x′|^2 + 2·|y′|^2`.
    .norm = the parallelogram law, with `|z| = 1`: an exact butterfly multiplies the norm by `2^(1/2)`
    .product = the error of `t` enters both outputs, and `2·|y′|^2 ≤ R^2`
    .sums = so before the sums are rounded the pair has norm at most `(1 + 5·ρ)·R`, and `3·(1 + 5·ρ)/2 ≤ 2`
    .total = the triangle inequality adds the two errors
fft-multiply-proof-norm =
    _The error of a forward transform._ The input has norm `N`, its exact transform is `F`, and `D` is the
    norm of `A − F`. By induction, after `d` stages the error's norm is at most `g^d − 1` times the norm of
    the exact list. For `d = 0` there is no error.
    .exact =
        a stage is made of disjoint butterflies, so each of the `lg(n)` exact stages multiplies the norm by
        `2^(1/2)`
    .stage =
        a stage is linear, so the old error grows as the exact list does; by the last lemma the new error is
        at most `7·ρ` of a norm that is at most `g^d` times the exact one
    .total = take `d = lg(n)`
fft-multiply-proof-products =
    _The error of the products._ `P` and `Q` are the exact values of `û_k` and `v̂_k`. Over all `k`, `S` is
    the sum of `|ŵ_k|`, and `D` is the sum of `|ŵ_k − P·Q|`. Let `δ = g^(lg(n)) − 1`.
    .rounded = the assumption on products, weakened from `5·ρ`
    .size =
        the Cauchy–Schwarz inequality: by the last lemma `û` has norm at most `(1 + δ)·n^(1/2)·U`, and
        likewise `v̂`; rounding adds a factor `g`
    .split = subtract and add `P·v̂_k`
    .summed =
        sum those two terms and the first line over `k`, each by Cauchy–Schwarz; the error of `û` has norm at
        most `δ·n^(1/2)·U`, and likewise for `v̂`
    .error = the bracket is `(1 + δ)^2·g − 1`
fft-multiply-proof-inverse =
    _The convolution theorem, and the inverse._ Without rounding, multiply the values of `u` and `v` at each
    `ω^i`, and transform the products with `ω^(−1)`. Call entry `k` of the result `H`. In exact arithmetic
    each ≈ below is an equality.
    .cancel = the sum times `ω^k − 1` is `ω^(n·k) − 1 = 0`, and `ω^k ≠ 1`
    .cyclic =
        multiplied out, `H` has `u_j·v_r` times the sum of `ω^(i·(j+r−k))` over `i`; that sum is `n` if
        `j + r` is `k` or `k + n`, and else 0 by the first line, since exponents of `ω` count modulo `n`
    .padded = two places of digits add up to at most `ℓ(u) + ℓ(v) − 2`, and `n` is chosen larger
    .exact = join the last two lines
fft-multiply-proof-begin =
    _Numbers as polynomials._ It is enough to find the coefficients of the product polynomial, and then its
    value at `b`.
    .value = a number is the value at `b` of the polynomial of its digits
fft-multiply-proof-pad =
    _The length._ The product polynomial has `ℓ(u) + ℓ(v) − 1` coefficients, and needs as many points.
    .room = `n` is doubled until this holds
fft-multiply-proof-reorder =
    _Before the first stage_ each block is one input, which is its own transform. The reordering puts every
    block's even-numbered inputs in its first half, and the others in its second.
    .single = the lowest bit of an index becomes the highest bit of the place, and so on within each half
fft-multiply-proof-butterfly =
    _A butterfly._ `P` and `Q` are the values at `z^2` of the polynomials of the block's even-numbered and
    odd-numbered inputs. In exact arithmetic each ≈ is an equality.
    .halves = by induction each half is transformed, and `z^2` is power `k` of the halves' root
    .join = the butterfly computes this
    .top = `P` has the terms with even powers of `z`, and `z·Q` those with odd powers
    .bottom = the odd powers change sign; `−z` is power `k + h` of the block's root
fft-multiply-proof-entry =
    _The error of one entry,_ which the inverse transform needs. After `d` stages an entry is off by at most
    `(g^d − 1)·S`, where `S` is the sum of `|p_j|` over its block. For `d = 0` there is no error. The step for
    `y` is like that for `x`.
    .before = the hypothesis for the two halves, whose sums add up to `S`
    .size = `|P| + |Q| ≤ S`, because `|z| = 1`; add the errors
    .new = one product and then one sum, by the three lines of the first lemma
    .after = the old error and the new: `(g^d − 1) + 7·ρ·g^d = g^(d+1) − 1`
fft-multiply-proof-pointwise = _The values are multiplied._
    .values = after the last stage the block is the whole list, so `û_k` and `v̂_k` are the values at `ω^k`
    .product = `ŵ_k` is their product, rounded
fft-multiply-proof-round =
    _Rounding gives the coefficient._ By the convolution theorem, exact arithmetic would give the true
    coefficient `W`. Taking the real part cannot increase an error.
    .errors =
        the inverse transform's own error in one entry, and the errors of the products, each times a root of
        absolute value 1; all divided by `n`
    .bound = put in `S ≤ n·U·V·g^(2·lg(n)+1)` and `δ = g^(lg(n)) − 1`
    .close = by the hypothesis `E < 1/2`; without it, this line may or may not hold
    .whole = `W` is an integer and not negative, and no other integer is that close
fft-multiply-proof-loops =
    _The transforms end._ Doubling takes `n` past any length, and the other loops before the carries run over
    fixed ranges.
fft-multiply-proof-zero = _An operand is 0._ Nothing is computed or counted.
    .result = the first line of the code returns 0
fft-multiply-proof-count =
    _The cost_ is `O(n·lg(n))` operations on floating-point numbers, and space for `O(n)` of them. The table
    of roots is not counted. This is no count of bit operations: to keep `E < 1/2`, the mantissa must grow
    with `lg(n)` and `lg(b)`.
    .products =
        three transforms of `lg(n)` stages of `n/2` butterflies, and `n` products of values; a complex product
        takes 4 real ones
    .total = multiply out
    .all =
        6 real additions for a butterfly and 2 for a product of values, a division for each coefficient, and 3
        operations on integers for each carry
    .length = `n` is 2, or else `n/2` was too short; so `n` is of the order of the operands' length

fft-multiply-correction-points =
    Our copy asks for `2·n − 2` points for the product of two polynomials of degree `n − 1`, where `2·n − 1`
    are needed; its `n` is the length of an operand. For 12 × 34 the product has three coefficients, which two
    points do not determine.

fft-multiply-fault-no-padding = No zero padding
fft-multiply-fault-no-padding-why =
    The transform multiplies modulo `x^n − 1`. With too few points, the coefficient in place `k + n` is added
    to the one in place `k`.
fft-multiply-fault-few-bits = Only six bits of mantissa
fft-multiply-fault-few-bits-why =
    The theorem needs `E < 1/2`, and with six bits `E` is always larger. An error can then reach ½, and
    rounding picks the wrong integer.
fft-multiply-ask-pointwise =
    At the point `ω^⟨k⟩` the two polynomials have the values ⟨û_k⟩ and ⟨v̂_k⟩. What is the value of their
    product there?
fft-multiply-ask-root =
    The forward transforms used the root ⟨=ω′⟩. Which root, as a complex number, takes the values back to
    coefficients?
fft-multiply-claim-undoing = The two roots are each other's inverse
fft-multiply-ask-coefficient =
    The last transform has length ⟨n⟩, and the real part of its entry ⟨k⟩ is ⟨Z_k⟩. What is coefficient ⟨k⟩ of
    the product?
fft-multiply-claim-nearest = Divide by the length, and take the nearest integer
