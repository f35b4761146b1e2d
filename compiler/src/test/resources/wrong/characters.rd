world { size = 1 um }
run { until = 1 s }
param a = 1,5 um
param b = 5. um
param c = 2 um;
param d = 3 % 2
species K' { radius = 5 nm, D = 0 }
species K★ { radius = 5 nm, D = 0 }
species K😀 { radius = 5 nm, D = 0 }
include "open.rd
param e = 1e999
// not a comment
add a * b * c * d * e of K
