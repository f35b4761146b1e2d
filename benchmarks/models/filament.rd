# The 1D profiling scenario of Sokolowski and others: hard rods that drift round a ring, inert or dimerising.
param a = 10
param b = 0
param reacting = 0
param side = 1 um
param diffusion = 0.1 um^2/s

world { size = side }
cylinder ring { from = (0, 0.5, 0.5) * side, to = (1, 0.5, 0.5) * side, radius = 12.5 nm }
species A, B on ring { radius = 5 nm, D = diffusion, drift = 1 um/s }
reaction 2 A <-> B @ reacting * 2 * diffusion * (a + 2 * b) / side, 100 /s
add a of A
add b of B
run { until = 1 s }
