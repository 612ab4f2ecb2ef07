# Options that name columns, and the choice of baselines.

# Each may be given as names, or as a formula such as ~ age + sex.
column_options <- c("subject", "groups", "gating", "adjust", "keep", "common", "trials", "event")

# The `table` with the columns of `data` that options name and it lacks, the `options` as names, and those `added`.
with_named_columns <- function(table, options, data, rows) {
  given <- intersect(column_options, names(options))
  options[given] <- lapply(options[given], function(value) if (inherits(value, "formula")) all.vars(value) else value)
  if (length(options[["subject"]]) > 1) {
    name <- free_name(table, "(subject)")
    table <- with_column(table, name, take_rows(options[["subject"]], rows))
    options$subject <- name
  }
  added <- intersect(setdiff(unlist(options[given]), column_names(table)), if (is.list(data)) names(data))
  for (name in added) table <- with_column(table, name, take_rows(data[[name]], rows))
  # A gating column that the formula lacks is no predictor.
  only_gating <- setdiff(intersect(added, options[["gating"]]), c(options[["keep"]], options[["common"]]))
  if (length(only_gating) > 0) options$ignore <- c(options[["ignore"]], only_gating)
  list(table = table, options = options, added = added)
}

# The option for Java: each factor's first level, as treatment contrasts have it, or the levels that are named.
as_baselines <- function(baseline, table) {
  if (is.null(baseline) || !is.null(names(baseline))) return(baseline)
  if (match.arg(baseline, c("commonest", "first")) == "commonest") return(NULL)
  frames <- Filter(function(block) is.data.frame(block$cells), table$blocks)
  columns <- unlist(lapply(frames, function(block) stats::setNames(as.list(block$cells), block$names)), FALSE)
  words <- Filter(function(column) is.factor(column) || is.character(column), columns)
  unlist(lapply(words, function(column) utils::head(setdiff(levels(factor(column)), ""), 1)))
}
