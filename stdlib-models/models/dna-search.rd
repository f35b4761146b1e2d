# A transcription factor finds its site by sliding and hopping on DNA.
#
# The factor sticks anywhere on the DNA, slides some tens of base pairs and falls off. It knows
# its site only while it slides, and may pass over it. Each run ends when the site is found, so
# the mean of Docked is the chance to have found it by then. Try --sweep sliding=0.005um^2/s,0.05um^2/s.
# The mechanism is that of Berg, Winter and von Hippel, Biochemistry 20:6929 (1981).
param side = 0.3 um  # the DNA is this long: about 900 base pairs
param sliding = 0.05 um^2/s
param kon = 10 um^2/s
param koff = 500 /s
param recognition = 50 um/s

world { size = side }
cylinder dna { from = (0, side / 2, side / 2), to = (side, side / 2, side / 2), radius = 1 nm }
disk operator on dna { at = side / 2 }

species Free { radius = 3 nm, D = 3 um^2/s }
species Sliding on dna { radius = 3 nm, D = sliding }
species Docked on operator { radius = 3 nm }

reaction Free + dna <-> Sliding @ kon, koff
reaction Sliding + operator -> Docked @ recognition

add 1 of Free
stop when Docked == 1

run { until = 1.5 s, every = 10 ms, runs = 1000 }
