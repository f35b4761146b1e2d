# MAPK double phosphorylation, where rebinding makes a distributive kinase processive.
#
# A kinase phosphorylates K twice and a phosphatase undoes it. An enzyme is inactive for a
# while after each step. If it recovers in a microsecond, it often catches the substrate that
# it has just released. Compare with --set recovery=10ms, where the two have drifted apart.
# Takahashi, Tanase-Nicola and ten Wolde, PNAS 107:2473 (2010). All rates are intrinsic.
param recovery = 1 us  # the half-life of an inactive enzyme
param volume = 1 fL
param diffusion = 1 um^2/s
param substrates = 120
param kinases = 30
param phosphatases = 30

world { volume = volume }

species K, Kp, Kpp { radius = 2.5 nm, D = diffusion }
species Kinase, Kinase_K, Kinase_Kp, Kinase_spent { radius = 2.5 nm, D = diffusion }
species Pase, Pase_Kpp, Pase_Kp, Pase_spent { radius = 2.5 nm, D = diffusion }

reaction Kinase + K <-> Kinase_K @ 0.027 /nM/s, 1.35 /s
reaction Kinase_K -> Kinase_spent + Kp @ 1.5 /s
reaction Kinase + Kp <-> Kinase_Kp @ 0.056 /nM/s, 1.73 /s
reaction Kinase_Kp -> Kinase_spent + Kpp @ 15 /s
reaction Kinase_spent -> Kinase @ ln(2) / recovery

reaction Pase + Kpp <-> Pase_Kpp @ 0.027 /nM/s, 1.35 /s
reaction Pase_Kpp -> Pase_spent + Kp @ 1.5 /s
reaction Pase + Kp <-> Pase_Kp @ 0.056 /nM/s, 1.73 /s
reaction Pase_Kp -> Pase_spent + K @ 15 /s
reaction Pase_spent -> Pase @ ln(2) / recovery

add substrates of K
add kinases of Kinase
add phosphatases of Pase

record trajectory { every = 0.1 s }
run { until = 20 s, every = 0.1 s }
