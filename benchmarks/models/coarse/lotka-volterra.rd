# Predators and prey in a thin slab, with a rate near the diffusion limit.
world { size = (200, 200, 20) um, exclusion = reactive }
species Rabbit, Fox { radius = 2 um, D = 100 um^2/s }
reaction Rabbit -> 2 Rabbit @ 10 /s
reaction Rabbit + Fox -> 2 Fox @ effective 8000 um^3/s
reaction Fox -> 0 @ 10 /s
add 1000 of Rabbit
add 1000 of Fox
run { until = 20 s, engine = coarse, step = 1 ms }
