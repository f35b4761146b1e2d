# Every statement of the language; a size in µm.
param side = 2 um
param koff = 5 /s  # per bound receptor
param top = 2

world { size = side, boundary = (periodic, periodic, reflecting), exclusion = all }

plane membrane { z = 0, sides = front }
box nucleus { from = (0.1, 0.1, 0.5) um, to = (0.5, 0.5, 0.9) um, sides = outside }
for i in 0..1 {
  cylinder track[i] { from = (1 + i / 2, 1, 1.8) um, to = (1 + i / 2, 1, 0.4) um, radius = 12 nm }
}
disk tip on track { at = end }
region spot { center = (1, 1, 0) um, radius = 0.3 um }

species Ligand, Cargo, Größe { radius = 3 nm, D = 10 um^2/s }
species Receptor, P[0..top] on membrane {
  radius = 4 nm
  D = 0.1 um^2/s
  color = "#1f77b4"
}
species Moving on track { radius = 5 nm, D = 0.05 um^2/s, drift = -0.5 um/s }
species Parked on tip { radius = 5 nm }

reaction bind: Ligand + Receptor <-> P[0] @ 1e8 M^-1 s^-1, koff
reaction Cargo + track -> Moving @ 1 um^2/s
reaction Moving + tip -> Parked @ inf
reaction Parked -> Cargo @ 2 * koff
reaction 2 Cargo -> Größe @ effective 1e6 /M/s
reaction Größe -> 0 @ 1e-3 /s
for n in 0..top - 1 { reaction step: P[n] -> P[n + 1] @ (n + 1) /s }

add 20 /um^2 of Receptor
add 30 of Cargo outside nucleus
add 1 of Moving in track[1]
add 1 of Größe at (1.5, 0.5, 1.5) um
at 1 s {
  add 5 nM of Ligand
  remove P in spot
  convert Cargo to Ligand
  set step @ 0
}
stop when Cargo + 2 Größe <= 0

observe count receptors { of = Receptor + P, in = spot }
observe msd spread { of = Cargo }
observe profile height { of = Cargo, along = z, bins = 20, start = 1 s }
observe profile halo { of = P, around = (1, 1, 0) um, to = 1 um, fit = exponential }
observe map carpet { of = Receptor }
record trajectory { every = 20 ms, of = Moving + Parked }
record reactions
run { until = 5 s, every = 10 ms, seed = 1, runs = 2 }
