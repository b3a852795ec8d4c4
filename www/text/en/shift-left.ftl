shift-left-figure = The digits as they leap to higher places, above what each is worth before and after.
shift-left-title = Shift left
shift-left-summary = Times a power of the base: the digits only move.
shift-left-title-terms = A move raises the exponent by ⟨p⟩
shift-left-keywords = power of ten append zeros scale binary in place

shift-left-example-far = Far

shift-left-phase-move = move
shift-left-phase-fill = zeros

shift-left-event-move = a digit that moves
shift-left-event-fill = a zero filled in

shift-left-remark-move = a digit moves up

shift-left-symbols =
    `p`, `power`: the exponent: by how many places the digits move
    `n`: the place of the leading digit of `u`
    `k`, `k′`: the lowest place of `u` whose digit has moved, after this step and before it; at first `n + 1`
    `w`, `w_i`: the array that starts as `u` and ends as the result, and its digit in place `i`
    `w′`, `w′_i`: the same before this step
    `T`: the number of arithmetic operations; copying a digit is not counted

shift-left-claim-moved = The top digits are in their places
shift-left-claim-intact = The digits yet to move are intact
shift-left-claim-zeros = The low places are zero so far
shift-left-claim-digit = A digit keeps its value as it moves
shift-left-claim-whole = The moved and the unmoved digits make up `u`

shift-left-start =
    ⟨?u > 0⟩ Multiplying ⟨u⟩ by ⟨b^p⟩ raises the place of each digit by ⟨p⟩. The digits keep their values, and we move them within one array.
    ⟨?u = 0⟩ The number is zero, which has no digits to move.
shift-left-move =
    ⟨?p = 0⟩ The exponent is zero, so the digit ⟨w_i⟩ stays in place ⟨i⟩.
    ⟨?p > 0⟩ The digit ⟨w_(i+p)⟩ moves from place ⟨i⟩ to place ⟨=i + p⟩.
    ⟨?p > 0, i + p ≤ n⟩ The digit that stood there has already moved.
    ⟨?i + p > n⟩ That place was empty.
shift-left-fill = ⟨?i < p, w_i = 0⟩ No digit moves to place ⟨i⟩, so 0 is written there.
shift-left-done = ⟨u·b^p = w⟩. A shift needs no arithmetic on digits, but copying them takes time.

shift-left-ask = Which digit lands on place ⟨=i + p⟩?

shift-left-theorem =
    For `u ≥ 0` and `p ≥ 0` in a base `b ≥ 2`, the algorithm returns the digits of `w = u·b^p`. It can work in
    the array that holds `u`, if that has room for `p` more digits.
shift-left-proof-begin = _Before the first move_ take `k = n + 1`.
    .copy = no digit has moved, and `w` starts as `u`
shift-left-proof-move =
    _A move keeps the invariant._ Before it, the digits from place `k′` up have moved, and the others are
    unchanged.
    .order = the loop goes down, so it takes the highest digit that has not moved
    .read = place `i` is below `k′`, so it still holds its digit of `u`
    .moved = the digits that moved earlier lie above place `i + p`
    .intact = only place `i + p` is written, and `i + p ≥ i`
    .whole = `b^k` times the third line, plus the fourth
shift-left-proof-fill = _Writing a zero keeps the invariant._ All digits have moved, so `k = 0`.
    .kept = the zero is written below the moved digits
    .zeros = the lower places were cleared earlier, and place `i` now
shift-left-proof-end = _After both loops_ `k = 0`.
    .high = the invariant
    .low = the second loop cleared every place below `p`
    .result = `w` is `b^p` times the first line, plus the second
shift-left-proof-count =
    _No arithmetic on digits._ For `u > 0`, the time and the space are still proportional to `ℓ(u) + p`.
    .total = only the addition `n + p` is counted, which gives the degree of a result other than 0

shift-left-fault-bottom-up = Move the lowest digit first
shift-left-fault-bottom-up-why =
    A digit can now overwrite one that has not moved yet. The loop then reads the copy, so the lowest digits
    are repeated.
