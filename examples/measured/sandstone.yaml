# The distribution of T2 relaxation times in a sandstone, from an NMR echo train: an inverse Laplace transform.
# File: example_data/geospec_txt/CPMG_bunter.txt in github.com/aris-mav/NMRInversions.jl.
# Credit: Aristarchos Mavridis (doi:10.21105/joss.07745). MIT licence.
data: { use: file, path: data/CPMG_bunter.txt }
forward: { use: relaxation, kind: decay }
report: { labels: { x: T₂ (ms) } }
