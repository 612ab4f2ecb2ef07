# With no trimming and no selection, a fit is R's own.
exact <- function(...) suppressMessages(trimem(..., trim = 0, threshold = "none"))

trial <- function() {
  set.seed(3)
  table <- data.frame(
    dose = rnorm(240, 5), age = rnorm(240, 50, 10), patient = rep(1:60, each = 4),
    arm = factor(sample(c("placebo", "low", "high"), 240, TRUE, 1:3), c("placebo", "low", "high"))
  )
  table$cured <- factor(runif(240) < plogis(table$dose - 5 + (table$arm == "high")), labels = c("no", "cured"))
  table$cost <- rgamma(240, 4, 4 / exp(table$dose / 2))
  table
}

test_that("first levels as baselines give glm's estimates, covariance, intervals and predictions", {
  ours <- exact(cured ~ dose + age + arm, trial(), baseline = "first")
  theirs <- glm(cured ~ dose + age + arm, binomial, trial(), epsilon = 1e-12)
  names <- sub("=", "", names(coef(ours)))
  expect_setequal(names, names(coef(theirs)))
  expect_equal(unname(coef(ours)), unname(coef(theirs)[names]), tolerance = 1e-4)
  expect_equal(unname(vcov(ours)), unname(vcov(theirs)[names, names]), tolerance = 1e-3)
  expect_equal(unname(confint(ours, level = 0.9)), unname(confint.default(theirs, names, 0.9)), tolerance = 1e-3)
  expect_equal(predict(ours, type = "link"), unname(predict(theirs)), tolerance = 1e-4)
  expect_identical(predict(ours, type = "class"), factor(unname(predict(theirs) > 0), labels = c("no", "cured")))
})

test_that("the default baseline is the commonest level, and released abbreviations of types still work", {
  fit <- exact(cured ~ dose + arm, trial())
  expect_setequal(fit$selected, c("dose", "arm=low", "arm=placebo"))
  expect_identical(predict(fit, type = "c"), rep(1L, 240))
  expect_warning(chances <- predict(fit, type = "prob"), "type = \"response\"")
  expect_true(all(chances == 1))
})

test_that("named contrasts code a main effect as in lm", {
  contrasts <- list(arm = "contr.sum")
  ours <- exact(cost ~ dose + arm, trial(), contrasts = contrasts)
  theirs <- lm(cost ~ dose + arm, trial(), contrasts = contrasts)
  expect_equal(coef(ours)[names(coef(theirs))], coef(theirs), tolerance = 1e-5)
  expect_equal(unname(predict(ours, trial()[1:2, ])), unname(fitted(theirs)[1:2]), tolerance = 1e-5)
})

test_that("a gamma regression has glm's residuals", {
  ours <- exact(cost ~ dose, trial(), family = Gamma("log"))
  theirs <- glm(cost ~ dose, Gamma("log"), trial(), epsilon = 1e-12)
  for (type in c("response", "pearson", "deviance", "working")) {
    expect_equal(residuals(ours, type), unname(residuals(theirs, type)), tolerance = 1e-3)
  }
})

test_that("na.action omits, pads or fails as in lm", {
  theirs <- lm(Ozone ~ Solar.R + Wind, airquality, na.action = na.exclude)
  ours <- exact(Ozone ~ Solar.R + Wind, airquality, na.action = na.exclude)
  expect_equal(fitted(ours), fitted(theirs), tolerance = 1e-5)
  expect_equal(residuals(ours), residuals(theirs), tolerance = 1e-5)
  expect_identical(is.na(predict(ours, type = "rows")$predicted), unname(is.na(fitted(theirs))))
  expect_length(fitted(exact(Ozone ~ Solar.R + Wind, airquality, na.action = "na.omit")), 111)
  expect_error(exact(Ozone ~ Wind, airquality, na.action = na.fail), "missing values")
})

test_that("update takes a column out of a dot", {
  fit <- trimem(stack.loss ~ ., stackloss, trim = 0, threshold = "none")
  expect_setequal(update(fit, . ~ . - Air.Flow)$selected, c("Water.Temp", "Acid.Conc."))
  expect_identical(update(fit, subset = 1:15)$result$rows, 15L)
})

test_that("a Surv response gets survreg's fit", {
  skip_if_not_installed("survival")
  formula <- survival::Surv(time, status) ~ age + sex
  for (family in c("weibull", "log-normal")) {
    ours <- exact(formula, survival::lung, family = family)
    theirs <- survival::survreg(formula, survival::lung, dist = sub("-", "", family))
    expect_equal(c(logLik(ours)), c(logLik(theirs)), tolerance = 1e-6)
    expect_equal(unname(predict(ours, survival::lung, "link")), unname(predict(theirs, type = "lp")), tolerance = 1e-3)
    expect_equal(vcov(ours)[names(coef(theirs)), names(coef(theirs))], vcov(theirs)[1:3, 1:3], tolerance = 0.1)
  }
})

test_that("a factor of three levels is predicted by class, and drawn", {
  flowers <- transform(iris, Species = factor(Species, c("virginica", "setosa", "versicolor")))
  fit <- suppressMessages(trimem(Species ~ ., flowers))
  expect_identical(levels(predict(fit, type = "class")), levels(flowers$Species))
  expect_gt(mean(predict(fit, flowers[1:4], "class") == flowers$Species), 0.94)
  expect_identical(colnames(fitted(fit)), levels(flowers$Species))
  expect_equal(rowSums(residuals(fit)), rep(0, 150))
  expect_equal(predict(fit, type = "link")[, "virginica"], log(fitted(fit)[, "virginica"] / fitted(fit)[, "setosa"]))
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  expect_no_error(plot(fit))
})

test_that("gating and subjects may be columns that the formula lacks", {
  table <- trial()
  table$age <- rep(rnorm(60, 50, 10), each = 4)
  table$y <- ifelse(table$age + rep(rnorm(60, sd = 3), each = 4) > 50, 2, -2) * table$dose + rnorm(240)
  fit <- suppressMessages(trimem(y ~ dose, table, components = 2, gating = ~age, subject = "patient"))
  expect_identical(fit$selected, "dose")
  expect_true(all(tapply(predict(fit, type = "component"), table$patient, sd) == 0))
  expect_equal(predict(fit, data.frame(dose = 5, age = c(20, 80))), c(-10, 10), tolerance = 0.05)
})

test_that("a response alone is a mixture", {
  fit <- exact(waiting ~ 1, faithful, components = 2)
  expect_equal(c(logLik(fit)), -1034.0, tolerance = 1e-4)
  expect_identical(attr(logLik(fit), "df"), 5)
})

test_that("tidy, glance and augment give the fit as frames", {
  skip_if_not_installed("generics")
  table <- line_table()
  fit <- suppressMessages(trimem(y ~ ., table, folds = 3))
  tidied <- generics::tidy(fit, conf.int = TRUE)
  expect_identical(tidied$term[tidied$discovery], c("a", "b"))
  expect_true(all(tidied$conf.low < c(1, 3, -2) + 0.01 & tidied$conf.high > c(1, 3, -2) - 0.01))
  expect_identical(generics::glance(fit)[c("outliers", "nobs")], data.frame(outliers = 10L, nobs = 190L))
  expect_identical(generics::glance(fit)$held.out.explained, fit$held_out[["explained"]])
  augmented <- generics::augment(fit)
  expect_equal(augmented$.fitted + augmented$.resid, table$y)
  expect_identical(which(startsWith(augmented$.reason, "y = ")), 1:10)
  expect_identical(nrow(generics::augment(fit, newdata = table[1:3, ])), 3L)
})
