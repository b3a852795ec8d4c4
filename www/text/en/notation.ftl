chapter-notation = Positional notation

## Digits

digits-title = Digits
digits-summary = Divide again and again for the digits in any base, then go back by Horner's scheme.
digits-example-bytes = Bytes
digits-phase-divide = dividing
digits-phase-length = length
digits-phase-back = Horner
digits-event-divide = a division by the base
digits-event-length = the count of the digits
digits-event-horner = a step of Horner's scheme
digits-title-digits = The digits in base ⟨b⟩

digits-remark-back = Horner's scheme

digits-claim-split = Division splits off one digit
digits-claim-place = It is the digit of this place
digits-claim-horner = Horner retraces the quotients
digits-claim-length = The length is a logarithm
digits-claim-ratio = Lengths are in proportion, `λ ≈ log_b 10`

digits-start = To write ⟨u⟩ in base ⟨b⟩, divide by ⟨b⟩ again and again. Each remainder is a digit, the lowest first.
digits-divide =
    ⟨q = q′·b + d_i⟩. Every higher place is a multiple of ⟨b⟩, so the remainder ⟨d_i⟩ can only be digit ⟨i⟩.
digits-length =
    Nothing is left, so the length in base ⟨b⟩ is ⟨n⟩, against ⟨ℓ(u)⟩ in decimal. A change of base only
    scales a length by about a constant.
digits-length-short = Nothing is left, so the length in base ⟨b⟩ is ⟨n⟩.
digits-horner =
    Now back again: ⟨h′·b + d_i = h⟩. Multiplying by the base makes room for the next digit, so the
    quotients return in reverse.
digits-done = Horner's scheme has given back ⟨u⟩, and no other digits below ⟨b⟩ would.
digits-done-zero = Zero needs no division, so it has no digits at all. Its length is 0 in every base.
digits-ask-divide = Divide ⟨q⟩ by ⟨b⟩. What are the quotient and the digit?
digits-ask-horner = So far the value is ⟨h′⟩, and the next digit is ⟨d_i⟩. What does it become?

digits-proof-idea =
    _One way only._ Division with remainder writes `q` as `q′·b + d` with `0 ≤ d < b` in exactly one way.
    So the last digit is fixed, and by induction on `q′` so is every other.
digits-proof-ends = _It ends._ Since `b ≥ 2`, each quotient is smaller than the one before. The last one above 0 is the leading digit.
digits-proof-length =
    _Length._ A number has `n` digits just if `b^(n−1) ≤ u < b^n`. Lengths are thus logarithms, and in two
    bases they differ by about a constant factor, which no order of growth notices.
digits-proof-back = _The way back_ reads the same equations from the last to the first. That is Horner's scheme.

digits-fault-stop-early = Stop when the quotient is below the base
digits-fault-stop-early-why = The equations add up to `u` only once the quotient is 0. The last quotient is the leading digit, and it was never written.

## Comparison

compare-title = Comparison
compare-summary = The longer number is larger; otherwise the first digit that differs decides.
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

compare-claim-lengths = The lengths are compared
compare-claim-agree = The digits above the cursor agree
compare-claim-digits = These digits are compared
compare-claim-outweighs = This place outweighs all below it

compare-start = Which is larger, ⟨u⟩ or ⟨v⟩? Digits settle it without any arithmetic, and mostly at the first look.
compare-longer = The lengths are ⟨ℓ(u)⟩ and ⟨ℓ(v)⟩. Neither number has a leading zero, so the longer is the larger, whatever the digits.
compare-same-length = Both have length ⟨ℓ(u)⟩, so the digits must decide. Start at the left, where they weigh most.
compare-equal = In place ⟨i⟩ both have ⟨u_i⟩. That adds the same to each number, so look one place lower.
compare-differ =
    In place ⟨i⟩, ⟨u_i⟩ meets ⟨v_i⟩. All the lower places together are worth less than one unit here, so
    they need not be read.
compare-done =
    { $sign ->
        [0] No digit differs, so the numbers are equal, and the sign is 0.
        [1] ⟨u⟩ is the larger, so the sign of `u − v` is 1.
       *[other] ⟨u⟩ is the smaller, so the sign of `u − v` is −1.
    }
compare-ask-length = Compare the lengths. Is the sign 1, 0 or −1?
compare-ask-digit = Compare the digits in place ⟨i⟩. Is the sign of `u_i − v_i` 1, 0 or −1?

compare-proof-idea = _Weights._ Any digits below place `i` come to at most `b^i − 1`, which is less than a single 1 in place `i`.
compare-proof-length = _Lengths._ The longer number has a digit of at least 1 in a place that the shorter does not reach.
compare-proof-scan = _The invariant._ All digits above the cursor agree, so they cancel in `u − v`.
compare-proof-decide =
    _The decision._ The first difference is worth at least `b^i`, and what follows is worth less. With
    random digits it mostly comes at once; the last place is read only if all above it agree.

compare-fault-from-the-right = Scan from the right
compare-fault-from-the-right-why = A digit decides only if everything above it agrees. From the right, nothing is known of the places that weigh more.
compare-fault-skip-single = Take degree 0 for the number zero
compare-fault-skip-single-why = A common slip: zero has degree −1. Degree 0 is a number of one digit, and that digit was never compared.
