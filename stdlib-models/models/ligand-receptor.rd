# A ligand inside a closed cell binds receptors on its membrane, until a wash takes it away.
#
# Half of the receptors are bound when the free ligand is at Kd = koff / kon, here 83 nM or 50
# molecules in the cell. Receptors diffuse over all six faces and round their edges.
param ligands = 100
param receptors = 100
param kon = 0.1 um^3/s
param koff = 5 /s
param wash = 2 s

world { size = 1.2 um }
box cell { from = (0.1, 0.1, 0.1) um, to = (1.1, 1.1, 1.1) um, sides = inside }

species Ligand { radius = 3 nm, D = 2 um^2/s }
species Receptor, Bound on cell { radius = 4 nm, D = 0.05 um^2/s }

reaction Ligand + Receptor <-> Bound @ kon, koff

add ligands of Ligand in cell
add receptors of Receptor
# The free ligand goes; what was bound comes off and finds a new equilibrium.
at wash { remove Ligand }

record trajectory
run { until = 4 s, every = 20 ms }
