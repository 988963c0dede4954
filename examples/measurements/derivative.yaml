# A speed, from noisy positions at uneven times. The truth is 2·cos 2t.
data: { use: file, path: positions.csv }
forward: derivative
