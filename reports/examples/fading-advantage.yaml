# Simulated data: the true curve is known. See docs/validation.md.
format: 1
title: "Simulated data: an early advantage that fades"
question: Do depletion-neutralized cumulative hazards differ between the two simulated groups?
data:
  source: "Simulated, not real people. No effect, in three birth bands; the exposed start healthier, and that advantage halves every 26 weeks. Made by: kcor simulate fading-example --seed 42"
  layout: counts
  labels: {0: Unexposed, 1: Exposed}
kcor:
  enrollment: [2021-24]
  birthYears: {from: 1930, to: 1959, band: 10}
  comparisons:
    - {numerator: 1, denominator: 0}
  quietWindow:
    from: 2022-24
    to: 2024-16
    justification: The scenario fixes this window.
  skipWeeks: 2
  anchorWeeks: 4
  horizon: 2022-52
  estimand: anchored
  controls:
    ageShift:
      - {group: 0, numerator: 1940, denominator: 1930}
    randomSplit:
      - {band: 1930, group: 0}
