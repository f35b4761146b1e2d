world { size = 1 um }
run { until = 1 s }
plane membrane { z = 0.5 um }
region spot { center = (0.5, 0.5, 0.5) um, radius = 0.1 um }
species Kinase, P[0..2] { radius = 5 nm, D = 1 um^2/s }
species Kinase { radius = 5 nm, D = 0 }
for i in 0..1 { species Twin { radius = 5 nm, D = 0 } }
species R on membarne { radius = 5 nm, D = 0 }
species S on spot { radius = 5 nm, D = 0 }
disk tip on membrane { at = end }
reaction Kinsae + Ghost -> P[3] @ 1 um^3/s
reaction P -> Kinase[1] @ 1 /s
reaction Kinase + spot -> R @ 1 um/s
add 1 of P[0..1]
add 1 of P[0.5]
add 1 of membrane
add 1 of Kinase in Kinase
observe count none { of = 0 }
stop when (-1) Kinase > 0
