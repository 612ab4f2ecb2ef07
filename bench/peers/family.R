# Prints the seconds that a cross-validated lasso takes.  usage: Rscript family.R FAMILY TABLE
# The response is the last column or, for cox, the last two: the time and the event.
arguments <- commandArgs(trailingOnly = TRUE)
table <- as.matrix(read.csv(arguments[2], colClasses = "numeric"))
response <- ncol(table) - if (arguments[1] == "cox") 1:0 else 0
x <- table[, -response]
y <- table[, response]
if (arguments[1] == "cox") y <- survival::Surv(y[, 1], y[, 2])
invisible(loadNamespace("glmnet"))
set.seed(1)
cat(system.time(glmnet::cv.glmnet(x, y, family = arguments[1]))[["elapsed"]])
