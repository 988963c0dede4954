# A map of T1 against T2 in a sandstone, from echo trains after 16 inversion-recovery delays.
# Files: T1IRT2.dat and acqu.par of example_data/spinsolve_txt/IRCPMG in github.com/aris-mav/NMRInversions.jl.
# Credit: Aristarchos Mavridis (doi:10.21105/joss.07745). MIT licence.
data: { use: file, path: data/berea-t1t2/T1IRT2.dat }
forward: { use: relaxation, kind: [inversion-recovery, decay] }
