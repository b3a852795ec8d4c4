ntt-multiply-title = NTT multiplication
ntt-multiply-summary = Multiplication by transforms modulo a prime, with nothing to round.
ntt-multiply-keywords = number-theoretic transform Pollard finite Galois field prime exact FFT

ntt-multiply-example-eight = Eight points

ntt-multiply-phase-transform =
    { $number ->
        [0] transform u
        [1] transform v
        [2] multiply
       *[3] inverse
    }

ntt-multiply-event-field = the choice of the prime
ntt-multiply-event-turn-back = the change to the inverse root

ntt-multiply-remark-field = length, prime and root

ntt-multiply-symbols =
    `P`: the prime; all arithmetic in the transforms is modulo `P`
    `û`, `v̂`, `û_k`, `v̂_k`: the transforms of the digits of `u` and `v`, and their entries
    `ŵ`, `ŵ_k`: the pointwise product of the two transforms, and its entry `k`
    `ω′`: the root before it was inverted
    `z`, `z_k`: in a butterfly, its power of `ω`; after the transforms, the list of the product's coefficients, and entry `k` of it
    `x`: the variable of a polynomial
    `y`: the true coefficient of the product in place `k`
    `c_k`, `c`: the carry out of column `k`; in the code, `c` is the latest carry
    `t`: in the code, the product in a butterfly; in the proof, the number of operands that are transformed
    `l`, `m`: in the code, lengths of lists; in the proof, `m` is an exponent that is no multiple of `n`
    `g`: a residue that is tried; the first that is not a square gives the root
    `e`: the number of the stage
    `prime(P)`: whether `P` is a prime
    `T`, `M`: the number of all operations on residues and carries, and of multiplications of residues alone. The search for `P`, the powers of `ω` and the division by `n` are not counted

ntt-multiply-claim-bound = No coefficient can reach the prime
ntt-multiply-claim-value = The factors are the values at `ω^k`
ntt-multiply-claim-inverse = The root is inverted
ntt-multiply-claim-scaled = The factor `n` is taken out
ntt-multiply-claim-product = The stored lists stand for the product of `u` and `v`

ntt-multiply-start =
    ⟨?u > 0, v > 0⟩ To multiply ⟨u⟩ by ⟨v⟩, read their digits as the coefficients of two polynomials. Their
    transforms are computed modulo a prime, so nothing is rounded.
    ⟨?u·v = 0⟩ One factor is zero, so no transform is needed.
ntt-multiply-field =
    ⟨?min(ℓ(u), ℓ(v))·(b − 1)^2 < P⟩ The transforms have length ⟨n⟩. No coefficient exceeds
    ⟨=min(ℓ(u), ℓ(v))·(b − 1)^2⟩, and the prime ⟨P⟩ is larger. Modulo this prime, ⟨ω⟩ is a root of unity of
    order ⟨n⟩.
ntt-multiply-transformed =
    ⟨?t = 1⟩ These are the values of the polynomial of `u` at the powers of ⟨ω⟩, modulo ⟨P⟩.
    ⟨?t = 2⟩ These are the values of the polynomial of `v` at the same points, modulo ⟨P⟩.
ntt-multiply-pointwise =
    Multiply the two values at `ω^⟨k⟩`: ⟨û_k·v̂_k⟩ is ⟨ŵ_k⟩ modulo ⟨P⟩. That is the value of the product
    polynomial at this point.
ntt-multiply-turn-back =
    To get from values back to coefficients, transform with ⟨ω⟩, the inverse of ⟨ω′⟩ modulo ⟨P⟩.
ntt-multiply-coefficients =
    Dividing by ⟨n⟩ gives the coefficients modulo ⟨P⟩.
    ⟨?min(ℓ(u), ℓ(v))·(b − 1)^2 < P⟩ Every coefficient is below ⟨P⟩, so these residues are the coefficients
    themselves.
ntt-multiply-done =
    ⟨?u > 0, v > 0⟩ ⟨u·v = w⟩. All the arithmetic was on integers, so there is no rounding error to bound.
    ⟨?u·v = 0⟩ A factor is zero, so ⟨u·v = w⟩.

ntt-multiply-ask-pointwise = What is ⟨û_k·v̂_k⟩ modulo ⟨P⟩?

ntt-multiply-theorem =
    For `u, v ≥ 0` in a base `b ≥ 2`, the algorithm returns the digits of `w = u·v`. It applies the
    convolution theorem (Briški Thm. 4.1.1) modulo a prime `P` that exceeds every coefficient of the product.
    Metody I remarks that a finite field can be used; the choice of the prime is ours.
ntt-multiply-proof-begin = _Numbers as lists of digits._ Let `n` be at least the length of each operand.
    .padded = the digits from place `n` on are all 0
ntt-multiply-proof-field = _The length, the prime and the root._
    .room = `n` is doubled until it holds every coefficient of the product
    .bound = the search for the prime starts above this bound
    .divides = every candidate is 1 more than a multiple of `n`; so `n` has an inverse modulo `P`
    .principal =
        `ω ≡ g^((P − 1)/n)`, and the search for `g` stops at `g^((P − 1)/2) ≡ −1`; so the order of `ω`
        divides the power of two `n` but not `n/2`, and must be `n`
ntt-multiply-proof-transformed =
    _A transform is finished._ Its last block is the whole vector, with `f = 0` and `s = 1`. That the
    butterflies keep their invariant is proved below.
    .first = the invariant of the butterflies; `p` holds the digits of `u`
    .second = the invariant of the butterflies; `p` holds the digits of `v`
ntt-multiply-proof-pointwise = _The transform of the product._
    .values = entry `k` of the two transforms
    .times = what this step computes
    .product =
        the value of the product polynomial at `ω^k`; it has at most `n` coefficients, so `ŵ` is its transform
ntt-multiply-proof-back = _The inverse root also serves the butterflies._
    .inverse = the new root is power `n − 1` of the old one, whose order is `n`
    .principal = the inverse of −1 is −1
    .product = `ŵ` is unchanged, and its last entry is the value at the new root
ntt-multiply-proof-exact = _The residues are the coefficients._ Take any place `k` of the product.
    .wanted = the coefficient of the product polynomial
    .inverse =
        the lemma on the inverse transform, for the product polynomial: `ŵ` is its transform, and `a` is `ŵ`
        transformed with the inverse root
    .scaled = the division by `n`, which has an inverse; so `z_k ≡ y`
    .small = at most one term for each digit of the shorter operand, each a product of two digits
    .equal = both lie between 0 and `P − 1`, and they are congruent
ntt-multiply-proof-search =
    _The searches end._ By Dirichlet's theorem, infinitely many primes are 1 more than a multiple of `n`. By
    Euler's criterion, half of the nonzero residues `g` satisfy `g^((P − 1)/2) ≡ −1`. Doubling `n` reaches any
    length, and the loops of the transforms have fixed ranges.
ntt-multiply-proof-zero = _A factor is zero._
    .zero = the algorithm returns 0 at once
ntt-multiply-proof-count =
    _Almost linear._ After the prime and the root are found, the time is proportional to `n·lg(n)` operations
    on residues, and the space to `n` residues. This is no count of bit operations: `P` exceeds the bound on
    the coefficients, so the residues get longer with the operands and the base.
    .length = `n` is 2, or else half of it was too short
    .total = three transforms of `lg(n)` stages with `n/2` butterflies each, and `n` pointwise products

ntt-multiply-fault-small-prime = A prime just above the digits
ntt-multiply-fault-small-prime-why = The transforms are right modulo any such prime. But a residue is the coefficient only if the coefficient is below the prime.
ntt-multiply-ask-root =
    The forward transforms of length ⟨n⟩ used the root ⟨ω′⟩ modulo ⟨P⟩. Which root, from 0 to ⟨=P − 1⟩, takes
    the values back to coefficients?
