poly-multiply-figure = A grid of the products of coefficients, beside the same products in columns by power, which add up to the row under them.
poly-multiply-title = Polynomial multiplication
poly-multiply-summary = A grid of products, summed along its diagonals.
poly-multiply-keywords = times product coefficient convolution Cauchy diagonal modular ring

poly-multiply-variant-rows = rows
poly-multiply-variant-columns = columns

poly-multiply-phase-row = row { $number }

poly-multiply-event-product = a product with more to come
poly-multiply-event-complete = the last product of a diagonal

poly-multiply-remark-rows = row by row
poly-multiply-remark-diagonals = diagonal by diagonal

poly-multiply-symbols =
    `k`: the power `i + j`; the products with the same `k` form a diagonal of the grid
    `h`: the index of a sum
    `w′`: the coefficient `w_k` before this product is added

poly-multiply-claim-gather = The product is added to its coefficient
poly-multiply-claim-diagonal = The coefficient is the sum of its diagonal
poly-multiply-claim-so-far = Each coefficient is the sum of its products so far

poly-multiply-note-carried = after carrying
poly-multiply-start =
    ⟨?ℓ(u)·ℓ(v) > 0⟩ Multiply each term of ⟨u⟩ by each term of ⟨v⟩. In the grid of these products, those of
    the same power lie on one diagonal.
    ⟨?ℓ(u)·ℓ(v) = 0⟩ One factor is the zero polynomial, so there are no products to form.
poly-multiply-product =
    ⟨u_i·v_j⟩ belongs to the power ⟨i + j = k⟩, whose coefficient becomes ⟨w_k⟩.
    ⟨?i > 0, j < deg(v)⟩ This diagonal is not finished yet.
poly-multiply-complete =
    ⟨?i·(deg(v) − j) = 0⟩ ⟨u_i·v_j⟩ is the last product on the diagonal of `x^⟨k⟩`. There are no carries, so
    the coefficient ⟨w_k⟩ is final.
poly-multiply-done =
    The product is ⟨w⟩. Long multiplication of numbers also sums diagonals, but it needs carries to turn the
    sums into digits.

poly-multiply-ask = The coefficient of `x^⟨k⟩` is ⟨w′⟩ so far. What is it after ⟨u_i·v_j⟩?

poly-multiply-theorem =
    For polynomials `u` and `v` over the rationals, or over the integers modulo a number, the algorithm
    returns `w ≡ u·v`. If neither is 0, the degree of `w` is at most `deg(u) + deg(v)`, with equality over the
    rationals.
poly-multiply-proof-begin =
    _Before the first product._ The invariant speaks of every diagonal: `w_k` is the sum of its products up
    to the latest `j` that was used on it. At first, take `j = −1` on each.
    .empty = every coefficient starts at 0, which is the sum of no products
poly-multiply-proof-gather = _A product keeps the invariant._ Only `w_k` changes.
    .before =
        the invariant: both variants go through a diagonal by increasing `j`, and any skipped terms are 0
    .added = the product is added to the coefficient
    .after = `i = k − j`, so this product is the term for `h = j`
poly-multiply-proof-diagonal = _The diagonal is complete_ when `i = 0` or `j = deg(v)`.
    .whole = for `h > j`, one of the two coefficients is 0
poly-multiply-proof-zero = _A factor is 0._
    .result = the algorithm returns the zero polynomial, which is the product
poly-multiply-proof-end = _After the last product_ every diagonal is complete, so take `j = deg(v)`.
    .all = multiply out the right side: its coefficient of `x^k` is the sum of diagonal `k`
    .result = `v` has no term above `x^j`
    .degree = no diagonal has a higher power
    .top =
        the last diagonal has one product. Over the rationals it is not 0, so the bound on the degree is
        reached; modulo 6, the product 2 · 3 is 0
poly-multiply-proof-count =
    _Quadratic._ The time is proportional to `ℓ(u)·ℓ(v)` and the space to `ℓ(u) + ℓ(v)`, for coefficients of
    bounded size.
    .products = one multiplication for each pair of coefficients
    .total = each product is added once, and one more addition finds the degree

poly-multiply-fault-overwrite = Overwrite instead of adding
poly-multiply-fault-overwrite-why =
    Several products can have the same `i + j`. Each one now replaces the one before, so a coefficient keeps
    only its last product.
