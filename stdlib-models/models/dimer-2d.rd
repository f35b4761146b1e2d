# Reversible dimerisation on a membrane.
#
# See dimer-3d. Binding is ten times the diffusion limit, which in a plane depends on the
# density. At equilibrium each pair of monomers gives kon / (koff * area) dimers.
param monomers = 100
param diffusion = 0.1 um^2/s
param kon = 10 * 4 * pi * diffusion / ln((1 um / 10 nm)^2 / monomers)
param koff = 100 /s

world { size = 1 um }
plane membrane { z = 0.5 um }

species Monomer, Dimer on membrane { radius = 5 nm, D = diffusion }

reaction 2 Monomer <-> Dimer @ kon, koff

add monomers of Monomer

record trajectory
run { until = 5 s, every = 20 ms }
