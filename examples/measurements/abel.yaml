# The radial profile of a flame, from half of its projection. The truth is r²·exp(−r²).
data: { use: file, path: projection.csv }
forward: abel
