# The argument `na.action`. With none, rows that have NA stay in the fit.

# The `table` and the `roles` on the rows that it keeps, and its record of the `omitted` ones.
without_missing <- function(table, roles, na_action) {
  if (is.null(na_action)) return(list(table = table, roles = roles))
  cells <- c(lapply(table$blocks, `[[`, "cells"), lapply(roles, unclass))
  complete <- do.call(stats::complete.cases, Filter(Negate(is.null), unname(cells)))
  frame <- data.frame(complete = ifelse(complete, TRUE, NA), row.names = table$row_names)
  omitted <- attr(match.fun(na_action)(frame), "na.action")
  if (is.null(omitted)) return(list(table = table, roles = roles))
  if (!any(complete)) stop("`na.action` leaves no row to fit.", call. = FALSE)
  rows <- structure(seq_len(table$rows)[-omitted], among = table$rows)
  table$blocks <- lapply(table$blocks, function(block) list(names = block$names, cells = take_rows(block$cells, rows)))
  table$row_names <- row.names(frame)[rows]
  table$rows <- length(rows)
  list(table = table, roles = lapply(roles, take_rows, rows), omitted = omitted)
}

# Under na.exclude, results for the fitted rows get an NA in the place of each omitted one.
padded <- function(object, values) {
  omitted <- object$na.action
  if (!inherits(omitted, "exclude")) return(values)
  if (!is.data.frame(values)) return(stats::napredict(omitted, values))
  places <- stats::napredict(omitted, stats::setNames(seq_len(nrow(values)), row.names(values)))
  `row.names<-`(values[places, , drop = FALSE], names(places))
}
