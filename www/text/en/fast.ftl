chapter-fast = Fast multiplication

## What the methods by convolution share

heading-size =
    { $size ->
        [1] reordered
       *[other] size { $size }
    }
event-coefficients = the coefficients of the product
event-carry = a carry into the next digit
claim-coefficient = The coefficient is the whole column
claim-carry = The column balances
claim-digit = What is written is one digit
carrying = Coefficient ⟨k⟩ with its carry makes ⟨z_k + c_(k−1)⟩. Write ⟨w_k⟩ and carry ⟨c_k⟩: this is putting `x = b` into the product.
ask-carrying = Column ⟨k⟩ holds ⟨z_k + c_(k−1)⟩. Which digit is written, and what is carried?
proof-carry = _Carrying._ The coefficients are those of the product of two polynomials. Its value at `x = b` is the product of the numbers.

## Toom

toom-title = Toom's method
toom-summary = Multiply at a few points, and interpolate the product by differences.
toom-parameter-variant = split
toom-parameter-parts = parts
toom-variant-fixed = fixed
toom-variant-growing = growing
toom-example-two = Two parts
toom-example-zeros = Zero parts
toom-example-long = Long
toom-phase-points = points
toom-phase-differences = differences
toom-phase-newton = Newton's form
toom-event-direct = a direct product
toom-event-split = a split
toom-event-evaluate = an evaluation
toom-event-product = a product at a point
toom-event-difference = a column of differences
toom-event-horner = a step of Newton's form
toom-title-curves = Each to its own scale

toom-remark-value = value of a polynomial
toom-remark-differences = finite differences
toom-remark-horner = Horner's scheme
toom-remark-assumed-right = assumed to be right

toom-claim-split = The parts make up the numbers
toom-claim-values = These are the values at `i`
toom-claim-short = They are hardly longer than a part
toom-claim-product = `W(i)` is the product of the values
toom-claim-difference = These are differences of order `i`
toom-claim-positive = No difference is negative
toom-claim-exact = The division is exact

toom-start = To multiply ⟨u⟩ by ⟨v⟩, read their parts as coefficients. Polynomials multiply point by point, and a few points fix the product.
toom-cutoff = A factor is no longer than the cutoff, ⟨c⟩, so ⟨u·v = w⟩ is formed by rows.
toom-direct = The values of the polynomials at the last point would not both be shorter than the longer factor, so ⟨u·v = w⟩ is formed by rows.
toom-split = Each number is cut into ⟨=r + 1⟩ parts, the coefficients of a polynomial of degree ⟨r⟩. Their product has degree ⟨=2·r⟩, so ⟨=2·r + 1⟩ points will do.
toom-evaluate = At the point ⟨i⟩ the two polynomials are worth ⟨x_i⟩ and ⟨y_i⟩. That takes only small multiples and sums of the parts.
toom-product = ⟨x_i·y_i = z_i⟩ is the product's value at ⟨i⟩. It is one call on short numbers, folded into this step.
toom-difference = Take each entry from the one below it. The top of the new column, ⟨d_i⟩, is the difference of order ⟨i⟩ at 0.
toom-horner = Newton's form gives the value at ⟨b^k⟩ without any coefficients: ⟨w′·(b^k − i)/(i + 1) + d_i = w⟩.
toom-done = The product's polynomial at `b^k` is the product itself: ⟨u·v = w⟩. More parts lower the exponent of the cost, but raise its constant fast.
toom-ask-values = The parts are the coefficients of `U` and `V`. What are their values at ⟨i⟩?
toom-ask-difference = What is the top entry of the next column of differences?

toom-proof-idea = _Polynomials._ In parts of `k` digits, `u = U(b^k)` and `v = V(b^k)`. So `u·v = W(b^k)`, where `W = U·V` has degree `2r`.
toom-proof-points = _Points._ A polynomial of degree `2r` is fixed by `2r + 1` values, and `W(i) = U(i)·V(i)` takes one product each.
toom-proof-short = _Short factors._ `U(i)` exceeds a part only by a constant number of digits. For very short numbers that is no gain, so those are multiplied directly.
toom-proof-differences = _Differences._ `W` has no negative coefficient, and taking differences keeps that so. Natural numbers therefore suffice.
toom-proof-newton = _Newton's form._ `W(x)` is the sum of `Δ^i W(0)` times `x(x − 1)…(x − i + 1)/i!`. Nested, it divides by `i + 1` in each step, exactly, since `i!` divides `Δ^i W(0)`.
toom-proof-cost = _Growth._ `2r + 1` calls on a share of `1/(r + 1)` give the exponent `log(2r + 1)/log(r + 1)`: 1.585 for two parts, 1.465 for three, and toward 1 as the parts grow.

toom-fault-short-table = Leave the last value out of the differences
toom-fault-short-table-why = A common slip. There are `2r + 1` values, and the last never has its differences taken, so Newton's form gets the wrong leading term.

## Residues

modular-multiply-title = Multiplying residues
modular-multiply-summary = One small product on each dial, joined by Chinese remaindering.
modular-multiply-example-multiple = Zero residues
modular-multiply-example-longer = Longer
modular-multiply-phase-moduli = moduli
modular-multiply-phase-residues = residues
modular-multiply-phase-lift = remaindering
modular-multiply-event-modulus = one more modulus
modular-multiply-event-enough = the last modulus
modular-multiply-event-residues = a pair of residues
modular-multiply-event-product = a product of residues
modular-multiply-event-lift = a step of remaindering

modular-multiply-remark-remaindering = Chinese remaindering
modular-multiply-remark-next-prime = the next prime

modular-multiply-claim-coprime = The moduli are coprime
modular-multiply-claim-enough = Together they exceed the product
modular-multiply-claim-residues = These are the residues
modular-multiply-claim-product = Residues multiply as the numbers do
modular-multiply-claim-lift = This dial is now right too
modular-multiply-claim-so-far = The product is known on these dials

modular-multiply-start = A number can be known by its remainders alone. Those of ⟨u·v⟩ take one small product each, with no carries between them.
modular-multiply-modulus = With ⟨m_i⟩ the dials tell ⟨M⟩ numbers apart. The product could be larger, so another is needed.
modular-multiply-enough = With ⟨m_i⟩ the dials tell ⟨M⟩ numbers apart, which is more than numbers of these lengths can multiply to.
modular-multiply-residues = Counted round the dial of ⟨m_i⟩, the two numbers stop at ⟨x_i⟩ and ⟨y_i⟩. Whole turns do not matter.
modular-multiply-product = ⟨x_i·y_i⟩ stops at ⟨z_i⟩, and so would the whole product. No other dial was needed for that.
modular-multiply-lift = Adding multiples of ⟨M′⟩ leaves the earlier dials alone. ⟨t⟩ of them turn this one to ⟨z_i⟩, which makes ⟨w⟩.
modular-multiply-done = Only one number below ⟨M⟩ has these residues, so ⟨u·v = w⟩. The way there and back is the costly part.
modular-multiply-ask-residues = What are ⟨u⟩ and ⟨v⟩ modulo ⟨m_i⟩?
modular-multiply-ask-product = The residues are ⟨x_i⟩ and ⟨y_i⟩. What is that of the product, modulo ⟨m_i⟩?

modular-multiply-proof-idea = _Chinese remainders._ If two numbers agree modulo coprime moduli, their difference is a multiple of the product `M`. Below `M`, they are equal.
modular-multiply-proof-moduli = _Enough moduli._ Different primes are coprime, and `u·v` has at most `ℓ(u) + ℓ(v)` digits, so a longer `M` exceeds it.
modular-multiply-proof-product = _Each dial alone._ Changing a factor by a multiple of `m` changes the product by a multiple of `m`.
modular-multiply-proof-lift = _Joining._ `M′` is coprime to the next modulus, so its multiples reach every residue, and exactly one `t < m_i` hits the wanted one.
modular-multiply-proof-cost = _Cost._ The products take linear time, but converting takes quadratic time. Residues pay when many operations are done between conversions.

modular-multiply-fault-too-few = Only enough moduli for the factors
modular-multiply-fault-too-few-why = The dials fix a number only up to a multiple of `M`. Every one of them is right, and the product has still gone round.

## Walsh

walsh-multiply-title = Three short convolutions
walsh-multiply-summary = Walsh's sums and differences halve a convolution, with no roots of unity.
walsh-multiply-example-small = Four points
walsh-multiply-example-full = Sixteen points
walsh-multiply-phase-calls = convolutions
walsh-multiply-event-reverse = the reversal
walsh-multiply-event-split = a split into three
walsh-multiply-event-pair = a pair of products
walsh-multiply-event-merge = a merge

walsh-multiply-remark-no-sign = digits have no sign
walsh-multiply-remark-neighbours = weighted sums of neighbours

walsh-multiply-claim-reversed = One operand is reversed
walsh-multiply-claim-halves = Sums and differences of neighbours
walsh-multiply-claim-pair = Two products at length two
walsh-multiply-claim-even = Even entries need `a` and `d`
walsh-multiply-claim-odd = Odd entries need `f` as well
walsh-multiply-claim-correlation = It is the correlation

walsh-multiply-start = The digits of ⟨u·v⟩ come from a convolution. Sums and differences of neighbours split it into three of half the length, all in whole numbers.
walsh-multiply-reverse = The method finds a correlation, in which both indices rise together. Reversing `u` round a circle of ⟨n⟩ places makes that a convolution.
walsh-multiply-split = Neighbours are added into `P` and subtracted into `S`: one step of the Walsh transform. Three correlations of half the length follow.
walsh-multiply-pair = At length two, the sums multiply to ⟨a_0⟩ and the differences to ⟨d_0⟩. Half their sum and half their difference give ⟨r_0⟩ and ⟨r_1⟩.
walsh-multiply-merge = The mean of `a` and `d` gives the even entries. Their difference has one term a place off, and `f` moves it, which gives the odd ones.
walsh-multiply-coefficients = The first call has returned the coefficients of the product. They are exact, since nothing was rounded.
walsh-multiply-done = ⟨u·v = w⟩. Each doubling of the length triples the products, just as in Karatsuba's method.
walsh-multiply-ask-pair = Here `x` is ⟨x_0⟩, ⟨x_1⟩ and `y` is ⟨y_0⟩, ⟨y_1⟩. What is the product of their sums, and that of their differences?
walsh-multiply-ask-merge = The three short correlations are in. What are the first two entries of this one?

walsh-multiply-proof-idea = _A correlation_ `x ⋆ y` has the entries `∑_j x_j·y_(j+t)`, counted round. With `x_j = u_(−j)` and enough zeros, these are the columns of `u·v`.
walsh-multiply-proof-halves = _Even and odd._ With `P = E + O` and `S = E − O`, the sum `a + d` keeps the terms that pair like with like, and `a − d` the mixed ones.
walsh-multiply-proof-merge = _One term is off._ In an odd entry, an odd `x` meets the even `y` of the next pair. `f` is that term, so `f_(t+1) − f_t` moves it.
walsh-multiply-proof-count = _Counting._ At length 2, turning `f` changes nothing, so two products do. Every level above has three calls, which makes `2·3^(k−1)`.

walsh-multiply-fault-sign-slip = Give the correction the factor −2
walsh-multiply-fault-sign-slip-why = A common slip. `f` already holds the factor 2, and the misplaced term is to be taken out and the right one put in, not the reverse.
walsh-multiply-fault-no-reversal = Do not reverse
walsh-multiply-fault-no-reversal-why = A column of a product pairs digits whose places add up to `k`. A correlation pairs those whose places differ by `k`.
