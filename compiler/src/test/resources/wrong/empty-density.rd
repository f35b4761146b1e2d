world { size = 1 um }
run { until = 1 s }
species A { radius = 5 nm, D = 1 um^2/s }
add 1 of A
add 1 pM of A
