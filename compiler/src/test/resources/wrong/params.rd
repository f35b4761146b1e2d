world { size = 1 um }
run { until = 1 s }
param a = b + 1
param b = 2 * c
param c = a
param s2 = 1
param s2 = 2
param ms = 2 s
param M = 3
species A { radius = 5 nm, D = 1 um^2/s }
reaction A + A -> 0 @ 1e6 /M/s
for s in 1..3 { reaction A -> 0 @ 5 /s }
for s2 in 1..3 { add 1 of A }
