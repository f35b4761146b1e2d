# Motors land on a microtubule, walk to its plus end and queue up there.
#
# The end holds them until they fall off. A lone motor would stay within D / speed = 40 nm
# of it; several cannot pass each other, and form a jam. See the profile in queue.csv.
param motors = 15
param speed = 0.5 um/s
param koff = 0.3 /s

world { size = (2, 1, 1) um, boundary = reflecting }
cylinder microtubule { from = (0.2, 0.5, 0.5) um, to = (1.8, 0.5, 0.5) um, radius = 12.5 nm }
region plus_end { center = (1.8, 0.5, 0.5) um, radius = 0.2 um }

species Free { radius = 4 nm, D = 2 um^2/s }
species Walking on microtubule { radius = 4 nm, D = 0.02 um^2/s, drift = speed }

reaction Free + microtubule <-> Walking @ 1 um^2/s, koff

add motors of Free

observe count at_tip { of = Walking, in = plus_end }
observe profile queue { of = Walking, along = x, from = 0.2 um, to = 1.8 um, bins = 40, start = 5 s }
record trajectory
run { until = 25 s, every = 0.1 s }
