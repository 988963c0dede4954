version: 1
constants: { order: 0.5 }
data: { use: synthetic, truth: "x * (1 - x) * exp(2*x)" }
noise: { use: gaussian, level: 0.01, seed: 1 }
forward: { use: fractional-source, alpha: order, T: 1, points: 17 }
regularizer: tikhonov
rule: discrepancy
quantities: { centre: mean(x) }
sweep:
  constants.order: [0.3, 0.7]
repeats: 2
solutions: first
report: { title: Two orders }
