# Cdc42 gathers in one patch of a yeast cell's membrane, with no cue to say where.
#
# Active Cdc42 recruits its own activator, Bem1-GEF, from the cytosol. The active form hardly moves, and
# the inactive one travels through the cytosol, so patches grow and compete until one is left. The centre
# `patch` then moves from the middle of the cell towards its membrane. Try fewer of `gef`.
#
# This is the core circuit of Guan and others, PLoS Comput. Biol. 19:e1011523 (2023), with the rates of
# their whole cell. Their pairs react at a rate while within `reach`, so the intrinsic rates here are those
# times its area. That reach also carries Inactive and BoundGef to partners that they would not live to
# meet. Here they diffuse instead, just so fast that each pair has the same rate constant at their lifetime.
param radius = 2.5 um
param cdc42 = round(3000 * (radius / (2.5 um))^2)
param gef = round(170 * (radius / (2.5 um))^2)
param reach = 50 nm

param disc = pi * reach^2
param depth = radius / 3  # the volume behind each area of membrane
param middle = (1.1, 1.1, 1.1) * radius
world { size = 2.2 * radius, exclusion = reactive }
sphere cell { center = middle, radius = radius, sides = inside }

species Cdc42 { radius = 2.5 nm, D = 15 um^2/s }
species Gef { radius = 20 nm, D = 15 um^2/s }
species Active, Complex on cell { radius = 2.5 nm, D = 0.0025 um^2/s }
species Inactive on cell { radius = 2.5 nm, D = 0.075 um^2/s }
species BoundGef on cell { radius = 2.5 nm, D = 0.175 um^2/s }

reaction Cdc42 + cell <-> Inactive @ 36 /s * depth, 13 /s
reaction Inactive + BoundGef -> Active + BoundGef @ 5.3 /s * disc
reaction Inactive + Complex -> Active + Complex @ 180 /s * disc
reaction Active -> Inactive @ 0.35 /s
reaction Gef + cell <-> BoundGef @ 10 /s * depth, 40 /s
reaction BoundGef + Active <-> Complex @ 40 /s * disc, 40 /s
# Their chance of 0.64 in each step of 0.1 ms, within reach, has this rate constant.
reaction Gef + Active -> Complex @ effective 1.32 um^3/s

add cdc42 of Cdc42 in cell
add gef of Gef in cell

observe center patch { of = Active + Complex }
observe map active { of = Active + Complex, bins = 20, start = 180 s }
record trajectory { every = 5 s, of = Active + Complex }
run { until = 200 s, every = 2 s, engine = coarse, step = 1 ms }
