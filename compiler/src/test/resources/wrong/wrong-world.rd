# A wrong world is no reason to doubt the rest, or to pass over it.
world { size = 1 }
run { until = 1 s }
species A { radius = 1 nm, D = -1 um^2/s }
species B { radius = 1 nm, D = 1 um^2/s }
reaction B -> 0 @ -1 /s
add 10 nM of B
