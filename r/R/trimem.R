# Makes fits, and saves and opens them.

trimem <- function(x, ...) UseMethod("trimem")

trimem.formula <- function(formula, data = environment(formula), model = NULL, ..., weights = NULL, offset = NULL) {
  if (is.matrix(data)) data <- as.data.frame(data)
  if (isS4(data)) stop("A formula needs a data frame. Give a sparse matrix as in trimem(x, y).", call. = FALSE)
  parts <- formula_parts(formula, data)
  offset_call <- substitute(offset)
  roles <- list(
    response = parts$response,
    weights = eval(substitute(weights), data, environment(formula)),
    offset = total_offset(parts$offset, eval(offset_call, data, environment(formula)))
  )
  response_name <- if (length(formula) == 3) deparse1(formula[[2]])
  fit <- fit_table(parts$table, roles, response_name, model, list(...))
  fit$formula <- formula
  fit$design <- list(terms = parts$terms, levels = parts$levels, offset = offset_call)
  with_call(fit, match.call())
}

trimem.default <- function(x, y = NULL, model = NULL, ..., weights = NULL, offset = NULL) {
  fit <- fit_table(as_table(x), list(response = y, weights = weights, offset = offset), "y", model, list(...))
  with_call(fit, match.call())
}

# update() evaluates the call again, and can reach only the generic.
with_call <- function(fit, call) {
  call[[1]] <- quote(trimem)
  fit$call <- call
  fit
}

total_offset <- function(one, other) if (is.null(one)) other else if (is.null(other)) one else one + other

fit_table <- function(table, roles, response_name, model, options) {
  plugins <- options[["plugins"]]
  progress <- if (is.null(options[["progress"]])) interactive() else options[["progress"]]
  options[c("plugins", "progress")] <- NULL
  columns <- column_names(table)
  if (is.null(model)) model <- if (is.null(roles$response)) "gmm" else "missing"
  options <- c(list(model = model), options)
  levels <- if (is.factor(roles$response)) levels(droplevels(roles$response))
  roles$response <- as_response(roles$response, levels)
  wishes <- c(response = response_name, weights = "(weights)", offset = "(offset)")
  for (role in names(Filter(Negate(is.null), roles))) {
    options[[role]] <- free_name(table, wishes[[role]])
    table <- with_column(table, options[[role]], roles[[role]])
  }
  reply <- call_java("fit", table, options = options, plugins = absolute(plugins), progress = progress)
  fit <- new_fit(reply$model, reply$summary, plugins)
  fit$columns <- columns
  fit$rows <- reply$rows
  fit$table <- table
  fit$levels <- levels
  fit
}

# As in glm(), a factor's second level counts as 1. Java goes by the alphabet, so it gets numbers where that differs.
as_response <- function(y, levels) {
  reversed <- length(levels) == 2 && !identical(order(tolower(levels), levels, method = "radix"), 1:2)
  if (reversed) match(y, levels) - 1 else y
}

new_fit <- function(file, summary, plugins) {
  text <- rawToChar(file)
  Encoding(text) <- "UTF-8"
  result <- jsonlite::parse_json(text, simplifyVector = TRUE, simplifyDataFrame = FALSE, simplifyMatrix = FALSE)
  fit <- list(
    model = result$model,
    selected = as.character(result$selected),
    outliers = as.integer(result$outliers),
    proportions = vapply(result$components, `[[`, 0, "weight"),
    result = result,
    columns = unique(result$state$columns$names),
    file = file,
    text = summary,
    plugins = absolute(plugins)
  )
  structure(fit, class = "trimem")
}

read_trimem <- function(file, plugins = character()) {
  if (!utils::file_test("-f", file)) stop("There is no file ", file, ".", call. = FALSE)
  bytes <- read_bytes(file)
  # Java names the copy that it read.
  renamed <- function(damage) stop(sub("^.*?model[.]json", file, conditionMessage(damage), perl = TRUE), call. = FALSE)
  reply <- tryCatch(call_java("show", model = bytes), error = renamed)
  new_fit(bytes, reply$summary, plugins)
}

write_trimem <- function(object, file) {
  stopifnot(inherits(object, "trimem"))
  writeBin(object$file, file)
  invisible(object)
}

trimem_report <- function(object, file = tempfile("trimem-", fileext = ".html"), open = interactive()) {
  check_has_table(object)
  writeBin(call_java("report", object$table, object$file, plugins = object$plugins)$report, file)
  if (open) utils::browseURL(normalizePath(file))
  invisible(file)
}

check_has_table <- function(object) {
  stopifnot(inherits(object, "trimem"))
  if (is.null(object$table)) {
    stop("A model file does not hold the rows that were fitted. Give them to predict() as newdata.", call. = FALSE)
  }
}

is_regression <- function(object) !is.null(object$result$response)
