# The enzyme benchmark of Andrews, Addy, Brent and Arkin (2010), and larger worlds at its density.
param particles = 10000
param enzymes = round(particles / 11)
world { volume = particles / 110 * 1 um^3, exclusion = reactive }
species E, S, ES, P { radius = 0.2 nm, D = 10 um^2/s }
reaction E + S <-> ES @ effective 0.01 um^3/s, 1 /s
reaction ES -> E + P @ 1 /s
add enzymes of E
add particles - enzymes of S
run { until = 10 s, engine = coarse, step = 1 ms }
