# Methods for the generics that broom uses. They are registered once the package generics is loaded.

# nolint start: object_name_linter.

# There is no p-value, which would ignore that the columns were chosen on these rows.
tidy.trimem <- function(x, conf.int = FALSE, conf.level = 0.95, exponentiate = FALSE, ...) {
  table <- estimate_table(x, conf.level)
  scaled <- c("estimate", "conf.low", "conf.high")
  if (exponentiate) table[scaled] <- exp(table[scaled])
  table$discovery <- sub("=.*", "", table$term) %in% unlist(x$discoveries$columns) |
    table$term %in% unlist(x$discoveries$columns)
  if (conf.int) table else table[!startsWith(names(table), "conf.")]
}

glance.trimem <- function(x, ...) {
  likelihood <- logLik(x)
  facts <- list(
    components = length(x$proportions), selected = length(x$selected), discoveries = nrow(x$discoveries),
    outliers = length(x$outliers), logLik = c(likelihood), df = attr(likelihood, "df"), nobs = nobs(x)
  )
  data.frame(c(facts, held.out = as.list(x$held_out)))
}

augment.trimem <- function(x, data = NULL, newdata = NULL, ...) {
  rows <- predict(x, newdata, type = "rows")
  base <- if (!is.null(newdata)) newdata else if (!is.null(data)) data else padded(x, fitted_frame(x))
  if (NROW(base) != nrow(rows)) stop("`data` must have the ", nrow(rows), " rows that were fitted.", call. = FALSE)
  added <- rows[intersect(c("predicted", "lower", "upper", "component", "outlier", "reason"), names(rows))]
  names(added) <- paste0(".", sub("predicted", "fitted", names(added)))
  if (is.null(newdata) && is.numeric(rows[["predicted"]])) added$.resid <- unname(residuals(x))
  cbind(as.data.frame(base), added)
}

# nolint end

# The response and the selected columns of the fitted rows.
fitted_frame <- function(object) {
  known <- object$result$state$columns$names
  used <- unique(known[known %in% c(object$selected, sub("=.*", "", object$selected))])
  names <- stats::setNames(nm = c(object$result$response, used))
  frame <- list2DF(lapply(names, table_column, table = object$table), object$table$rows)
  `row.names<-`(frame, if (.row_names_info(object$rows) > 0) row.names(object$rows))
}
