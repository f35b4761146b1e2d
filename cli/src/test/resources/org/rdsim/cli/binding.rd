# A small model that writes every kind of result file.
param koff = 200 /s
param n = 12
world { size = 300 nm, boundary = (periodic, periodic, reflecting) }
plane floor { z = 0 }
cylinder rod { from = (150, 150, 100) nm, to = (150, 150, 250) nm, radius = 5 nm }
disk tip on rod { at = end }
region low { from = (0, 0, 0) nm, to = (300, 300, 150) nm }
species A, B, C { radius = 3 nm, D = 2 um^2/s }
species Pair[1, 2] on floor { radius = 3 nm, D = 0.5 um^2/s, color = "#1f77b4" }
reaction bind: A + B <-> C @ 1e8 /M/s, koff
add n of A
add n of B
add 3 of Pair[1, 2]
observe count below { of = A + C, in = low }
observe msd moved { of = Pair }
observe profile height { of = A + C, along = z, bins = 5, fit = exponential }
observe map spread { of = Pair, bins = 2 }
record trajectory { every = 5 ms }
record reactions
run { until = 20 ms, every = 5 ms, seed = 1 }
