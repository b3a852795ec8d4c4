compare-figure = The two numbers with the verdict of each column between them, above the parts of the number line that their digits choose.
compare-title = Comparison
compare-summary = The longer number is larger; otherwise the first digit that differs decides.
compare-title-parts = From { $from } to { $to }: place { $place } chooses the part
compare-keywords = order less greater sign

compare-example-longer = Longer
compare-example-equal = Equal

compare-phase-length = lengths
compare-phase-scan = from the top

compare-event-longer = numbers of different lengths
compare-event-same-length = numbers of the same length
compare-event-equal = equal digits
compare-event-differ = digits that differ

compare-remark-longer = the longer is larger
compare-remark-differ = these digits decide

compare-symbols =
    `s`: the sign of the latest comparison, of lengths or of digits
    `sign`: the result: 1 if `u > v`, 0 if `u = v`, −1 if `u < v`

compare-claim-lengths = The lengths are compared
compare-claim-agree = The digits above place `i` agree
compare-claim-digits = These digits are compared
compare-claim-outweighs = This place outweighs all below it

compare-start = Which is larger, ⟨u⟩ or ⟨v⟩? We compare the lengths first, and then the digits from the left.
compare-longer =
    ⟨?ℓ(u) ≠ ℓ(v)⟩ The lengths are ⟨ℓ(u)⟩ and ⟨ℓ(v)⟩. Leading zeros are not stored, so the longer number is
    the larger, whatever its digits.
compare-same-length =
    ⟨?ℓ(u) = ℓ(v) > 0⟩ Both have length ⟨ℓ(u)⟩, so the digits must decide. The leftmost weigh most.
    ⟨?ℓ(u) = ℓ(v) = 0⟩ Both are zero, which has no digits to compare.
compare-equal =
    ⟨?u_i = v_i⟩ In place ⟨i⟩ both have ⟨u_i⟩, which adds the same to each number.
    ⟨?i > 0⟩ Look one place lower.
compare-differ =
    ⟨?u_i ≠ v_i⟩ In place ⟨i⟩ the digits differ: ⟨u_i⟩ and ⟨v_i⟩.
    ⟨?i > 0⟩ All the lower places together are worth less than one unit here, so they need not be read.
compare-done =
    ⟨?u = v⟩ No digit differs, so the numbers are equal, and the sign is ⟨sign⟩.
    ⟨?u > v⟩ ⟨u > v⟩, so the sign of `u − v` is ⟨sign⟩.
    ⟨?u < v⟩ ⟨u < v⟩, so the sign of `u − v` is ⟨sign⟩.

compare-ask-length = Compare the lengths. Is the sign 1, 0 or −1?
compare-ask-digit = Compare the digits in place ⟨i⟩. Is the sign of `u_i − v_i` 1, 0 or −1?

compare-theorem =
    For `u, v ≥ 0`, written without leading zeros, the algorithm returns `sgn(u − v)` and does no arithmetic.
compare-proof-begin = _At the start_ `i` is the highest place in which `u` or `v` has a digit.
    .short = no digit lies above place `i`, so both sides of the invariant are 0
compare-proof-equal = _Equal digits keep the invariant._
    .before = the invariant before this step
    .digits = the comparison gave `s = 0`
    .after = `b` times the first line plus the second; this is the invariant for `i − 1`
compare-proof-longer = _Different lengths decide._
    .first = the leading digit of `u` is at least 1
    .second = the leading digit of `v` is at least 1
compare-proof-differ = _The first digits that differ decide._
    .split = by the invariant, the higher digits cancel
    .weight = both low parts lie in the range from 0 to `b^i − 1`, and the digits differ by at least 1
    .sign = the larger term gives a sum its sign
compare-proof-end = _The result._
    .equal = 0 is returned only after every place has agreed: the invariant with `i = −1`
    .decided = the lengths decided, or the first digits that differ
compare-proof-count =
    _No arithmetic._ The time is at most proportional to `ℓ(u)`, and for random digits it is constant on
    average. The extra space is constant.
    .none = each `sgn` in the code is one comparison, and comparisons are not counted

compare-correction-single =
    In our copy, digits are compared only if `deg(u) > 0`, where `deg(u) ≥ 0` is meant. As it reads, 3 and 5
    compare as equal.

compare-fault-from-the-right = Scan from the right
compare-fault-from-the-right-why = A digit decides only if everything above it agrees. From the right, nothing is known of the places that weigh more.
compare-fault-skip-single = Take degree 0 for the number zero
compare-fault-skip-single-why = A common slip: zero has degree −1. Degree 0 is a number of one digit, and that digit was never compared.
