# Made-up summary figures, to show the frailty adjustment. They describe no real study.
format: 1
title: Simulated summary figures, adjusted for survival bias
question: How far may survival bias have moved a hazard ratio measured among older people?
frailtyAdjustment:
  hazardRatio: {estimate: 0.80, lower: 0.70, upper: 0.91}
  twinRecurrence: {estimate: 1.15, lower: 1.11, upper: 1.19}
  survival: {estimate: 0.65, lower: 0.63, upper: 0.67}
  families:
    - {family: gamma}
    - {family: inverseGaussian}
    - {family: hougaard, m: -0.25}
    - {family: compoundPoisson, nonSusceptible: 0.05}
