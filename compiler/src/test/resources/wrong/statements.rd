world { size = 1 um }
run { until = 1 s }
species A, B, C { radius = 5 nm, D = 1 um^2/s }
speceis E { radius = 5 nm, D = 0 }
k = 5 /s
A + B -> C @ 1 um^3/s
simulate 5 s
reaction A + B -> C
reaction A + B = C @ 1 um^3/s
reaction A + -> C @ 1 /s
reaction A -> @ 1 /s
reaction 2 -> A @ 1 /s
reaction A -> B @
add 10 A
add 10 of
add 10 of E
stop when A = 0
stop A == 0
stop when A
convert A B
include other
param to = 2
param twice = 2 sqrt(2)
param p 3
record reactions now
species F
