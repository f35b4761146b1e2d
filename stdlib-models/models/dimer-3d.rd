# Reversible dimerisation in the cytoplasm.
#
# One of three test cases, with dimer-2d and dimer-1d, from Sokolowski and others, "eGFRD in all
# dimensions", J. Chem. Phys. 150:054108 (2019). At equilibrium each pair of monomers
# gives kon / (koff * volume) dimers.
param monomers = 100
param diffusion = 10 um^2/s
param kon = 4 * pi * 10 nm * diffusion
param koff = 100 /s

world { size = 1 um }

species Monomer, Dimer { radius = 5 nm, D = diffusion }

reaction 2 Monomer <-> Dimer @ kon, koff

add monomers of Monomer

run { until = 0.5 s, every = 2 ms }
