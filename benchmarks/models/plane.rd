# The 2D profiling scenario of Sokolowski and others: hard discs on a periodic membrane, inert or dimerising.
param a = 100
param b = 0
param reacting = 0
param side = 1 um
param diffusion = 0.1 um^2/s
param kon = 40 * pi * diffusion / ln(side^2 / ((a + 2 * b) * (10 nm)^2))

world { size = side }
plane membrane { z = side / 2 }
species A, B on membrane { radius = 5 nm, D = diffusion }
reaction 2 A <-> B @ reacting * kon, 100 /s
add a of A
add b of B
run { until = 1 s }
