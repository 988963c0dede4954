# The distance between two spin labels, from a DEER trace. The truth is 3.5 nm, with a depth of 0.3.
data: { use: file, path: deer.csv }
forward: { use: dipolar, grid: { points: 50 } }
