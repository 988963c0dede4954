# The speeds of electrons detached from O2-, from a velocity-map image.
# File: examples/data/O2-ANU1024.txt.bz2 in github.com/PyAbel/PyAbel, saved as one array with numpy.savez.
# Credit: the PyAbel team; measured at the Australian National University (doi:10.1063/1.3493349). MIT licence.
data: { use: file, path: data/O2-ANU1024.npz }
forward: { use: abel, center: [512, 512] }
