# An enzyme turns substrate into product: the benchmark that spatial simulators share.
#
# Binding is far slower than diffusion, so the counts follow the mass-action equations, which
# give about 257 of product in 100 s. Chew and others, Phys. Rev. E 98:032418 (2018).
param volume = 90.9 um^3

world { volume = volume, exclusion = reactive }

species Enzyme, Substrate, Complex, Product { radius = 10 nm, D = 1 um^2/s }

reaction Enzyme + Substrate <-> Complex @ effective 0.01 um^3/s, 0.1 /s
reaction Complex -> Enzyme + Product @ 0.1 /s

add 1 /um^3 of Enzyme
add 10 /um^3 of Substrate

run { until = 100 s, every = 1 s }
