# The heat flux into a steel wall, from a thermocouple inside it. The data are made from the truth given here.
data: { use: synthetic, truth: "2e4 * exp(-((t - 40)/12)^2)" }
noise: { use: gaussian, sigma: 0.05, seed: 1 }
forward:
  use: heat-flux
  thickness: 0.01
  depth: 0.004
  conductivity: 15
  density: 7900
  heatCapacity: 480
  T: 100
  points: 201
