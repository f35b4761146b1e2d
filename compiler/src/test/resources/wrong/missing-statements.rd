param side = 1 um
