modular-multiply-title = Multiplying residues
modular-multiply-summary = One small product for each modulus, joined by the Chinese remainder theorem.
modular-multiply-title-candidates = The numbers below { $bound } with these residues
modular-multiply-label-candidates = ({ $count } left)
modular-multiply-figure = A dial for each modulus with a hand for each residue, the table that joins them, and the candidates that each modulus leaves.
modular-multiply-keywords = Chinese remainder theorem CRT Garner residue number system modulo primes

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

modular-multiply-symbols =
    `m`, `m_i`, `p`: the list of moduli, which are the primes from 7 on; modulus `i`; the next prime
    `n`: the number of moduli
    `M`, `M′`: the product of the moduli chosen so far, and of those before `m_i`
    `Q`: the product of the moduli whose residues have been joined into `w`; at first 1
    `x`, `y`, `z`, `x_i`, `y_i`, `z_i`: the residues of `u`, `v` and `u·v` modulo `m_i`
    `w`, `w′`: the number built from the residues, after and before this step; at first 0
    `t`: how many times `M′` is added
    `L`: the total length of the operands
    `T`: the number of operations on digits and residues; finding primes and computing `t` from residues are not counted
    `next(m)`, `prime(p)`: the prime after the last entry of `m`; whether `p` is prime
    `residue(x, p)`: `x` as a residue modulo `p`; dividing by it multiplies by its inverse

modular-multiply-claim-coprime = The moduli are coprime
modular-multiply-claim-enough = The product of the moduli exceeds `u·v`
modular-multiply-claim-residues = These are the residues
modular-multiply-claim-product = Residues multiply as the numbers do
modular-multiply-claim-lift = The new residue is right too
modular-multiply-claim-so-far = `w` is right for the moduli joined so far

modular-multiply-start =
    We find ⟨u·v⟩ from its residues modulo small primes. Each residue takes one small product, with no carries
    between them.
modular-multiply-modulus =
    ⟨?ℓ(M) ≤ ℓ(u) + ℓ(v)⟩ With ⟨m_i⟩, the moduli multiply to ⟨M⟩. That has no more digits than the two
    operands together, so we add another modulus.
modular-multiply-enough =
    ⟨?ℓ(M) > ℓ(u) + ℓ(v)⟩ With ⟨m_i⟩, the moduli multiply to ⟨M⟩. That has more digits than the two operands
    together, so it exceeds `u·v`.
modular-multiply-residues =
    Divide both operands by ⟨m_i⟩. The remainders, ⟨x_i⟩ and ⟨y_i⟩, are their residues.
modular-multiply-product =
    Multiply the residues: ⟨x_i·y_i mod m_i = z_i⟩. This is also the residue of `u·v` modulo ⟨m_i⟩.
modular-multiply-lift =
    ⟨?i = 0⟩ Start with the first residue: ⟨w⟩ is right modulo ⟨m_i⟩.
    ⟨?i > 0⟩ Adding a multiple of ⟨M′⟩ keeps the earlier residues. We choose it so that ⟨w′ + t·M′ = w⟩ has
    the residue ⟨z_i⟩ modulo ⟨m_i⟩.
modular-multiply-done =
    ⟨?u·v < Q⟩ Only one natural number below ⟨Q⟩ has these residues, and `u·v` is below that bound. So
    ⟨u·v = w⟩.

modular-multiply-ask-residues = What are ⟨u⟩ and ⟨v⟩ modulo ⟨m_i⟩?
modular-multiply-ask-product = The residues are ⟨x_i⟩ and ⟨y_i⟩. What is that of the product, modulo ⟨m_i⟩?

modular-multiply-theorem =
    For `u, v ≥ 0`, take different primes whose product exceeds `u·v`. The products of the residues of `u` and
    `v` determine `u·v`, and the algorithm returns `w = u·v`.
modular-multiply-proof-coprime = _Each modulus is coprime to the earlier ones._
    .coprime = a prime does not divide a product of smaller primes
modular-multiply-proof-enough = _There are enough moduli._
    .length = the loop has stopped
    .power = that power is the least number with more than `ℓ(u) + ℓ(v)` digits
    .enough = `u < b^(ℓ(u))`, `v < b^(ℓ(v))`
modular-multiply-proof-residues = _Residues multiply as the numbers do._
    .multiples = `x_i` and `y_i` are remainders
    .expand = multiply out the right side
    .agree = both terms are multiples of `m_i`
modular-multiply-proof-product = _One residue of the product._
    .product = numbers that differ by a multiple of `m_i` have the same remainder
modular-multiply-proof-begin = _Until a residue is joined,_ `w = 0` and `Q = 1`.
    .empty = every remainder by 1 is 0
modular-multiply-proof-lift =
    _Joining a residue keeps the invariant._ Here `w = w′ + t·M′` and `Q = M′·m_i`; this is Garner's method.
    .before = the invariant before this step
    .lift = `M′` is coprime to `m_i`, so it has an inverse; `t` is `z_i − w′` times that inverse, modulo `m_i`
    .old = the first line, and `w − w′` is a multiple of `M′`
    .new = `w` and `u·v` both have the residue `z_i`
    .range = `w′ < M′`, `t < m_i`
    .after = two coprime numbers divide `u·v − w`, so their product `Q` does; and `0 ≤ w < Q`
modular-multiply-proof-grows =
    _The loops end._ There is always a next prime, since there are infinitely many. The last two loops have
    fixed ranges.
    .grows = every modulus is at least 7, so `M` passes any fixed length
modular-multiply-proof-end = _All residues are joined._
    .known = the invariant
    .below = `Q` is now the product of all the moduli, and there are enough of them
    .result = a natural number below `Q` is its own remainder
modular-multiply-proof-count =
    _The conversions dominate._ With `L = ℓ(u) + ℓ(v)` and a fixed base, the products of residues take
    `O(L)` operations. By Chebyshev's estimate, which we do not prove, the first `O(L)` primes have
    `O(log(L))` digits. So `T` is `O(L^2·log(L))`. The space is `O(L)` digits and residues.
    .moduli = every modulus is at least 7, and the loop did not stop at `M′`; so there are `O(L)` moduli
    .length = `Q = M′·m_i`
    .total =
        for each modulus: three products of at most `5·ℓ(Q)·ℓ(m_i) + 2` operations, remainders of at most
        `12·ℓ(Q)` together, a sum of at most `3·ℓ(Q) + 1`, and 2 for `z_i`

modular-multiply-fault-too-few = Only enough moduli for the factors
modular-multiply-fault-too-few-why =
    The residues determine a number only up to a multiple of `M`. Each residue is right, but the product
    need not be below `M`, and the result is only `u·v mod M`.
