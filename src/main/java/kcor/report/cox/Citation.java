package kcor.report.cox;

import java.util.Optional;
import kcor.method.cox.TimeWeight;

/** The works that the weighted Cox report may cite. */
enum Citation {
  DOBLER(
      "Dobler, Beyersmann and Pauly 2017",
      "Dobler D, Beyersmann J, Pauly M. Non-strange weird resampling for complex survival data. Biometrika 2017;104(3):699–711."),
  EFRON(
      "Efron 1977",
      "Efron B. The efficiency of Cox’s likelihood function for censored data. Journal of the American Statistical Association 1977;72(359):557–565."),
  FLEMING(
      "Fleming and Harrington 1991",
      "Fleming TR, Harrington DP. Counting Processes and Survival Analysis. Wiley, 1991."),
  GRAMBSCH(
      "Grambsch and Therneau 1994",
      "Grambsch PM, Therneau TM. Proportional hazards tests and diagnostics based on weighted residuals. Biometrika 1994;81(3):515–526."),
  KAPLAN(
      "Kaplan and Meier 1958",
      "Kaplan EL, Meier P. Nonparametric estimation from incomplete observations. Journal of the American Statistical Association 1958;53(282):457–481."),
  LEON(
      "León, Lin and Anderson 2020",
      "León LF, Lin R, Anderson KM. On weighted log-rank combination tests and companion Cox model estimators. Statistics in Biosciences 2020. doi:10.1007/s12561-020-09276-1."),
  LIN(
      "Lin 1991",
      "Lin DY. Goodness-of-fit analysis for the Cox regression model based on a class of parameter estimators. Journal of the American Statistical Association 1991;86(415):725–728."),
  MAGIRR(
      "Magirr and Burman 2019",
      "Magirr D, Burman C-F. Modestly weighted logrank tests. Statistics in Medicine 2019;38(20):3782–3790."),
  PARZEN(
      "Parzen, Wei and Ying 1997",
      "Parzen MI, Wei LJ, Ying Z. Simultaneous confidence intervals for the difference of two survival functions. Scandinavian Journal of Statistics 1997."),
  ROBINS(
      "Robins, Hernán and Brumback 2000",
      "Robins JM, Hernán MA, Brumback B. Marginal structural models and causal inference in epidemiology. Epidemiology 2000;11(5):550–560."),
  ROYSTON(
      "Royston and Parmar 2013",
      "Royston P, Parmar MKB. Restricted mean survival time: an alternative to the hazard ratio for the design and analysis of randomized trials with a time-to-event outcome. BMC Medical Research Methodology 2013;13:152."),
  SASIENI(
      "Sasieni 1993",
      "Sasieni P. Maximum weighted partial likelihood estimators for the Cox model. Journal of the American Statistical Association 1993;88(421):144–152."),
  SCHEMPER(
      "Schemper, Wakounig and Heinze 2009",
      "Schemper M, Wakounig S, Heinze G. The estimation of average hazard ratios by weighted Cox regression. Statistics in Medicine 2009;28(19):2473–2489."),
  XU(
      "Xu and O’Quigley 2000",
      "Xu R, O’Quigley J. Estimating average regression effect under non-proportional hazards. Biostatistics 2000;1:423–439.");

  private final String inText;
  private final String reference;

  Citation(String inText, String reference) {
    this.inText = inText;
    this.reference = reference;
  }

  /** Where a weight comes from. A step needs no source. */
  static Optional<Citation> of(TimeWeight weight) {
    if (weight instanceof TimeWeight.FlemingHarrington) {
      return Optional.of(FLEMING);
    } else if (weight instanceof TimeWeight.MagirrBurman) {
      return Optional.of(MAGIRR);
    } else if (weight instanceof TimeWeight.Schemper) {
      return Optional.of(SCHEMPER);
    }
    return weight instanceof TimeWeight.XuOquigley ? Optional.of(XU) : Optional.empty();
  }

  String inText() {
    return inText;
  }

  String reference() {
    return reference;
  }
}
