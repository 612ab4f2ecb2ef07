# What a fit says of rows.

predict.trimem <- function(object, newdata = NULL,
                           type = c("response", "component", "probability", "rows", "link", "class"),
                           offset = NULL, ...) {
  # "c" is short for "component", though "class" begins so too.
  type <- if (identical(type, "c")) "component" else match.arg(type)
  chkDots(...)
  if (type == "probability") warn_of_one_component(object)
  if (is.null(newdata)) {
    check_has_table(object)
    return(padded(object, of_type(object, object$rows, type)))
  }
  table <- new_table(object, newdata, offset)
  of_type(object, call_java("predict", table, object$file, plugins = object$plugins)$rows, type)
}

of_type <- function(object, rows, type) {
  if (type %in% c("response", "class") && !is_regression(object)) type <- "component"
  if (type %in% c("response", "link", "class") && is.null(rows[["predicted"]])) {
    stop("Model \"", object$model, "\" predicts no response.", call. = FALSE)
  }
  values <- switch(type,
    response = expected_response(object, rows),
    component = rows[["component"]],
    probability = if (is_multinomial(object)) chances(object, rows) else as.matrix(rows[is_probability(rows)]),
    rows = rows,
    link = linear_predictors(object, rows),
    class = likeliest_class(object, rows)
  )
  if (is.null(dim(values)) && .row_names_info(rows) > 0) stats::setNames(values, row.names(rows)) else values
}

is_probability <- function(rows) startsWith(names(rows), "probability_")

warn_of_one_component <- function(object) {
  if (family_of(object) == "binomial" && length(object$proportions) == 1) {
    warning(
      "type = \"probability\" gives the probability of the fit's one component, which is 1. ",
      "For the chance of the outcome, use type = \"response\".",
      call. = FALSE
    )
  }
}

# Rounding may carry a chance just past 1.
expected_response <- function(object, rows) {
  if (is_multinomial(object)) return(chances(object, rows))
  if (family_of(object) == "binomial") pmin(rows[["predicted"]], 1) else rows[["predicted"]]
}

chances <- function(object, rows) {
  classes <- classes_of(object)
  `colnames<-`(as.matrix(rows[paste0("p_", classes)]), classes)
}

likeliest_class <- function(object, rows) {
  classes <- classes_of(object)
  if (is.null(classes)) stop("The response has no classes. Use type = \"response\".", call. = FALSE)
  factor(if (is_multinomial(object)) rows[["predicted"]] else classes[1 + (rows[["predicted"]] > 0.5)], classes)
}

# The link of what each component expects, so with its curves, its offset and its allowance for NA.
linear_predictors <- function(object, rows) {
  if (is_multinomial(object)) {
    logs <- log(chances(object, rows))
    against <- object$result$state$response$classes[1]
    return((logs - logs[, against])[, colnames(logs) != against, drop = FALSE])
  }
  expected <- expectations(rows)
  links <- vapply(seq_len(ncol(expected)), function(k) link_of(object, k)(expected[, k]), expected[, 1])
  if (ncol(expected) == 1) return(c(links))
  matrix(links, nrow(rows), dimnames = list(rownames(expected), paste0("component_", seq_len(ncol(expected)))))
}

link_of <- function(object, component) {
  own <- object$result$components[[component]]
  censored <- !is.null(object$result$state$event)
  switch(family_of(object),
    gaussian = identity,
    binomial = function(chance) stats::qlogis(pmin(chance, 1 - .Machine$double.neg.eps)),
    poisson = , "negative-binomial" = , "zero-inflated-poisson" = , gamma = , tweedie = log,
    weibull = function(time) log(time) - if (censored) log(log(2)) / own$shape else lgamma(1 + 1 / own$shape),
    "log-normal" = function(time) log(time) - if (censored) 0 else own$sigma^2 / 2,
    stop("The link of family \"", family_of(object), "\" is not known to R.", call. = FALSE)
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

# If the new rows have a response, it is judged too.
new_table <- function(object, newdata, offset) {
  formula <- object$formula
  if (!is.null(formula) && is.matrix(newdata) && !is.null(colnames(newdata))) newdata <- as.data.frame(newdata)
  newdata <- in_time_units(newdata, object$time_units)
  if (is.null(offset)) offset <- eval(object$design$offset, if (is.list(newdata)) newdata, environment(formula))
  parts <- new_columns(object, newdata)
  table <- parts$table
  for (name in setdiff(intersect(object$design$added, names(newdata)), column_names(table))) {
    table <- with_column(table, name, newdata[[name]])
  }
  offset <- total_offset(parts$offset, offset)
  if (!is.null(offset)) {
    if (is.null(object$result$state$offset)) stop("The fit has no offset.", call. = FALSE)
    table <- with_column(table, object$result$state$offset, offset)
  }
  table <- with_response(table, object, newdata)
  # Java needs one column to count the rows by.
  if (length(table$blocks) == 0) with_column(table, "(row)", seq_len(table$rows)) else table
}

with_response <- function(table, object, newdata) {
  formula <- object$formula
  roles <- if (length(formula) == 3 && all(all.vars(formula[[2]]) %in% names(newdata))) {
    response_roles(eval(formula[[2]], newdata, environment(formula)), object$levels)
  }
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
