# The 3D profiling scenario of Sokolowski and others: hard spheres in a periodic box, inert or dimerising.
param a = 100
param b = 0
param reacting = 0
param parting = 100 /s
param side = 1 um
param diffusion = 10 um^2/s

world { size = side }
species A, B { radius = 5 nm, D = diffusion }
reaction 2 A <-> B @ reacting * 4 * pi * 10 nm * diffusion, parting
add a of A
add b of B
run { until = 1 s }
