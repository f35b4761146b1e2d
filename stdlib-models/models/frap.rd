# Fluorescence recovery after photobleaching on a membrane.
#
# A flash bleaches a round spot, and bright proteins diffuse back in. Half of the signal
# returns after 0.224 * spot^2 / D, here 2.2 s. Soumpasis, Biophys. J. 41:95 (1983).
param diffusion = 0.1 um^2/s
param spot = 1 um
param density = 50 /um^2
param flash = 0.5 s

# The proteins react with nothing, so `reactive` lets them pass through each other.
world { size = (6, 6, 1) um, boundary = (periodic, periodic, reflecting), exclusion = reactive }
plane membrane { z = 0 }
region beam { center = (3, 3, 0) um, radius = spot }

species Bright on membrane { radius = 3 nm, D = diffusion, color = "#2ca02c" }
species Bleached on membrane { radius = 3 nm, D = diffusion, color = "#555555" }

add density of Bright
at flash { convert Bright to Bleached in beam }

observe count signal { of = Bright, in = beam }
record trajectory { every = 0.5 s, of = Bleached }
run { until = 12 s, every = 0.25 s }
