world { size = 1 um, volume = 1 fL, boundary = (periodc, sticky, "reflecting") }
world { size = 2 um }
run { every = 2 um, runs = 2.5, seed = 0.5 }
species A { raduis = 5 nm, D = 1 um^2/s }
species B { radius = 5e-9, D = 1 um/s, mass = 2 }
species C { radius = 5 nm, radius = 6 nm, color = red }
plane P { sides = both }
plane Q { x = 0, y = 0 }
box cell on P { from = 0, to = (1, 1, 1) um }
cylinder track { from = 1 um, to = (1, 1, 1) }
disk tip { at = end }
region R { center = (0, 0, 0), to = (1, 1, 1) um }
observe cuont n { of = A }
observe profile p { of = A }
observe profile q { of = A, around = (0, 0, 0) }
record movie
record reactions { every = 1 s }
