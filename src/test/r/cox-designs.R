# Reference answers for strata, delayed entry and ties, from R's survival package.
# Run from the repository's root: Rscript src/test/r/cox-designs.R
# It simulates a cohort, and writes it beside the answers that CoxDesignsTest expects. Each answer
# is named by its JSON pointer under weightedCox in results.json.
library(survival)
folder <- "src/test/resources/kcor/reference"

set.seed(1, kind = "Mersenne-Twister", normal.kind = "Inversion", sample.kind = "Rejection")
n <- 300
people <- data.frame(id = 1:n, site = sample(c("north", "south", "west"), n, TRUE),
                     age = round(rnorm(n, 60, 8)), sampling = sample(c(1, 1.5, 4), n, TRUE),
                     frequency = sample(c(1, 2, 30), n, TRUE, c(0.7, 0.25, 0.05)))
people$arm <- rbinom(n, 1, plogis((people$age - 60) / 10))
people$site[people$arm == 1][1:8] <- "island" # A stratum with one arm.
rate <- 0.05 * 0.65^people$arm * ifelse(people$site == "north", 1.8, 1)
people$entry <- ifelse(runif(n) < 0.4, 0, sample(1:10, n, TRUE))
lifetime <- people$entry + ceiling(rexp(n, rate))
people$time <- pmin(lifetime, people$entry + sample(8:40, n, TRUE))
people$event <- as.integer(lifetime == people$time)

# The same people as start-stop rows. Every fifth is out of sight from month 12 to month 15.
stays <- survSplit(Surv(entry, time, event) ~ ., people, cut = c(6, 12, 15))
stays <- stays[!(stays$id %% 5 == 0 & stays$entry == 12 & stays$time == 15), names(people)]
write.csv(people, file.path(folder, "cox-designs-people.csv"), row.names = FALSE, quote = FALSE)
write.csv(stays, file.path(folder, "cox-designs-stays.csv"), row.names = FALSE, quote = FALSE)

# One stratum's risk sets at each month, and the time weights in the order of the test's protocol.
months <- function(rows) {
  t <- seq_len(max(rows$time))
  total <- function(keep) sapply(t, function(u) sum(rows$w[keep(u)]))
  y <- total(function(u) rows$entry < u & u <= rows$time)
  y1 <- total(function(u) rows$entry < u & u <= rows$time & rows$arm == 1)
  d <- total(function(u) rows$time == u & rows$event == 1)
  d1 <- total(function(u) rows$time == u & rows$event == 1 & rows$arm == 1)
  goesOn <- paste(rows$id, rows$time) %in% paste(rows$id, rows$entry)
  lost <- total(function(u) rows$time == u & rows$event == 0 & !goesOn)
  before <- function(gone) cumprod(c(1, 1 - gone / pmax(y, 1e-9)))[t]
  s <- before(d)
  data.frame(stratum = rows$stratum[1], time = t, y, y1, d, d1, w1 = 1, w2 = s, w3 = 1 - s,
             w4 = 1 / pmax(s, s[10]), w5 = ifelse(t <= 8, 1, 3), w6 = s / before(lost), w7 = s / y)
}

# A time weight is a case weight that is the same for a whole risk set, so coxph can fit it.
estimate <- function(rows, sets, column, ties, robust) {
  sets$tw <- sets[[column]]
  sets <- sets[sets$d > 0 & sets$y1 > 0 & sets$y1 < sets$y - 1e-9 & sets$tw > 0, ]
  cut <- survSplit(Surv(entry, time, event) ~ ., rows, cut = seq_len(max(rows$time)))
  cut <- merge(cut, sets[c("stratum", "time", "tw")])
  cut <- cut[order(cut$stratum, cut$time, -cut$event), ] # The order of R's residuals.
  cut$riskSet <- match(paste(cut$stratum, cut$time), paste(sets$stratum, sets$time))
  fit <- coxph(Surv(entry, time, event) ~ arm + strata(riskSet), cut, weights = w * tw, ties = ties,
               robust = FALSE, model = TRUE, control = coxph.control(eps = 1e-11))
  information <- as.vector(coxph.detail(fit)$imat)
  terms <- residuals(fit, "schoenfeld", weighted = FALSE) * with(cut, (w * tw)[event == 1])
  resampled <- sqrt(sum(terms^2)) / sum(information)
  answers <- c(`hazardRatio/estimate` = exp(fit$coefficients[[1]]), resampledSe = resampled)
  if (robust) return(answers)
  p <- sets$y1 / sets$y
  tieFactor <- function(total) pmax(0, 1 - (sets$d - 1) / pmax(total - 1, 1))
  z <- -sum(sets$tw * (sets$d1 - p * sets$d)) /
    sqrt(sum(sets$tw^2 * p * (1 - p) * sets$d * tieFactor(sets$y)))
  kept <- if (ties == "efron") 1 else tieFactor(sets$y + (answers[[1]] - 1) * sets$y1)
  c(answers, z = z, se = sqrt(sum(sets$tw * information * kept)) / sum(information))
}

curve <- function(rows, arm, robust) {
  own <- rows[rows$arm == arm, ]
  fit <- survfit(Surv(entry, time, event) ~ 1, own, weights = w, id = id, robust = robust,
                 influence = robust, conf.type = "log-log")
  at <- summary(fit, times = 14)
  mean <- summary(fit, rmean = 24)$table
  se <- mean[["se(rmean)"]]
  if (robust) {
    widths <- diff(pmin(c(fit$time, Inf), 24))
    stopifnot(all.equal(sqrt(colSums(fit$influence.surv^2)), fit$std.err, check.attributes = FALSE))
    se <- sqrt(sum((fit$influence.surv %*% widths)^2))
  }
  area <- sum(c(1, fit$surv) * diff(pmin(c(0, fit$time, Inf), 24)))
  setNames(c(length(unique(own$id)), sum(own$event), mean[["median"]],
             sum(own$entry < 14 & own$time >= 14), at$surv, at$lower, at$upper, area, se),
           sprintf(c("arms/%d/subjects", "arms/%d/events", "arms/%d/median/estimate",
                     "survivalAt/0/atRisk/%d", "survivalAt/0/survival/%d/estimate",
                     "survivalAt/0/survival/%d/lower", "survivalAt/0/survival/%d/upper",
                     "rmst/arms/%d/estimate", "rmst/arms/%d/se"), arm))
}

answers <- function(ties, stratified, late, weights) {
  rows <- if (late) stays else transform(people, entry = 0)
  rows$stratum <- if (stratified) rows$site else "all"
  rows$w <- if (weights == "sampling") rows$sampling else 1
  if (weights == "frequency") {
    copy <- sequence(rows$frequency)
    rows <- rows[rep(seq_len(nrow(rows)), rows$frequency), ]
    rows$id <- 100 * rows$id + copy
  } else if (weights == "propensity") {
    p <- predict(glm(arm ~ age, binomial, people, epsilon = 1e-14), rows, type = "response")
    rows$w <- ifelse(rows$arm == 1, mean(people$arm) / p, mean(1 - people$arm) / (1 - p))
  }
  robust <- weights %in% c("sampling", "propensity")
  sets <- do.call(rbind, lapply(split(rows, rows$stratum), months))
  found <- c(curve(rows, 0, robust), curve(rows, 1, robust))
  for (j in 1:7) {
    one <- estimate(rows, sets, paste0("w", j), ties, robust)
    found <- c(found, setNames(one, sprintf("estimates/%d/%s", j - 1, names(one))))
  }
  plain <- function(some) {
    coxph(Surv(entry, time, event) ~ arm + strata(stratum), some, weights = w, ties = ties,
          robust = FALSE, model = TRUE, control = coxph.control(eps = 1e-11))
  }
  fit <- plain(rows)
  stopifnot(all.equal(exp(fit$coefficients[[1]]), found[["estimates/0/hazardRatio/estimate"]]))
  if (!robust) {
    stopifnot(ties == "breslow" || isTRUE(all.equal(sqrt(fit$var[1]), found[["estimates/0/se"]])))
    found["proportionalHazards"] <- cox.zph(fit)$table["arm", "p"]
  }
  if (stratified) {
    found["strata/listed/1/hazardRatio/estimate"] <- exp(coef(plain(rows[rows$site == "north", ])))
  }
  data.frame(ties, stratified, late, weights, pointer = names(found), value = signif(found, 9))
}

write.csv(rbind(answers("efron", FALSE, FALSE, "none"),
                answers("efron", TRUE, FALSE, "none"),
                answers("breslow", TRUE, TRUE, "none"),
                answers("efron", TRUE, TRUE, "none"),
                answers("efron", FALSE, TRUE, "frequency"),
                answers("efron", TRUE, TRUE, "sampling"),
                answers("breslow", FALSE, TRUE, "propensity")),
          file.path(folder, "cox-designs.csv"), row.names = FALSE, quote = FALSE)
