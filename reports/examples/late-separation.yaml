# Simulated data: the true hazard ratio is known. See docs/weighted-cox.md.
format: 1
title: "Simulated data: a trial whose curves separate late"
question: Does survival differ between the two simulated arms, and when?
data:
  source: "Simulated, not real people. The true hazard ratio is 1 for 6 months, then 0.6. Made by: kcor simulate late-separation --seed 42"
  layout: survival
  columns: {time: months, event: event, arm: arm}
  eventValue: 1
  reference: control
  timeUnit: months
  labels: {control: Control, treatment: Treatment}
weightedCox:
  ties: efron
  weights:
    - {scheme: fh, rho: 0, gamma: 0}
    - {scheme: fh, rho: 0, gamma: 1}
    - {scheme: fh, rho: 1, gamma: 0}
    - {scheme: fh, rho: 1, gamma: 1}
    - {scheme: mb, cutoff: 12}
    - {scheme: step, cutoff: 6, before: 0, after: 1}
  maxCombo: ["fh(0,0)", "fh(0,1)", "fh(1,0)", "fh(1,1)"]
  rmst: {horizon: 36}
  survivalAt: [6, 12, 24, 36]
uncertainty: {replicates: 10000, seed: 42}
