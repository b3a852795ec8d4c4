scratch-title = Blank page
chapter-scratch = Your own algorithm
remark-scratch = your algorithm goes here
phase-program = Program
event-violation = False invariant
calls = Calls under way
calls-main = main program
relayed = { $text }

program-line = line { $line } of the program
program-start = The program has its numbers. Line { $line } is the first to run.
program-assign = Line { $line }: { $shown }.
program-true-test = Line { $line }: the condition { $shown } is true.
program-false-test = Line { $line }: the condition { $shown } is false.
program-round = Line { $line }: a round of the loop begins with { $shown }.
program-no-round = Line { $line }: the loop has no rounds, since { $shown }.
program-call = Line { $line }: the call { $shown } begins.
program-return = Line { $line }: the call returns { $shown }.
program-invariant = Line { $line }: the invariant holds: { $shown }.
program-violation = Line { $line }: the invariant is false here. { $sides ->
       *[worked] The values are such that { $shown }.
        [none] It claims { $shown }.
    }
program-stuck = { $why }
program-done = Line { $line }: the program returns { $shown }.

write-it = Write it
site-scratch = Write your own
editor = Program
editor-keys = Tab indents. To leave, press Esc, then Tab.
progress-running = Running the program…
desk-edit = Edit
desk-typeset = Typeset
desk-reset = Reset
desk-language = Syntax
desk-given = Given: { $given }.
desk-given-return = Given: { $given }. Return: { $results }.
desk-idle = The steps appear here once the program runs.
desk-invariant = Invariant, line { $line }
desk-unreached = not reached yet
desk-checked = at step { $step }
desk-but = but
desk-figure = The variables of the program at this step
desk-violated = An invariant turns false in this run.
desk-offer = Another text of this program has been kept.
desk-offer-take = Bring it back
desk-checking = Trying the program on many inputs…
desk-passed = Passed.
desk-failed = Not yet.
desk-unchecked = Not checked.
desk-outdated = Before your last change:
desk-show = Show this run

tasks = Exercise
task-none = Edit freely
task-blank = Fill the blank
task-mend = Mend the fault
task-invariant = State the invariant
task-write = Write it all
prompt-blank = Write the formula that belongs in place of ???, then press Check.
prompt-mend = This code has a fault. Check finds an input on which it fails. Step through that run, mend the code, and check again.
prompt-invariant = In place of each ???, write what is true whenever the run gets there. It must say enough to turn false when the algorithm is broken.
specify-add = Return `w = u + v`, working on one digit of each at a time.
specify-subtract = Given that `u ≥ v`, return `w = u − v`, working on one digit of each at a time.
specify-multiply-digit = Given that `v` is a single digit, return `w = u·v`, working on one digit of `u` at a time.
specify-multiply = Return `w = u·v` without multiplying two long numbers.
specify-divide-digit = Given a digit `v > 0`, return `q` and `r` with `u = q·v + r` and `0 ≤ r < v`, working on one digit of `u` at a time.
specify-divide = Given that `v > 0`, return `q` and `r` with `u = q·v + r` and `0 ≤ r < v`, without dividing by a long number. The base may be as large as 2³², so the work for a digit of `q` must not grow like `b`.
specify-karatsuba = Return `w = u·v` from three products of about half the length, each made in the same way. Multiply directly only when a factor is short: up to cutoff digits, or up to a fixed length of at most 16.
specify-dft = Write the body of DFT. `n` is a power of two, and `ω_n` a primitive `n`-th root of unity. Return the list whose entry `k` is the value of the polynomial `a` at `ω_n^k`, from two transforms of half the length.
specify-gcd = Return the greatest common divisor of the integers `u` and `v`, without the function gcd. It is never negative, and it is 0 if both are 0. Subtracting alone is too slow.

syntax-assign = Assignment. A semicolon parts the statements of a line.
syntax-digits = A natural number is also its digits in base `b`, counted from 0 at the right. Digit `i`, the digits from `j` down to `i`, and how many there are.
syntax-arithmetic = Exact arithmetic on numbers of any size. div rounds down, and / gives a fraction.
syntax-conditions = Comparisons, which can be chained, and logic.
syntax-if = A block is indented, or follows a colon on the same line.
syntax-loops = Loops. Both ends are included.
syntax-lists = Lists, counted from 0, and sums.
syntax-procedures = A procedure sees its parameters and `b`, and may call itself.
syntax-invariant = A claim that is checked whenever the run gets there. # begins a comment.
