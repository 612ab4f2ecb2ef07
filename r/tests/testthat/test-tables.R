test_that("a formula finds the line and the garbage", {
  fit <- trimem(y ~ ., line_table())
  expect_equal(coef(fit)[c("(Intercept)", "a", "b")], c("(Intercept)" = 1, a = 3, b = -2), tolerance = 0.03)
  expect_true(all(1:10 %in% fit$outliers))
})

test_that("a frame, a matrix and a formula give one fit", {
  table <- line_table()
  expected <- coef(trimem(y ~ ., table))
  expect_identical(coef(trimem(table[1:6], table$y)), expected)
  expect_identical(coef(trimem(as.matrix(table[1:6]), table$y)), expected)
  expect_identical(coef(with(table, trimem(y ~ a + b + c + d + e + f))), expected)
  expect_identical(coef(trimem(y ~ . - leak, cbind(table, leak = table$y))), expected)
})

test_that("a sparse matrix gives the fit of its dense form", {
  skip_if_not_installed("Matrix")
  x <- cluster_matrix()
  x[abs(x) < 0.3] <- 0
  x[5, 1] <- NA
  sparse <- Matrix::Matrix(x, sparse = TRUE)
  expect_s4_class(sparse, "dgCMatrix")
  fit <- trimem(sparse)
  expect_identical(fit$rows, trimem(x)$rows)
  expect_identical(predict(fit, methods::as(sparse, "TsparseMatrix")), fitted(fit))
})

test_that("factors and NA are fitted, and predicted", {
  table <- line_table()
  table$site <- factor(rep(c("north", "north", "s\u00fcd", "west"), 50))
  table$y <- table$y + 4 * (table$site == "west")
  table$site[15] <- NA
  table$a[20:25] <- NA
  expect_message(fit <- trimem(y ~ ., table), "site")
  expect_equal(coef(fit)[["site=west"]], 4, tolerance = 0.05)
  expect_equal(fit$result$rowsUsed, 200)
  expect_equal(predict(fit, data.frame(a = 0, b = 0, site = c("west", "s\u00fcd"))), c(5, 1), tolerance = 0.05)
})

test_that("with no trimming, terms and their predictions are those of lm", {
  table <- line_table()[-(1:10), ]
  table$g <- gl(2, 95, labels = c("u", "v"))
  formula <- I(y / 2) ~ poly(a, 2) + exp(c) + b * g
  fit <- suppressMessages(trimem(formula, table, trim = 0, sparsity = 6))
  peer <- lm(formula, table)
  new <- droplevels(table[1:4, ])
  expect_equal(predict(fit, new), predict(peer, new), tolerance = 1e-4)
  expect_equal(residuals(fit), residuals(peer), tolerance = 1e-3)
  expect_equal(attr(logLik(fit), "df"), attr(logLik(peer), "df"))
})

test_that("a dot stands for more columns than terms() can take", {
  table <- as.data.frame(matrix(0, 2, 20000))
  expect_identical(column_names(formula_parts(V1 ~ . - V2, table)$table), names(table)[-(1:2)])
})

test_that("a matrix of more cells than a chunk is written whole", {
  x <- matrix(seq_len(2 * chunk_cells + 2), ncol = 2)
  path <- tempfile()
  write_table(as_table(x), path)
  expect_identical(readBin(path, "double", length(x) + 1, endian = "little"), as.double(x))
})

test_that("weights count as repeated rows", {
  table <- line_table()[-(1:10), ]
  table$times <- rep(1:2, 95)
  fit <- trimem(y ~ a + b, table, weights = times, trim = 0)
  expect_equal(coef(fit)[c("(Intercept)", "a", "b")], coef(lm(y ~ a + b, table, weights = times)), tolerance = 1e-4)
})

test_that("counts with an offset are fitted as glm does", {
  table <- line_table()
  table$time <- runif(200, 1, 9)
  table$y <- rpois(200, table$time * exp(0.5 * table$a))
  peer <- glm(y ~ a + offset(log(time)), poisson, table)
  in_formula <- trimem(y ~ a + offset(log(time)), table, family = "poisson", trim = 0)
  in_call <- trimem(y ~ a, table, offset = log(time), family = poisson, trim = 0)
  expect_equal(coef(in_formula), coef(peer), tolerance = 1e-3)
  expect_equal(predict(in_formula, table[3:5, ]), predict(peer, table[3:5, ], "response"), tolerance = 1e-3)
  expect_identical(predict(in_call, table[3:5, ]), predict(in_formula, table[3:5, ]))
})

test_that("a factor's second level counts as 1, in any order", {
  table <- line_table()
  high <- runif(200) < plogis(2 * table$a)
  for (labels in list(c("no", "yes"), c("low", "high"))) {
    table$y <- factor(high, labels = labels)
    fit <- suppressMessages(trimem(y ~ a, table, trim = 0))
    peer <- glm(y ~ a, binomial, table)
    expect_equal(coef(fit), coef(peer), tolerance = 1e-3)
    expect_equal(residuals(fit), unname(residuals(peer, "response")), tolerance = 1e-3)
    expect_identical(predict(fit, table, "rows"), fit$rows)
  }
})

test_that("bad input gets one line that names the cause", {
  table <- line_table()
  expect_error(trimem(y ~ ., table, trim = 0.7), "`trim`")
  expect_error(trimem(y ~ ., table, colour = 1), "colour")
  expect_error(trimem(y ~ ., table, model = "mro"), "mro")
  expect_error(trimem(y ~ ., table, family = binomial("probit")), "usual link")
  expect_error(trimem(y ~ a - 1, table), "intercept")
  expect_error(trimem(table, 1:3), "200 rows")
  expect_error(trimem(table[0, ]), "empty")
  expect_error(trimem(letters), "matrix of numbers")
  expect_error(predict(trimem(y ~ ., table), table["b"]), "\"a\"")
})
