# A plan, tried on simulated cohorts before there are data. Its sizes and hazards are made up.
format: 1
title: "Simulated plan: can these cohorts show a 20% rise in mortality?"
question: Would this protocol find a rise of 20% in the first half year, or invent one where there is none?
kcor:
  enrollment: [2021-24]
  birthYears: {from: 1930, to: 1949, band: 10}
  comparisons:
    - {numerator: Exposed, denominator: Unexposed}
  quietWindow: {from: 2022-24, to: 2024-16}
  horizon: 2021-52
  estimand: anchored
  controls:
    operatingCharacteristics:
      effect: {multiplier: 1.2, to: 2021-52}
      assumed:
        - {band: 1930, group: Unexposed, size: 40000, k: 0.003, theta: 1}
        - {band: 1930, group: Exposed, size: 80000, k: 0.002, theta: 0.5}
        - {band: 1940, group: Unexposed, size: 100000, k: 0.001, theta: 2}
        - {band: 1940, group: Exposed, size: 300000, k: 0.0006, theta: 0.5}
