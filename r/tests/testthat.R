library(testthat)
library(trimem)

test_check("trimem")
