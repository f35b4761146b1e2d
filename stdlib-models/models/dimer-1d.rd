# Reversible dimerisation of motors that run round a filament.
#
# See dimer-3d. Motors cannot pass each other, and meet a partner on either side, so at
# equilibrium each pair of monomers gives about 2 * kon / (koff * length) dimers.
param monomers = 20
param diffusion = 0.1 um^2/s
param kon = 2 * diffusion * monomers / 1 um
param koff = 100 /s

world { size = 1 um }
# It spans the periodic world, and so has no ends.
cylinder filament { from = (0, 0.5, 0.5) um, to = (1, 0.5, 0.5) um, radius = 12 nm }

species Monomer, Dimer on filament { radius = 5 nm, D = diffusion, drift = 1 um/s }

reaction 2 Monomer <-> Dimer @ kon, koff

add monomers of Monomer

record trajectory
run { until = 5 s, every = 20 ms }
