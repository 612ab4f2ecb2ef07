# One peer's fit of a table, as its manual suggests.  usage: Rscript fit.R flexmix|glmnet|mclust TABLE COMPONENTS
arguments <- commandArgs(trailingOnly = TRUE)
suppressMessages(library(arguments[1], character.only = TRUE))
table <- read.csv(arguments[2], colClasses = "numeric")
components <- as.integer(arguments[3])
set.seed(1)

x <- as.matrix(table[-ncol(table)])
y <- table[[ncol(table)]]
filled <- function(cells) replace(cells, is.na(cells), median(cells, na.rm = TRUE))
fit <- switch(arguments[1],
  flexmix = flexmix(y ~ x, k = components,
                    model = FLXMRglmnet(adaptive = FALSE, foldid = sample(rep_len(1:10, length(y))))),
  glmnet = cv.glmnet(apply(x, 2, filled), y, relax = TRUE),
  mclust = Mclust(scale(table), G = components, modelNames = c("EEI", "VEI", "EVI", "VVI"), verbose = FALSE)
)
stopifnot(!is.null(fit))
