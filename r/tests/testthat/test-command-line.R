test_that("a real table gets the command line's result, and model files pass both ways", {
  files <- setNames(tempfile(c("table", "theirs", "ours", "rows")), c("table", "theirs", "ours", "rows"))
  write.csv(airquality, files[["table"]], row.names = FALSE)
  printed <- command_line(
    "fit", files[["table"]], "--model=missing", "--response=Ozone",
    "--out", files[["theirs"]], "--rows", files[["rows"]]
  )
  fit <- suppressMessages(trimem(Ozone ~ ., airquality))
  expect_identical(fit$text, printed)
  expect_identical(fit$result$provenance$version, format(packageVersion("trimem")))
  rows <- read.csv(files[["rows"]], colClasses = c(outlier = "logical", reason = "character"))
  expect_equal(fit$rows, rows[-1], tolerance = 1e-14)
  expect_identical(predict(read_trimem(files[["theirs"]]), airquality, "rows"), fit$rows)
  write_trimem(fit, files[["ours"]])
  predicted <- command_line("predict", files[["ours"]], files[["table"]])
  expect_identical(strsplit(predicted, "\n")[[1]], readLines(files[["rows"]]))
})

test_that("a damaged model file is refused under its own name", {
  file <- tempfile("mine")
  writeLines("{\"format\": 1", file)
  expect_error(read_trimem(file), basename(file))
})
