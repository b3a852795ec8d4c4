difference-degree-title = Length of a difference
difference-degree-summary = How many digits cancel, found before any is subtracted.
difference-degree-figure = The two numbers in columns, with the case of each leading column above it.
difference-degree-keywords = subtraction cancellation degree

difference-degree-variant-exact = exact
difference-degree-variant-approximate = approximate

difference-degree-example-lone = A lone 1
difference-degree-example-wide = A wide lead
difference-degree-example-rough = One too many

difference-degree-phase-cancel = case A
difference-degree-phase-lead = the lead
difference-degree-phase-chain = chain
difference-degree-phase-borrow = borrow

difference-degree-event-cancel = equal leading digits (case A)
difference-degree-event-wide = a lead of two or more
difference-degree-event-narrow = a lead of one (case B)
difference-degree-event-lone-one = a leading 1 over nothing (case C)
difference-degree-event-chain = a 0 over the largest digit
difference-degree-event-kept = a lead that stays
difference-degree-event-borrowed = a lead that is borrowed away

difference-degree-remark-degree = degree of the difference
difference-degree-remark-cancel = case A
difference-degree-remark-wide = if not, case B or C
difference-degree-remark-carry-in = carry into column `k`

difference-degree-symbols =
    `k`: the place that the scan has reached
    `c`: the carry into column `k`: 0, or −1 for a borrow
    `w`: the difference `u − v`, which is never computed
    `degree`: the answer that the algorithm gives

difference-degree-claim-cancel = Equal leading digits cancel
difference-degree-claim-wide = A wide lead survives a borrow
difference-degree-claim-lead = The higher digits come to one unit in place `k`
difference-degree-claim-lone = The longer number leads by its 1 alone
difference-degree-claim-borrow = The last borrow settles the degree

difference-degree-start =
    Where is the leading digit of ⟨u − v⟩? Knowing that place, its degree, saves computing leading zeros.
difference-degree-cancel =
    ⟨?u_k = v_k⟩ Case A: both have ⟨u_k⟩ in place ⟨k⟩, so it cancels. The difference is that of the lower
    digits.
difference-degree-wide =
    ⟨?u_k ≥ v_k + 2⟩ In place ⟨k⟩, ⟨u_k⟩ leads ⟨v_k⟩ by two or more. A borrow takes at most one, so this digit
    of the difference is not 0.
difference-degree-narrow =
    ⟨?u_k = v_k + 1⟩ Case B: in place ⟨k⟩, ⟨u_k⟩ leads ⟨v_k⟩ by just one.
    ⟨?k > 0⟩ A borrow could take that away, so the lower digits matter.
difference-degree-lone-one =
    ⟨?ℓ(u) > ℓ(v), u_k = 1⟩ Case C: `u` is longer, and its leading digit is 1. That too is a lead of one.
    ⟨?k > 0, v > 0⟩ A borrow could take it away.
difference-degree-chain = Place ⟨k⟩ has 0 over ⟨v_k⟩. It borrows the lead, and is left with ⟨b − v_k⟩, so the lead of one has moved down to it.
difference-degree-kept =
    ⟨?u_(k−1…0) ≥ v_(k−1…0)⟩ The digits below place ⟨k⟩ do not borrow. The lead stays, as the leading digit.
difference-degree-borrowed =
    ⟨?u_(k−1…0) < v_(k−1…0)⟩ The digits below place ⟨k⟩ borrow the lead. The next digit cannot vanish too,
    since that takes a 0 over the largest digit.
difference-degree-done =
    ⟨?u > v⟩ The degree is ⟨degree⟩, and indeed ⟨u − v =⟩. Not one digit of that was computed.
    ⟨?u = v⟩ The difference is 0. It has no digits, so its degree is ⟨degree⟩.
difference-degree-done-roughly =
    The answer is ⟨degree⟩.
    ⟨?degree = deg(u − v)⟩ That is the true degree, although this variant never looks for a borrow.
    ⟨?degree = deg(u − v) + 1⟩ That is one too large, because this variant never looks for a borrow.

difference-degree-label-case = case

difference-degree-ask = Subtract the digits to the right of place ⟨k⟩. Is the carry out of them 0 or −1?

difference-degree-theorem =
    For `u ≥ v ≥ 0`, with `deg(0) = −1`, the algorithm returns { $variant ->
       *[exact] `deg(u − v)`.
        [approximate] `deg(u − v)` or one more.
    } It takes at most one addition.
difference-degree-proof-begin = _At the start_ nothing has cancelled. Take `k = ℓ(u)`.
    .whole = `v ≤ u`, so neither has a digit in place `k` or above
difference-degree-proof-cancel = _Case A: equal digits._
    .before = the invariant before this step
    .after = `u_k·b^k` and `v_k·b^k` cancel
difference-degree-proof-lead = _Cases B and C: a lead of one._
    .before = the invariant before this step
    .one = the digits differ, the lead is not wide, and `u_k < v_k` would mean `u < v`
    .after = take place `k` out of the first line
difference-degree-proof-chain = _The lead moves one place down._
    .before = the invariant before this step
    .digits = the condition of the loop
    .after = `b^(k+1) − (b − 1)·b^k = b^k`
difference-degree-proof-wide = _A lead of two or more settles the degree._
    .lower = both low parts lie in the range from 0 to `b^k − 1`
    .bounds = by the invariant: place `k` gives from `2·b^k` to `(b − 1)·b^k`
    .degree = a number between those bounds has degree `k`
difference-degree-proof-near = _Where the lead stops,_ with `k > 0`, the degree is `k` or `k − 1`.
    .ended = the next digits are not 0 over `b − 1`, or the loop would have gone on
    .bounds = put that into the invariant; the places below `k − 1` change it by less than `b^(k−1)`
difference-degree-proof-borrow = _One borrow tells which._
    .carry = `c` is the carry out of column `k − 1`
    .degree = by the invariant, `u − v ≥ b^k` exactly when `c = 0`
difference-degree-proof-end =
    _Two cases remain._ If every place cancels, `u − v = 0`. If a lead of one reaches place 0, `u − v = 1`.
    .exact = in every case the degree is returned
    .nearly = `k` is returned, also where a borrow would make it `k − 1`
difference-degree-proof-count =
    _Almost no arithmetic._ At worst the time is proportional to `ℓ(u)`; for random digits it is constant on
    average. The extra space is constant.
    .one = the one addition of digits is `v_k + 1`; arithmetic on indices is not counted
difference-degree-proof-read =
    _What this variant saves._ With no search for a borrow, it reads only the places that cancel, and at
    most two more.
    .places = the scan reads no place below `degree − 1`, and `degree ≥ deg(u − v)`

difference-degree-correction-place =
    Our copy asks for the carry out of column `k`, where column `k − 1` is meant. As it reads, 10 − 1 has
    degree 1, and not 0.

difference-degree-fault-wrong-place = Ask for the borrow at k
difference-degree-fault-wrong-place-why = A common slip. The lead is taken by the carry into column `k`, which is the one out of column `k − 1`.
difference-degree-fault-no-chain = Ignore 0 over the largest digit
difference-degree-fault-no-chain-why =
    Once the chain has ended, a borrow removes at most one digit. Along the chain, any number of digits can
    vanish.
