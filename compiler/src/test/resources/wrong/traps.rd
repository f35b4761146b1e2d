world { size = 1 um }
run { until = 1 s }
species A, Ghost { radius = 5 nm, D = 1 um^2/s }
species X, Y { radius = 5 nm, D = 0 }
species Big { radius = 30 nm, D = 1 um^2/s }
reaction Ghost + A -> 0 @ 1e6 /M/s
reaction X + Y -> A @ 1e6 /M/s
add 10 of A
add 10 of X
add 10 of Y
add 2000 of Big
at 5 s { add 1 of A }
