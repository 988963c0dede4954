# Fluorescence lifetimes, from photon counts and the instrument's response. The truth is a peak at 3 ns.
data: { use: file, path: photons.csv }
forward: { use: lifetimes, response: response.csv, grid: { points: 40 } }
