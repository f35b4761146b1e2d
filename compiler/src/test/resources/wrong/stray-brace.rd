world { size = 1 um }
run { until = 1 s }
}
at 1 s {
