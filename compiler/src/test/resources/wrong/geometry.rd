world { size = 2 um, boundary = reflecting }
run { until = 1 s }
plane floor { z = 0.5 um }
plane wall { x = 1 um }
plane high { z = 3 um }
box cell { from = (0.1, 0.1, 0.1) um, to = (0.8, 0.8, 0.8) um }
box flat { from = (1.1, 1.1, 1.1) um, to = (1.5, 1.5, 1.1) um }
plane skew { corner = (0.1, 1, 1.5) um, u = (0.3, 0, 0) um, v = (0.1, 0.3, 0) um }
cylinder spear { from = (1.5, 0.5, 0.2) um, to = (1.5, 0.5, 1.8) um, radius = 12 nm }
cylinder track { from = (1.2, 1.5, 1) um, to = (1.8, 1.5, 1) um, radius = 12 nm }
cylinder across { from = (1.5, 1.2, 1) um, to = (1.5, 1.8, 1) um, radius = 12 nm }
cylinder rod { from = (1.2, 1.9, 1.5) um, to = (1.8, 1.9, 1.5) um, radius = 12 nm }
disk far on rod { at = 5 um }
disk site on rod { at = 0.1 um }
disk twin on rod { at = 0.1 um }
