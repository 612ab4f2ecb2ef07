java_process <- function() running[[as.character(Sys.getpid())]]

test_that("one Java serves every call, also after an error, and is replaced if it dies", {
  fit <- trimem(faithful)
  first <- java_process()
  expect_error(trimem(faithful, trim = 2))
  expect_identical(java_process()$get_pid(), first$get_pid())
  first$kill()
  expect_identical(predict(fit, faithful), fitted(fit))
})

test_that("an interrupt ends the fit, and the next one works", {
  skip_on_os("windows")
  trimem(faithful)
  busy <- java_process()
  sender <- processx::process$new("sh", c("-c", paste("sleep 1; kill -INT", Sys.getpid())))
  outcome <- tryCatch(trimem(cluster_matrix(), bootstrap = 1e5), interrupt = function(condition) "interrupted")
  sender$wait()
  expect_identical(outcome, "interrupted")
  expect_false(busy$is_alive())
  expect_s3_class(trimem(faithful), "trimem")
})

test_that("forked children fit with a Java of their own", {
  skip_on_os("windows")
  expected <- coef(trimem(faithful))
  parent <- java_process()
  children <- parallel::mclapply(1:2, function(i) coef(trimem(faithful)), mc.cores = 2)
  expect_identical(children, list(expected, expected))
  expect_true(parent$is_alive())
})

test_that("a Java that is missing, old or unable to start gets one line", {
  skip_on_os("windows")
  home <- tempfile()
  expect_error(with_new_java(c(JAVA_HOME = home), trimem(faithful)), "^Java was not found[^\n]*Install Java 17")
  dir.create(file.path(home, "bin"), recursive = TRUE)
  writeLines(c("#!/bin/sh", "echo 'java version \"1.8.0_402\"' >&2; exit 1"), file.path(home, "bin", "java"))
  Sys.chmod(file.path(home, "bin", "java"))
  expect_error(with_new_java(c(JAVA_HOME = home), trimem(faithful)), "Java 8, which is too old")
  expect_error(with_new_java(c(TRIMEM_JAVA_OPTS = "-Xmx1k"), trimem(faithful)), "heap")
})

test_that("the user's collector wins", {
  expect_s3_class(with_new_java(c(JAVA_TOOL_OPTIONS = "-XX:+UseSerialGC"), trimem(faithful)), "trimem")
})

test_that("a plugin's jar is loaded", {
  skip_if(!nzchar(Sys.getenv("TRIMEM_TEST_PLUGIN")), "TRIMEM_TEST_PLUGIN names no jar")
  fit <- trimem(
    y ~ ., line_table(),
    aggregator = "fenced-mean", set = c(aggregator.reach = 3), plugins = Sys.getenv("TRIMEM_TEST_PLUGIN")
  )
  expect_identical(fit$result$provenance$options[["aggregator.reach"]], "3")
})
