# The lines of a spectrum, from an instrument that blurs them. The truth is three, at 542, 549 and 566 nm.
data: { use: file, path: lines.csv }
forward: { use: convolution, psf: "exp(-(x/3)^2/2)", normalize: true }
