# The distribution of T₂ behind a train of NMR echoes. The truth has a total of 100, and a logarithmic mean of 30 ms.
data: { use: file, path: echoes.csv }
forward: relaxation
report: { title: A made-up rock, size: { width: 85, height: 65 } }
