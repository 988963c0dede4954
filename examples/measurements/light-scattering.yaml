# The radii of particles in water, from the correlation of scattered light. The truth is a peak at 50 nm.
data: { use: file, path: correlation.csv }
forward:
  use: light-scattering
  wavelength: 632.8
  angle: 90
  temperature: 298.15
  viscosity: 0.89
  refractiveIndex: 1.33
