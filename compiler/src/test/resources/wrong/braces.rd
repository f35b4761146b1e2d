world { size = 1 um }
run { until = 1 s }
species A { radius = 5 nm D = 1 um^2/s }
species B { radius: 5 nm }
species C { radius = , D = 0 }
species E { radius 5 nm }
species F { radius = 5 nm, D = 0
region R { from = (0, 0, 0, to = (1, 1, 1) um }
param size = (1 + 2 um
species G { radius = 5 nm, D = 0 } add 1 of G
for i in 0 to 5 { species P[i] { radius = 5 nm, D = 0 } }
add 1 of P[2] in R
reaction A + B -> C + F @ 1 um^3/s
