# y = 1 + 3a - 2b, among columns of noise, but for ten rows of garbage.
line_table <- function(rows = 200) {
  set.seed(1)
  table <- as.data.frame(matrix(rnorm(rows * 6), rows, dimnames = list(NULL, letters[1:6])))
  table$y <- 1 + 3 * table$a - 2 * table$b + rnorm(rows, sd = 0.1) + 30 * (seq_len(rows) <= 10)
  table
}

# The slope of a differs between the levels of g.
crossed_table <- function() {
  table <- line_table()[-(1:10), ]
  table$g <- factor(rep(c("u", "v", "w"), length.out = 190))
  table$site <- rep(c("north", "south"), each = 95)
  table$y <- table$y + 3 * table$a * (table$g == "v") - 2 * table$a * (table$g == "w")
  table
}

# Rows 1 to 120 and 121 to 200 differ in the first three columns.
cluster_matrix <- function() {
  set.seed(2)
  x <- matrix(rnorm(200 * 12), 200)
  x[121:200, 1:3] <- x[121:200, 1:3] + 7
  x
}

# Runs the command line that TRIMEM names.
command_line <- function(...) {
  testthat::skip_if(!nzchar(Sys.getenv("TRIMEM")), "TRIMEM names no command line")
  processx::run(Sys.getenv("TRIMEM"), c(...))$stdout
}

# Runs code with a new Java, which sees these variables.
with_new_java <- function(variables, code) {
  before <- Sys.getenv(names(variables), names = TRUE)
  on.exit(do.call(Sys.setenv, as.list(before)))
  do.call(Sys.setenv, as.list(variables))
  trimem:::end_java()
  code
}
