world { size = 1 um }
run { until = 1 s }
species A, B, C { radius = 5 nm, D = 1 um^2/s }
plane membrane { z = 0.5 um }
cylinder track { from = (0.1, 0.2, 0.2) um, to = (0.9, 0.2, 0.2) um, radius = 12 nm }
species R on membrane { radius = 5 nm, D = 0.1 um^2/s }
species T on track { radius = 5 nm, D = 0.1 um^2/s }
reaction A + B <-> C @ 5 /s, 5
reaction R + R -> 0 @ 1e6 /M/s
reaction A + R -> R @ 1 um^2/s
reaction T + T -> T @ 1 um^2/s
reaction A + membrane -> R @ 1 /s
reaction A + track -> T @ 1 um/s
reaction 0 -> R @ 1 nM/s
reaction A -> B @ (1, 2, 3) /s
reaction A <-> B @ 1 /s
reaction A -> B @ 1 /s, 2 /s
reaction A + B + C -> 3 A @ 1 um^3/s
reaction membrane -> R @ 1 /s
reaction A -> B + membrane @ 1 /s
reaction decay: A -> 0 @ 1 /s
reaction decay: B -> 0 @ 1 /s
