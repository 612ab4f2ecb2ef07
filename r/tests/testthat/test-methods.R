test_that("clusters have means, components and probabilities", {
  fit <- trimem(cluster_matrix(), components = 1:3)
  expect_identical(fitted(fit), rep(1:2, c(120, 80)))
  expect_equal(fit$proportions, c(0.6, 0.4), tolerance = 0.03)
  expect_equal(coef(fit)["x1", ], c(component_1 = 0, component_2 = 7), tolerance = 0.1)
  expect_identical(max.col(predict(fit, cluster_matrix(), "probability")), fitted(fit))
  expect_output(print(fit), "2 clusters")
  expect_output(print(summary(fit)), "Component 2")
  expect_error(residuals(fit), "no residuals")
})

test_that("a mixture of regressions has a column of coefficients for each line", {
  table <- line_table()
  table$y <- rep(c(4, 4, -4), length.out = 200) * table$a + rnorm(200, sd = 0.1)
  fit <- trimem(y ~ ., table, model = "mor", components = 2)
  expect_equal(unname(coef(fit)["a", ]), c(4, -4), tolerance = 0.03)
  expect_identical(predict(fit, table, "rows"), fit$rows)
})

test_that("the summary and the likelihood are those of lm when nothing is trimmed", {
  table <- line_table()[-(1:10), ]
  fit <- trimem(y ~ a + b, table, trim = 0, bootstrap = 20)
  peer <- lm(y ~ a + b, table)
  estimates <- summary(fit)$coefficients[[1]]
  expect_equal(estimates["a", "Std. Error"] / coef(summary(peer))["a", "Std. Error"], 1, tolerance = 0.2)
  expect_true(estimates["a", "2.5 %"] < estimates["a", "97.5 %"])
  expect_equal(c(logLik(fit)), c(logLik(peer)), tolerance = 1e-3)
  expect_equal(nobs(fit), 190)
})

test_that("wild cells are listed", {
  table <- line_table()
  table$a[50] <- 1e4
  table$e[60] <- -Inf
  expect_message(fit <- trimem(y ~ ., table), "wild_cells()", fixed = TRUE)
  expect_equal(wild_cells(fit)[1:3], data.frame(row = c(50, 60), column = c("a", "e"), value = c(1e4, -Inf)))
  expect_identical(nrow(wild_cells(fit, table[100:200, ])), 0L)
})

test_that("update() refits, and a saved fit predicts", {
  table <- line_table()
  fit <- trimem(y ~ a + b, table)
  expect_identical(update(fit, . ~ . - b)$selected, "a")
  expect_identical(predict(unserialize(serialize(fit, NULL)), table), fitted(fit))
})

test_that("each plot spans the columns that it names", {
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  table <- line_table()
  limits <- function(fit) {
    plot(fit, xaxs = "i", yaxs = "i", xlab = "mine")
    graphics::par("usr")
  }
  expect_equal(limits(trimem(y ~ a, table)), c(range(table$a), range(table$y)))
  plane <- trimem(y ~ a + b, table)
  expect_equal(limits(plane), c(range(fitted(plane)), range(table$y)))
  clusters <- trimem(faithful, sparsity = 2)
  expect_equal(limits(clusters), c(vapply(faithful[clusters$selected], range, c(0, 0))))
})

test_that("the report is a page about the fit", {
  page <- readLines(trimem_report(trimem(faithful), open = FALSE), warn = FALSE)
  expect_match(page, "eruptions", all = FALSE)
  expect_match(page, "<html", all = FALSE)
})

test_that("residuals take the spellings of a word for one, as the fit does", {
  table <- line_table()
  yes <- rlogis(200) < 2 * table$a
  table$y <- ifelse(yes, "yes", "no")
  table$y[which(yes)[1:4]] <- c("Yes", "YES", "yes.", "\uff39es")
  table$y[which(!yes)[1]] <- "No"
  fit <- suppressMessages(trimem(y ~ a, table))
  expect_equal(residuals(fit), yes - fitted(fit))
})

test_that("a row with an empty word for its response has no residual", {
  table <- line_table()
  table$y <- c("", NA, ifelse(rlogis(200) < 2 * table$a, "yes", "no")[-(1:2)])
  fit <- suppressMessages(trimem(y ~ a, table))
  expect_equal(nobs(fit), 198)
  expect_identical(which(is.na(residuals(fit))), 1:2)
})
