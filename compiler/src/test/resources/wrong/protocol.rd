world { size = 1 um }
run { until = 1 s }
species A, B, C { radius = 5 nm, D = 1 um^2/s }
reaction decay: A -> 0 @ 1 /s
add 2.5 of A
add -1 of A
add 1 M of A
add 20 /um^2 of A
add 5 nM of A at (0.5, 0.5, 0.5) um
remove A
at 0.5 { add 1 of A }
at 0.5 s {
  set decya @ 1 /s
  set decay @ 1 /s, 2 /s
  set decay @ 1 um
  species Late { radius = 5 nm, D = 0 }
}
for i in 0..2 { param k = i }
for i in 0..2.5 { add 1 of B }
for i in 0..1e12 { add k of Late }
stop when A > 5 nM
