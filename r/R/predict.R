# What a fit says of rows.

predict.trimem <- function(object, newdata = NULL, type = c("response", "component", "probability", "rows"),
                           offset = NULL, ...) {
  type <- match.arg(type)
  chkDots(...)
  if (is.null(newdata)) {
    check_has_table(object)
    rows <- object$rows
  } else {
    rows <- call_java("predict", new_table(object, newdata, offset), object$file, plugins = object$plugins)$rows
  }
  if (type == "response" && !is_regression(object)) type <- "component"
  if (type == "response" && is.null(rows[["predicted"]])) {
    stop("Model \"", object$model, "\" predicts no response.", call. = FALSE)
  }
  row_names <- if (.row_names_info(rows) > 0) row.names(rows)
  switch(type,
    response = stats::setNames(rows[["predicted"]], row_names),
    component = stats::setNames(rows[["component"]], row_names),
    probability = as.matrix(rows[startsWith(names(rows), "probability_")]),
    rows = rows
  )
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

residuals.trimem <- function(object, ...) {
  if (!is_regression(object)) stop("Clusters have no residuals. See predict(fit, type = \"rows\").", call. = FALSE)
  expected <- fitted(object)
  observed(object) - expected
}

# The response that was fitted, as numbers.
observed <- function(object) {
  y <- table_column(object$table, object$result$response)
  if (is.numeric(y) || is.logical(y)) return(as.double(y))
  response <- object$result$state$response
  key <- if (isTRUE(response$any_case)) spelling_key else as.character
  match(key(y), key(c(response$baseline, response$level))) - 1
}

# What the spellings of a word share, as in Java's Spellings. Base R lacks NFKC, so of that only full width is undone.
spelling_key <- function(words) {
  narrow <- chartr(intToUtf8(c(0x3000, 0xff01:0xff5e)), intToUtf8(0x20:0x7e), enc2utf8(as.character(words)))
  gsub("(?<= ) |(?<=\\p{L})[.]$", "", tolower(narrow), perl = TRUE)
}

# If the new rows have a response, it is judged too.
new_table <- function(object, newdata, offset) {
  formula <- object$formula
  if (!is.null(formula) && is.matrix(newdata) && !is.null(colnames(newdata))) newdata <- as.data.frame(newdata)
  if (is.null(offset)) offset <- eval(object$design$offset, if (is.list(newdata)) newdata, environment(formula))
  parts <- new_columns(object, newdata)
  table <- parts$table
  offset <- total_offset(parts$offset, offset)
  if (!is.null(offset)) {
    if (is.null(object$result$state$offset)) stop("The fit has no offset.", call. = FALSE)
    table <- with_column(table, object$result$state$offset, offset)
  }
  if (length(formula) == 3 && all(all.vars(formula[[2]]) %in% names(newdata))) {
    y <- eval(formula[[2]], newdata, environment(formula))
    table <- with_column(table, object$result$response, as_response(y, object$levels))
  }
  table
}

# Java matches columns by name, so new rows get the names that the fitted ones had.
new_columns <- function(object, newdata) {
  if (!is.null(object$design$terms)) return(terms_parts(object$design$terms, newdata, object$design$levels))
  if (!is.null(object$formula) && is.data.frame(newdata)) {
    newdata <- as.data.frame(newdata)[!names(newdata) %in% object$result$response]
  }
  if (!is.null(colnames(newdata))) return(list(table = as_table(newdata)))
  if (NCOL(newdata) != length(object$columns)) {
    stop("newdata has no column names, so it must have all ", length(object$columns), " columns.", call. = FALSE)
  }
  list(table = as_table(newdata, object$columns))
}
