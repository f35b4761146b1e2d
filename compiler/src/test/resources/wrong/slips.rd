world { size = 1 um, boundary = (periodic, reflecting) }
run { until = 1 s }
species A { radius = 5 nm, D = 1 um^2/s }
param um = 2 * um
param a = gamma(2)
param text = 'red'
frobnicate
region r { center = (1, 1, 1) um ) }
add 1 of A[1]
observe count n[0..1] { of = A }
stop when 1e12 A > 0
for i in 0.5..2 { add 1 of A }
at 0.5 s { set unheard @ 1 /s }
param bell = 1
