# The Min system near its steady state, in its capsule.
param limit = 2 * pi * 8 nm * 2.51 um^2/s
world { size = (4, 1, 1) um, boundary = reflecting, exclusion = reactive }
capsule cell { from = (0.5, 0.5, 0.5) um, to = (3.5, 0.5, 0.5) um, radius = 0.5 um, sides = inside }
species DT, DD, E { radius = 4 nm, D = 2.5 um^2/s }
species d, de on cell { radius = 4 nm, D = 0.01 um^2/s }
reaction DT + cell -> d @ 0.025 um/s
reaction DT + d -> 2 d @ 1 / (1 / 0.0015 um^3 * 1 s - 1 / limit)
reaction DT + de -> d + de @ 1 / (1 / 0.0015 um^3 * 1 s - 1 / limit)
reaction E + d -> de @ 1 / (1 / 0.093 um^3 * 1 s - 1 / limit)
reaction de -> DD + E @ 0.7 /s
reaction DD -> DT @ 1 /s
add 1000 of d
add 1350 of de
add 950 of DD
add 700 of DT
add 50 of E
run { until = 1 s }
