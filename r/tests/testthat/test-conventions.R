quietly <- function(code) suppressWarnings(suppressMessages(code))

test_that("a fit keeps the contrasts of the option, of a factor, and of the call", {
  table <- crossed_table()
  before <- options(contrasts = c("contr.sum", "contr.poly"))
  by_option <- quietly(trimem(y ~ g * a + b, table))
  options(before)
  by_call <- quietly(trimem(y ~ g * a + b, table, contrasts = list(g = "contr.helmert")))
  own <- table
  contrasts(own$g) <- contr.sum(3)
  by_factor <- quietly(trimem(y ~ g * a + b, own))
  for (fit in list(by_option, by_call, by_factor)) {
    expect_true("g1:a" %in% fit$selected)
    expect_equal(predict(fit, table), fitted(fit))
  }
})

test_that("one new row will do beside an interaction", {
  table <- crossed_table()
  fit <- quietly(trimem(y ~ g * a + b + site, table))
  expect_equal(predict(fit, table[7, ]), fitted(fit)[7])
})

test_that("the response is dropped from the right, with a warning", {
  table <- line_table()
  expected <- coef(trimem(y ~ a + b, table))
  for (formula in c(y ~ a + b + y, y ~ y + a + b + a:y)) {
    expect_warning(fit <- trimem(formula, table), "also on the right")
    expect_identical(coef(fit), expected)
  }
  expect_warning(fit <- trimem(I(2 * y) ~ I(2 * y) + a + offset(b), table), "also on the right")
  expect_identical(fit$selected, "a")
  expect_identical(fit$result$state$offset, "(offset)")
})

test_that("residuals of each type are those of glm", {
  table <- line_table()
  table$w <- rep(1:2, 100)
  responses <- list(
    gaussian = table$a + rnorm(200), binomial = rbinom(200, 1, plogis(table$a)), poisson = rpois(200, exp(table$a))
  )
  for (family in names(responses)) {
    table$y <- responses[[family]]
    fit <- quietly(trimem(y ~ a, table, family = family, weights = w, trim = 0))
    peer <- glm(y ~ a, family, table, weights = w)
    for (type in c("response", "pearson", "deviance", "working")) {
      expect_equal(residuals(fit, type), unname(residuals(peer, type)), tolerance = 1e-3)
    }
  }
  expect_error(residuals(fit, "partial"), "pearson")
})

test_that("a negative binomial's residuals use its theta", {
  table <- line_table()
  y <- table$y <- rnbinom(200, size = 2, mu = exp(1 + table$a))
  fit <- quietly(trimem(y ~ a, table, family = "negative-binomial", trim = 0))
  mu <- fitted(fit)
  theta <- fit$result$components[[1]]$theta
  expect_equal(residuals(fit, "pearson"), (y - mu) / sqrt(mu + mu^2 / theta))
  deviance <- 2 * (y * log(pmax(y, 1) / mu) - (y + theta) * log((y + theta) / (mu + theta)))
  expect_equal(residuals(fit, "deviance")^2, deviance)
})

test_that("a subset chooses the rows that lm chooses", {
  table <- crossed_table()
  table$w <- rep(1:2, 95)
  table$c[3] <- NA
  formula <- y ~ g * a + b + offset(d)
  fit <- quietly(trimem(formula, table, subset = c > 0 & g != "u", weights = w, trim = 0, sparsity = 4))
  peer <- lm(formula, table, subset = c > 0 & g != "u", weights = w)
  expect_equal(fitted(fit), fitted(peer), tolerance = 1e-4)
  expected <- coef(trimem(y ~ a + b, table[-(1:50), ]))
  expect_identical(coef(trimem(y ~ a + b, table, subset = -(1:50))), expected)
  expect_identical(coef(trimem(y ~ a + b, table, subset = rownames(table)[-(1:50)])), expected)
  expect_identical(coef(trimem(as.matrix(table[1:2]), table$y, subset = 51:190)), expected)
  expect_error(trimem(y ~ a, table, subset = a > 100), "no row")
  expect_error(trimem(y ~ a, table, subset = 1:500), "`subset`")
})

test_that("named arguments may come in any order", {
  table <- line_table()
  expected <- coef(trimem(y ~ a + b, table))
  expect_identical(coef(trimem(data = table, formula = y ~ a + b)), expected)
  expect_identical(coef(trimem(model = "missing", formula = "y ~ a + b", table)), expected)
  expect_identical(coef(trimem(table, formula = y ~ a + b)), expected)
  expect_identical(coef(trimem(y = table$y, x = table[1:2])), expected)
})

test_that("a difftime is a number of the fit's units, whichever new rows have", {
  table <- line_table()[-(1:10), ]
  table$stay <- as.difftime(sample(60, 190, TRUE), units = "days")
  table$y <- as.difftime(table$y + as.numeric(table$stay) / 5, units = "mins")
  fit <- trimem(y ~ a + b + stay, table)
  expect_equal(coef(fit)[["stay"]], 0.2, tolerance = 0.01)
  units(table$stay) <- "hours"
  units(table$y) <- "secs"
  expect_equal(predict(fit, table, "rows"), fit$rows)
})

test_that("a response of two columns gives its trials or its event", {
  expect_identical(response_roles(cbind(c(1, 0), c(2, 5)), NULL), list(response = c(1, 0), trials = c(3, 5)))
  times <- structure(cbind(time = c(4, 9), status = c(1, 0)), type = "right", class = "Surv")
  expect_identical(response_roles(times, NULL), list(response = c(4, 9), event = c(1, 0)))
  expect_error(response_roles(structure(times, type = "interval"), NULL), "on the right")
})

test_that("successes and failures are fitted as glm does", {
  table <- line_table()
  table$n <- rep(3:12, 20)
  table$s <- rbinom(200, table$n, plogis(table$a))
  fit <- quietly(trimem(cbind(s, n - s) ~ a, table, family = binomial, trim = 0))
  peer <- glm(cbind(s, n - s) ~ a, binomial, table)
  expect_equal(coef(fit), coef(peer), tolerance = 1e-3)
  expect_equal(predict(fit, table), unname(fitted(peer)), tolerance = 1e-3)
  expect_equal(predict(fit, table["a"]), unname(fitted(peer)), tolerance = 1e-3)
  expect_equal(residuals(fit, "pearson"), unname(residuals(peer, "pearson")), tolerance = 1e-3)
})
