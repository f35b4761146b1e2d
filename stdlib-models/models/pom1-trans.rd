# The Pom1 gradient of fission yeast, with molecules that phosphorylate each other.
#
# A microtubule carries Pom1 to the cell's pole, where a cluster strips its phosphates and puts
# it on the membrane. There two molecules that meet each gain one, and with six they fall off.
# More Pom1 means more meetings and a shorter gradient, which buffers it against the supply.
# Sokolowski and others, J. Chem. Phys. 150:054108 (2019).
param molecules = 480
param j = 100 /s     # how often the cluster, if it holds any, puts one on the membrane
param ku = 0.05 /s   # how fast the fully phosphorylated form leaves the membrane
param kpt = 1000 /s  # how fast a pair phosphorylates and parts
param cluster_radius = 50 nm
param settle = 30 s  # the profile is taken from then on

world { size = 10 um, boundary = (periodic, periodic, reflecting) }
plane membrane { z = 0 }
cylinder microtubule { from = (5, 5, 9.85) um, to = (5, 5, 0) um, radius = 25 nm }
disk pole on microtubule { at = end }

species Free { radius = 10 nm, D = 1.5 um^2/s }
species Carried on microtubule { radius = 10 nm, D = 0.05 um^2/s, drift = 0.5 um/s }
# Cluster[n] holds n molecules, and P[n] carries n phosphates.
species Cluster[0..molecules] on pole { radius = cluster_radius }
species P[0..6] on membrane { radius = 10 nm, D = 0.026 um^2/s }

reaction Free + microtubule -> Carried @ 10 um^2/s
for n in 1..molecules {
  reaction Carried + Cluster[n - 1] -> Cluster[n] @ inf
  reaction Cluster[n] -> Cluster[n - 1] + P[0] @ j
}
reaction P[6] -> Free @ ku

# Two that are both full have nothing to gain, and do not pair.
for a in 0..5, b in a..6 {
  species Pair[a, b] on membrane { radius = 10 nm, D = 0.026 um^2/s }
  reaction P[a] + P[b] -> Pair[a, b] @ 10 um^2/s
  reaction Pair[a, b] -> P[a + 1] + P[min(b + 1, 6)] @ kpt
}

add 1 of Cluster[0]
add molecules of Free

observe count bound { of = P + 2 Pair }
observe profile gradient {
  of = P + 2 Pair, start = settle, fit = exponential
  around = (5, 5, 0) um, from = cluster_radius + 10 nm, to = 5 um, bins = 100
}
observe map cortex { of = P + 2 Pair, bins = 50, start = settle }
record trajectory { every = 0.5 s }
run { until = 2 * settle, every = 0.1 s }
