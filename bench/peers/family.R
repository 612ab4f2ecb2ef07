# Prints the seconds that a cross-validated lasso takes.  usage: Rscript family.R binomial|poisson TABLE
arguments <- commandArgs(trailingOnly = TRUE)
table <- as.matrix(read.csv(arguments[2], colClasses = "numeric"))
x <- table[, -ncol(table)]
invisible(loadNamespace("glmnet"))
set.seed(1)
cat(system.time(glmnet::cv.glmnet(x, table[, ncol(table)], family = arguments[1]))[["elapsed"]])
