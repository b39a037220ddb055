# Reference answers for the shipped simulated examples, from the formulas in docs/kcor.md and
# docs/weighted-cox.md, with R's own fitting. It shares no code with the product.
#
#   Rscript src/test/r/reference.R      (from the repository's root)
#
# ReferenceAnswersTest compares results.json with what this writes. Each row names a place in
# results.json and the value that belongs there.

library(survival)

YEAR <- 365.25 / 7
SKIP <- 2
ANCHOR <- SKIP:(SKIP + 3)
HORIZON <- 80 # 2022-W52, from an enrollment in 2021-W24
AGEING <- 0.085
WINTER <- 24:40 # 2021-W48 to 2022-W12
BANDS <- c("1930", "1940", "1950")

# Series run from week 0.
at <- function(series, weeks) series[weeks + 1]

read_cohort <- function(counts, band, group, hazard) {
  rows <- counts[counts$Dose == group & (band == "all" | counts$YearOfBirth == band), ]
  N <- as.vector(tapply(rows$Alive, rows$ISOweekDied, sum))
  D <- as.vector(tapply(rows$Dead, rows$ISOweekDied, sum))
  h <- if (hazard == "exact") -log(1 - D / N) else -log((1 - 1.5 * D / N) / (1 - 0.5 * D / N))
  t <- seq_along(N) - 1
  list(t = t, N = N, D = D, h = h, H = cumsum(ifelse(t >= SKIP, h, 0)))
}

normalize <- function(H, theta) if (theta == 0) H else expm1(theta * H) / theta

precisely <- glm.control(epsilon = 1e-13, maxit = 100)

# The standard error is scaled by the root of the Pearson dispersion, where that is above 1.
dispersion <- function(model) max(1, sum(residuals(model, "pearson")^2) / df.residual(model))
coefficient <- function(model, name) {
  c(coef(model)[[name]], sqrt(vcov(model)[name, name] * dispersion(model)))
}

# The three fits. Each gives its fields of results.json, and H0.

fit_cumulative <- function(cohort, weeks, study) {
  H <- at(cohort$H, weeks)
  line <- lm(H ~ 0 + weeks)
  if (sum(residuals(line) * weeks^2) >= 0) {
    fields <- list(k = coef(line)[[1]], theta = 0, rmse = sqrt(mean(residuals(line)^2)))
  } else {
    # With b = theta * k the model is linear in 1 / theta, so a search over b gives the start.
    given <- function(log_b) lm(H ~ 0 + log1p(exp(log_b) * weeks))
    log_b <- optimize(function(log_b) deviance(given(log_b)), c(-12, 0), tol = 0.01)$minimum
    theta <- 1 / coef(given(log_b))[[1]]
    curve <- deriv(~ log(1 + theta * k * t) / theta, c("k", "theta"), function(t, k, theta) NULL)
    model <- nls(H ~ curve(weeks, k, theta), start = list(k = exp(log_b) / theta, theta = theta),
                 control = nls.control(tol = 1e-6))
    fields <- c(as.list(coef(model)), rmse = sqrt(mean(residuals(model)^2)))
  }
  list(fields = fields, H0 = normalize(cohort$H, fields$theta))
}

fit_window <- function(cohort, weeks, study) {
  D <- at(cohort$D, weeks)
  before <- at(cohort$H, weeks - 1)
  known <- log(at(cohort$N, weeks) - D / 2) + AGEING * weeks / YEAR
  turn <- 2 * pi * weeks / YEAR
  terms <- if (length(weeks) >= 78) D ~ before + cos(turn) + sin(turn) else D ~ before
  model <- glm(terms, poisson, offset = known, control = precisely)
  slope <- coefficient(model, "before")
  list(fields = list(k = exp(coef(model)[[1]]), theta = -slope[1], thetaSe = slope[2]),
       H0 = normalize(cohort$H, -slope[1]))
}

fit_kcor7 <- function(cohort, weeks, study) {
  h <- cohort$h[cohort$t >= SKIP]
  s <- seq_along(h) - 1
  fitted <- weeks - SKIP
  anchor <- ANCHOR - SKIP
  k <- mean(at(h * exp(-AGEING / 52 * s), anchor))
  g <- k * exp(AGEING / 52 * s)
  G <- cumsum(g) - g
  best <- function(W, offset) {
    # The root of the gradient of the sum of squares is more exact than a search for its least.
    x <- at(G + offset, W)
    gradient <- function(theta) {
      model <- at(g, W) / (1 + theta * x)
      sum((at(h, W) - model) * model * x / (1 + theta * x))
    }
    if (gradient(0) >= 0) 0 else uniroot(gradient, c(0, 100), tol = 1e-14)$root
  }
  starts <- fitted[c(FALSE, diff(fitted) > 1)]
  steps <- function(theta) {
    R <- Reduce(function(R, h) R + h * (1 + theta * R), h, 0, accumulate = TRUE)
    diff(c(0, at(R, starts - 1) - at(G, starts - 1)))
  }
  theta <- best(fitted[fitted < min(starts, Inf)], 0)
  status <- if (any(steps(theta) <= 0)) "negative_offset" else "not_converged"
  for (round in 1:25) {
    if (status != "not_converged") break
    delta <- pmax(steps(theta), 0)
    previous <- theta
    theta <- best(union(fitted, anchor), vapply(s, function(s) sum(delta[starts <= s]), 0))
    if (abs(theta - previous) < 1e-8) status <- "ok"
  }
  if (status != "ok") theta <- 0
  H0 <- normalize(cohort$H, theta)
  if (!is.null(study$alpha) && theta > 1e-10) {
    H0 <- correct_wave(H0, c(rep(0, SKIP), g), theta, study$alpha)
  }
  list(fields = list(k = k, theta = theta, status = status), H0 = H0)
}

correct_wave <- function(H0, g, theta, alpha) {
  wave <- at(H0, WINTER)
  v <- theta / (1 + theta * wave)
  factor <- exp(alpha * log(v) + lgamma(alpha + 1 / v) - lgamma(1 / v))
  B <- wave[1] + cumsum(c(0, at(g, WINTER[-1])))
  C <- H0
  C[WINTER + 1] <- ifelse(wave > B, B + (wave - B) / factor, wave)
  C <- cummax(C)
  after <- seq_along(H0) - 1 > max(WINTER)
  C[after] <- H0[after] + at(C - H0, max(WINTER))
  C
}

# What is common to the fits.

scaled_time <- function(weeks) (weeks - min(weeks)) / diff(range(weeks)) - 0.5
exposure <- function(cohort, weeks) at(cohort$N * exp(-cohort$fields$theta * cohort$H), weeks)

cohort_trend <- function(cohort, weeks) {
  x <- scaled_time(weeks)
  model <- glm(at(cohort$D, weeks) ~ x, poisson, offset = log(exposure(cohort, weeks)),
               control = precisely)
  setNames(as.list(coefficient(model, "x")), c("trend", "trendSe"))
}

pair_trend <- function(top, bottom, weeks) {
  x <- scaled_time(weeks)
  model <- glm(cbind(at(top$D, weeks), at(bottom$D, weeks)) ~ x, binomial,
               offset = log(exposure(top, weeks) / exposure(bottom, weeks)), control = precisely)
  setNames(as.list(coefficient(model, "x")), c("driftSlope", "driftSe"))
}

risk <- function(cohort) {
  weeks <- 0:HORIZON
  people <- c(at(cohort$D, weeks), at(cohort$N - cohort$D, HORIZON))
  curve <- survfit(Surv(c(weeks, HORIZON + 1), c(weeks >= 0, FALSE)) ~ 1, weights = people,
                   robust = FALSE, conf.type = "log-log")
  end <- summary(curve, times = HORIZON)
  list(`risk/estimate` = 1 - end$surv, `risk/lower` = 1 - end$upper, `risk/upper` = 1 - end$lower)
}

ratios <- function(top, bottom, weeks) {
  of_both <- function(value) value(top) / value(bottom)
  periods <- list(anchor = ANCHOR, between = (max(ANCHOR) + 1):(min(weeks) - 1), window = weeks,
                  Winter = WINTER)
  level <- sapply(periods, function(W) of_both(function(each) sum(at(diff(c(0, each$H0)), W))))
  crude <- sapply(periods, function(W) of_both(function(each) sum(at(each$D, W)) / sum(at(each$N, W))))
  plain <- of_both(function(each) at(each$H0, HORIZON))
  c(`ratio/estimate` = plain,
    `anchored/estimate` = plain / of_both(function(each) at(each$H0, max(ANCHOR))),
    `windowReferenced/estimate` = plain / level[["window"]],
    `referenceCheck/levelShift/estimate` = level[["window"]] / level[["anchor"]],
    setNames(level, sprintf("periods/%d/normalized/estimate", 0:3)),
    setNames(crude, sprintf("periods/%d/crude", 0:3)))
}

rows <- function(study, place, fields) {
  printed <- vapply(fields, function(value) {
    if (is.character(value)) value else sprintf("%.7g", value)
  }, "")
  data.frame(study = study, path = paste0(place, "/", names(fields)), value = printed)
}

kcor_rows <- function(study) {
  name <- paste(study$example, study$name)
  counts <- read.csv(sprintf("reports/examples/%s.csv", study$example))
  weeks <- study$weeks
  out <- list()
  logs <- list()
  weights <- c()
  for (i in 0:3) {
    band <- c(BANDS, "all")[i + 1]
    pair <- lapply(0:1, function(group) {
      cohort <- read_cohort(counts, band, group, study$hazard)
      cohort <- c(cohort, study$fit(cohort, weeks, study))
      trend <- if (identical(study$fit, fit_cumulative)) cohort_trend(cohort, weeks)
      cohort$fields <- c(cohort$fields, trend, risk(cohort))
      cohort
    })
    estimates <- ratios(pair[[2]], pair[[1]], weeks)
    difference <- 1000 * (pair[[2]]$fields$`risk/estimate` - pair[[1]]$fields$`risk/estimate`)
    out <- c(out, list(
      rows(name, paste0("/kcor/fits/", 2 * i), pair[[1]]$fields),
      rows(name, paste0("/kcor/fits/", 2 * i + 1), pair[[2]]$fields),
      rows(name, paste0("/kcor/comparisons/", i),
           c(as.list(estimates), `riskDifference/estimate` = difference,
             pair_trend(pair[[2]], pair[[1]], weeks)))))
    if (band != "all") {
      logs[[band]] <- log(estimates)
      weights[band] <- sum(at(pair[[1]]$D + pair[[2]]$D, ANCHOR))
    }
  }
  pooled <- exp(drop(do.call(cbind, logs) %*% weights) / sum(weights))
  do.call(rbind, c(out, list(rows(name, "/kcor/comparisons/4", as.list(pooled)))))
}

# The trial has no tied event times, so Breslow's and Efron's rules agree.
cox_rows <- function() {
  trial <- read.csv("reports/examples/late-separation.csv")
  trial$treated <- as.integer(trial$arm == "treatment")
  deaths <- trial[trial$event == 1, ]
  stopifnot(!anyDuplicated(deaths$months))
  outcome <- Surv(months, event) ~ treated
  pooled <- survfit(Surv(months, event) ~ 1, trial)
  km <- function(before) stepfun(pooled$time, c(1, pooled$surv), right = before)
  S <- km(before = TRUE)(deaths$months)
  at_risk <- function(arm) sapply(deaths$months, function(t) sum(trial$months[trial$treated == arm] >= t))
  odds <- at_risk(1) / at_risk(0)
  both <- odds > 0 & is.finite(odds)
  # Which arm each death falls in is a logistic regression with the partial likelihood's score.
  weighted <- function(w) {
    model <- glm(deaths$treated ~ 1, quasibinomial, weights = w, offset = log(odds),
                 subset = both, control = precisely)
    list(`hazardRatio/estimate` = exp(coef(model)[[1]]))
  }
  log_rank <- function(rho) {
    test <- survdiff(outcome, trial, rho = rho)
    list(z = (test$exp[2] - test$obs[2]) / sqrt(test$var[2, 2]))
  }
  cox <- summary(coxph(outcome, trial, control = coxph.control(eps = 1e-11)))
  estimates <- list(
    c(setNames(as.list(cox$conf.int[c(1, 3, 4)]), paste0("hazardRatio/", c("estimate", "lower", "upper"))),
      se = cox$coefficients[[3]], log_rank(0)),
    weighted(1 - S), c(weighted(S), log_rank(1)), weighted(S * (1 - S)),
    weighted(1 / pmax(S, km(before = FALSE)(12))), weighted(as.numeric(deaths$months > 6)))
  arms <- survfit(outcome, trial, conf.type = "log-log")
  means <- summary(arms, rmean = 36)$table
  years <- summary(arms, times = c(6, 12, 24, 36))
  name <- "late-separation"
  rbind(
    do.call(rbind, lapply(0:5, function(i) rows(name, paste0("/weightedCox/estimates/", i), estimates[[i + 1]]))),
    do.call(rbind, lapply(0:1, function(arm) rows(name, paste0("/weightedCox/rmst/arms/", arm),
      list(estimate = means[arm + 1, "rmean"], se = means[arm + 1, "se(rmean)"])))),
    do.call(rbind, lapply(0:7, function(i) rows(name,
      sprintf("/weightedCox/survivalAt/%d/survival/%d", i %% 4, i %/% 4),
      list(estimate = years$surv[i + 1], lower = years$lower[i + 1], upper = years$upper[i + 1])))))
}

ONE_WINDOW <- 52:148 # 2022-W24 to 2024-W16
TWO_WINDOWS <- c(52:80, 100:148) # the same, without 2023-W01 to 2023-W19

study <- function(example, name, fit, hazard, weeks, alpha = NULL) {
  list(example = example, name = name, fit = fit, hazard = hazard, weeks = weeks, alpha = alpha)
}

studies <- list(
  study("kcor-example", "cumulative", fit_cumulative, "midpoint", ONE_WINDOW),
  study("kcor-example", "cumulative two-windows", fit_cumulative, "midpoint", TWO_WINDOWS),
  study("kcor-example", "window", fit_window, "midpoint", ONE_WINDOW),
  study("kcor-example", "window two-windows", fit_window, "midpoint", TWO_WINDOWS),
  study("kcor-example", "kcor7", fit_kcor7, "exact", ONE_WINDOW),
  study("kcor-example", "kcor7 wave", fit_kcor7, "exact", ONE_WINDOW, alpha = 1.18),
  study("kcor-example", "kcor7 two-windows", fit_kcor7, "exact", TWO_WINDOWS),
  study("fading-advantage", "cumulative", fit_cumulative, "midpoint", ONE_WINDOW),
  study("fading-advantage", "window", fit_window, "midpoint", ONE_WINDOW))

answers <- rbind(do.call(rbind, lapply(studies, kcor_rows)), cox_rows())
write.csv(answers, "src/test/resources/kcor/reference/examples.csv", quote = FALSE, row.names = FALSE)
