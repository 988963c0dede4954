version: 1
data: { use: file, path: lines.csv, axes: x, each: true, missing: -9999, sigma: 0.01 }
forward:
  use: chain
  models:
    - { use: convolution, psf: "exp(-x^2/(2*0.03^2))", normalize: true }
    - { use: convolution, psf: "exp(-x^2/(2*0.04^2))", normalize: true }
regularizer: tikhonov
rule: { use: fixed, value: 0.05 }
quantities: { all: total(1) }
