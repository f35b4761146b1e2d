# One receptor measures a concentration; ligands that rebind make it slow to forget.
#
# The receptor is occupied half of the time. Its intrinsic rates alone would make it forget its
# state in 2.3 ms, but a ligand that has just left mostly comes back, and it takes 18.8 ms.
# Kaizu and others, Biophys. J. 106:976 (2014).
param concentration = 0.4 uM
param side = 1 um

world { size = side, exclusion = reactive }

species Receptor, Bound { radius = 5 nm, D = 0 }
species Ligand { radius = 5 nm, D = 1 um^2/s }

reaction Receptor + Ligand <-> Bound @ 9.16639e-19 m^3/s, 220.8 /s

add 1 of Receptor at (side / 2, side / 2, side / 2)
add concentration of Ligand

record reactions
run { until = 5 s, every = 1 ms }
