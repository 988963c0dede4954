version: 1
constants:
  width: { value: 0.05, sigma: 0.01 }
data: { use: file, path: lines.csv, axes: x, value: first, missing: -9999, sigma: 0.01, likelihood: gaussian }
forward: { use: convolution, psf: "exp(-x^2/(2*width^2))", normalize: true }
regularizer: { use: auto, min: 0, assume: [smooth, spikes] }
quantities: { left: total(x < 0.5), centre: mean(x) }
peaks: true
report:
  title: Two lines
  labels: { y: Strength }
  limits: { x: [0.1, 0.9] }
  size: { width: 85, height: 60 }
