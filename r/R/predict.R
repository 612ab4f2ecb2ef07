# What a fit says of rows.

predict.trimem <- function(object, newdata = NULL, type = c("response", "component", "probability", "rows"),
                           offset = NULL, ...) {
  type <- match.arg(type)
  chkDots(...)
  if (is.null(newdata)) check_has_table(object)
  table <- if (is.null(newdata)) object$table else new_table(object, newdata, offset)
  rows <- if (is.null(newdata)) object$rows else call_java("predict", table, object$file, plugins = object$plugins)$rows
  if (type == "response" && !is_regression(object)) type <- "component"
  if (type == "response" && is.null(rows[["predicted"]])) {
    stop("Model \"", object$model, "\" predicts no response.", call. = FALSE)
  }
  row_names <- if (.row_names_info(rows) > 0) row.names(rows)
  switch(type,
    response = stats::setNames(expected_response(object, rows, table), row_names),
    component = stats::setNames(rows[["component"]], row_names),
    probability = as.matrix(rows[startsWith(names(rows), "probability_")]),
    rows = rows
  )
}

# Rounding may carry a chance just past 1.
expected_response <- function(object, rows, table) {
  expected <- rows[["predicted"]] / trials_of(object, table)
  is_chance <- identical(object$result$state$family, "binomial") && !is.null(object$table)
  if (is_chance) pmin(expected, 1) else expected
}

wild_cells <- function(object, newdata = NULL, offset = NULL) {
  if (is.null(newdata)) check_has_table(object)
  table <- if (is.null(newdata)) object$table else new_table(object, newdata, offset)
  reply <- call_java("cells", table, object$file, plugins = object$plugins)
  data.frame(
    row = as.integer(reply[["row"]]), column = as.character(reply[["column"]]),
    value = numbers(reply[["value"]]), expected = numbers(reply[["expected"]])
  )
}

fitted.trimem <- function(object, ...) predict(object)

# If the new rows have a response, it is judged too.
new_table <- function(object, newdata, offset) {
  formula <- object$formula
  if (!is.null(formula) && is.matrix(newdata) && !is.null(colnames(newdata))) newdata <- as.data.frame(newdata)
  newdata <- in_time_units(newdata, object$time_units)
  if (is.null(offset)) offset <- eval(object$design$offset, if (is.list(newdata)) newdata, environment(formula))
  parts <- new_columns(object, newdata)
  table <- parts$table
  offset <- total_offset(parts$offset, offset)
  if (!is.null(offset)) {
    if (is.null(object$result$state$offset)) stop("The fit has no offset.", call. = FALSE)
    table <- with_column(table, object$result$state$offset, offset)
  }
  with_response(table, object, newdata)
}

with_response <- function(table, object, newdata) {
  formula <- object$formula
  roles <- if (length(formula) == 3 && all(all.vars(formula[[2]]) %in% names(newdata))) {
    response_roles(eval(formula[[2]], newdata, environment(formula)), object$levels)
  }
  if (!is.null(object$roles[["trials"]]) && is.null(roles$trials)) roles$trials <- rep(1, table$rows)
  names <- c(list(response = object$result$response), object$roles)
  for (role in names(roles)) {
    if (!names[[role]] %in% column_names(table)) table <- with_column(table, names[[role]], roles[[role]])
  }
  table
}

# Java matches columns by name, so new rows get the names that the fitted ones had.
new_columns <- function(object, newdata) {
  if (!is.null(object$design$terms)) return(terms_parts(object$design, newdata))
  if (!is.null(object$formula) && is.data.frame(newdata)) {
    newdata <- as.data.frame(newdata)[!names(newdata) %in% object$result$response]
  }
  if (!is.null(colnames(newdata))) return(list(table = as_table(newdata)))
  if (NCOL(newdata) != length(object$columns)) {
    stop("newdata has no column names, so it must have all ", length(object$columns), " columns.", call. = FALSE)
  }
  list(table = as_table(newdata, object$columns))
}
