world { size = 1 um }
run { until = 1 s }
include "includes.rd"
include "absent.rd"
include "notes.txt"
add unknown of Unknown
