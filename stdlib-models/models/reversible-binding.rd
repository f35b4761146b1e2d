# Two proteins at micromolar concentration bind fast and come to equilibrium.
#
# Mass action leaves a quarter of them free. The parameters are those of the validation suite
# of NERDSS (Varga and others, Biophys. J. 118:3026, 2020).
param pairs = 1000

world { size = 939.993 nm * (pairs / 1000)^(1/3), exclusion = reactive }

species A, B, AB { radius = 1 nm, D = 20 um^2/s }

reaction A + B <-> AB @ 988.19 nm^3/us, 99.15 /s

add pairs of A
add pairs of B

run { until = 0.07 s, every = 0.5 ms }
