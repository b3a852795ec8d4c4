### Questions about a run, and what is said to their answers.

answer-not-quite = Not quite.
answer-leads = It would lead to `{ $values }`.
missed-step = Missed: step { $step }
missed-code = Missed: the code

## Known slips. Each says what gives the answer, and not what the student did.

slip-no-carry = That is the answer without the carry into this column.
slip-unsplit = That is the whole total, and not its digit and its carry.
slip-smaller-from-larger = That is the larger digit minus the smaller, with no borrow.
slip-borrow-sign = A borrow is a carry of −1, and not of 1.
slip-carry-first = That is the answer if the carry is added before multiplying.
slip-no-old-digit = That is the answer without the digit that the earlier rows left in this column.
slip-no-remainder = That is the answer without the remainder of the column before.
slip-no-plus-one = That divides by the leading digit, and not by the leading digit plus 1.
slip-plus-one = That is the lower estimate, which divides by the leading digit plus 1.
slip-uncapped = That is no digit: the estimate is limited to `b − 1`.
slip-true-digit = That is the true digit. The estimate uses only the leading digits.
slip-unsubtracted = That is the product of the sums, which still holds the two other products.
slip-half-subtracted = That subtracts only one of the two other products.
slip-unshifted = That adds the three parts without shifting them.
slip-high-low = That has the high product and the low product in each other's place.
slip-no-root = That is the answer without the multiplication by the root.
slip-no-power = That is the number of coefficients, but the length must be a power of 2.
slip-no-room = That has room for each operand, but not for their product.
slip-list-reversed = That reverses the list, and not the bits of the index.
slip-same-root = That is the root of the forward transforms.
slip-undivided = That is the answer without the division by `n`.
slip-swapped = These are the right values in each other's place.
slip-sign = Only the sign is wrong.
slip-fault = That is what this mistake gives: “{ $fault }”.

## About a whole run

foretell = Ask first which claim will fail
ask-claim = The code has a mistake, which is marked. Which of these claims is the first to fail?
claim-option = { $title }:
fails-later = That claim does fail, as `{ $values }`, but another fails before it.
still-holds = That claim holds throughout this run, for example as `{ $values }`.
first-to-fail = The mistake is “{ $fault }”. The claim “{ $claim }” fails first, at step { $step }.
ask-example =
    Find a `{ $name }`{ $length ->
        [0] {""}
       *[other] , of length at most { $length },
    } with which the run has this step: “{ $event }”. Try as often as you like.
example-lacking = With `{ $given }` the run gives `{ $result }` with no such step. Go through it to see why.
example-found = With `{ $given }` the run has the step “{ $event }”.
desk-give-up = Give up
code-solved = You have solved this exercise.
code-shown = You gave this exercise up. It earns no credit.
answer-too-long = That number is too long: its length may be at most { $length }.
