world { size = 1 um }
run { until = 1 s }
species A, B, C { radius = 5 nm, D = 1 um^2/s }
reaction A + B -> C @ effective 1e9 /M/s
reaction A -> B @ effective 1 /s
reaction A + A <-> B + B @ effective 1e6 /M/s, 1e6 /M/s
reaction A + C -> B @ effective 1e6 /M/s
reaction C + A -> 0 @ 1e6 /M/s
reaction bind: B + C <-> A @ effective 1e6 /M/s, 1 /s
at 0.5 s { set bind @ effective 1e5 /M/s }
