add-title = Addition
add-summary = Column by column, and why a carry is never more than 1.
add-figure = The two numbers in columns, the carries above them and the sum under a line.
add-keywords = sum plus carry binary

add-example-nines = All nines
add-example-short = Short carry

add-event-swap = a swap of the operands
add-event-carry = a carry
add-event-ripple = a column beyond v that passes its carry on
add-event-absorb = a carry that ends beyond v
add-event-last-carry = a carry out of the top

add-remark-swap = `u` is not the shorter
add-remark-last = the last carry

add-claim-carry = A carry is 0 or 1
add-claim-total = A column is below twice the base
add-claim-ripple = The largest digit passes a carry on
add-claim-absorb = Any other digit ends the carry

add-start =
    To add ⟨u⟩ and ⟨v⟩, start at the right. Carries move to the left, so each digit is final as soon as it is
    written.
add-swap =
    ⟨?ℓ(u) > ℓ(v)⟩ The second number is the longer, so the two swap names. The sum is the same, and now `u` is
    the last to run out of digits.
add-column =
    ⟨?c_(i−1) = 0⟩ Column ⟨i⟩ holds ⟨u_i + v_i = t⟩.
    ⟨?c_(i−1) ≠ 0⟩ Column ⟨i⟩ holds ⟨u_i + v_i + c_(i−1) = t⟩.
    ⟨?t < b⟩ That is below ⟨b⟩, so it is already a digit, and there is nothing to carry.
add-carry =
    ⟨?c_(i−1) = 0⟩ Column ⟨i⟩ holds ⟨u_i + v_i = t⟩.
    ⟨?c_(i−1) ≠ 0⟩ Column ⟨i⟩ holds ⟨u_i + v_i + c_(i−1) = t⟩.
    ⟨?t ≥ b⟩ That is too much for one digit. Write ⟨w_i⟩ and carry ⟨c_i⟩: ⟨b⟩ in this column is worth 1 in the
    next.
add-ripple =
    ⟨?u_i = b − 1⟩ `v` has run out, but the carry meets ⟨u_i⟩, the largest digit. That digit becomes ⟨w_i⟩,
    and the carry moves on.
add-absorb = ⟨u_i⟩ has room for the carry and becomes ⟨w_i⟩. No carry can start again beyond `v`.
add-last-carry =
    The top column left a carry of ⟨c_(ℓ(u)−1)⟩ with no column to take it, so it becomes a new leading digit.
add-done = ⟨u + v = w⟩. Every column balanced, so the whole sum does.

add-ask-column =
    ⟨?c_(i−1) = 0⟩ Column ⟨i⟩ holds ⟨u_i + v_i⟩.
    ⟨?c_(i−1) ≠ 0⟩ Column ⟨i⟩ holds ⟨u_i + v_i + c_(i−1)⟩.
    ⟨?⟩ Which digit is written, and what is carried?

add-theorem =
    For `u, v ≥ 0` in a base `b ≥ 2`, the algorithm returns the digits of `w = u + v`. There is at most one
    more of them than the longer operand has.
add-proof-bound = _A carry is 0 or 1,_ so one comparison can replace the division.
    .total = two digits of at most `b − 1`, and by induction a carry of at most 1
    .carry = `c_i = ⌊t/b⌋`, and `t < 2·b`
add-proof-beyond = _Beyond the shorter number_ `v_i = 0`, which leaves three cases.
    .ripple = the total is exactly `b`
    .absorb = the total is below `b`
    .unchanged = the total is the digit itself
add-proof-end = _After the last column_ `i = ℓ(u) − 1`.
    .whole = `u` is not the shorter, so neither operand has a digit above place `i`
    .written = the last carry is 0 or 1, and a 1 is written as the digit in place `i + 1`
    .result = the invariant joins the two lines
    .length =
        one digit is written for each column, and perhaps a last carry; `w ≥ u`, so there is no leading zero
add-proof-word =
    _The base for a machine word._ On a machine, the algorithm is right for all operands if and only if a
    word can hold `2·b − 1`. For a signed word of 32 bits, the largest such base is `2^30`.
    .largest = no larger value is ever computed, and two digits `b − 1` with a carry reach it

add-correction-length =
    After a last carry, our copy sets the degree to `deg(w) + 1`, where `deg(u) + 1` is meant. At that point
    `deg(w)` has no value yet, so 99 + 1 does not get its degree of 2.

add-fault-drop-carry = Drop the last carry
add-fault-drop-carry-why =
    The invariant held in every column, but it counts the carry as part of the sum. The last step of the
    proof needs that carry written down.
