# Makes fits, and saves and opens them.

# A formula that is named may stand anywhere, as in lm().
trimem <- function(x, ...) if ("formula" %in% ...names()) UseMethod("trimem", ~1) else UseMethod("trimem")

trimem.formula <- function(formula, data = environment(formula), model = NULL, ..., subset = NULL, weights = NULL,
                           offset = NULL, contrasts = NULL, na.action = NULL) { # nolint: object_name_linter.
  formula <- stats::as.formula(formula, parent.frame())
  if (is.matrix(data)) data <- as.data.frame(data)
  if (isS4(data)) stop("A formula needs a data frame. Give a sparse matrix as in trimem(x, y).", call. = FALSE)
  in_data <- function(expression) eval(expression, data, environment(formula))
  chosen <- in_data(substitute(subset))
  parts <- formula_parts(formula, data, chosen, contrasts)
  offset_call <- substitute(offset)
  roles <- list(
    response = if (length(formula) == 3) in_data(formula[[2]]),
    weights = in_data(substitute(weights)),
    offset = in_data(offset_call)
  )
  roles <- lapply(roles, take_rows, parts$rows)
  roles$offset <- total_offset(parts$offset, roles$offset)
  response_name <- if (length(formula) == 3) deparse1(formula[[2]])
  named <- with_named_columns(parts$table, list(...), data, parts$rows)
  kept <- without_missing(named$table, roles, na.action)
  fit <- fit_table(kept$table, kept$roles, response_name, model, named$options)
  fit$na.action <- kept$omitted
  fit$formula <- formula
  fit$design <- c(parts$design, list(offset = offset_call, added = named$added))
  fit$time_units <- time_units(data)
  with_call(fit, match.call())
}

trimem.default <- function(x, y = NULL, model = NULL, ..., subset = NULL, weights = NULL, offset = NULL) {
  rows <- subset_rows(subset, x)
  roles <- lapply(list(response = y, weights = weights, offset = offset), take_rows, rows)
  named <- with_named_columns(as_table(take_rows(x, rows)), list(...), NULL, rows)
  fit <- fit_table(named$table, roles, "y", model, named$options)
  fit$time_units <- time_units(x)
  with_call(fit, match.call())
}

# update() evaluates the call again, and can reach only the generic.
with_call <- function(fit, call) {
  call[[1]] <- quote(trimem)
  fit$call <- call
  fit
}

# update.formula() cannot take a column out of a dot that it has not seen expanded.
update.trimem <- function(object, formula., ...) { # nolint: object_name_linter.
  if (!missing(formula.) && "." %in% all.vars(object$formula[[length(object$formula)]])) {
    labels <- attr(object$design$terms, "term.labels")
    if (is.null(labels)) labels <- sprintf("`%s`", setdiff(object$columns, object$design$added))
    object$formula[[length(object$formula)]] <- str2lang(paste(c(labels, offset_terms(object)), collapse = " + "))
  }
  NextMethod()
}

offset_terms <- function(object) {
  terms <- object$design$terms
  vapply(as.list(attr(terms, "variables"))[attr(terms, "offset") + 1], deparse1, "")
}

total_offset <- function(one, other) if (is.null(one)) other else if (is.null(other)) one else one + other

fit_table <- function(table, roles, response_name, model, options) {
  plugins <- options[["plugins"]]
  progress <- if (is.null(options[["progress"]])) interactive() else options[["progress"]]
  options[c("plugins", "progress")] <- NULL
  columns <- setdiff(column_names(table), options[["subject"]])
  options$baseline <- as_baselines(options[["baseline"]], table)
  options <- c(list(model = model), options)
  levels <- if (is.factor(roles$response)) levels(droplevels(roles$response))
  roles <- Filter(Negate(is.null), c(roles[names(roles) != "response"], response_roles(roles$response, levels)))
  for (role in names(roles)) {
    options[[role]] <- free_name(table, if (role == "response") response_name else sprintf("(%s)", role))
    table <- with_column(table, options[[role]], roles[[role]])
  }
  reply <- call_java("fit", table, options = options, plugins = absolute(plugins), progress = progress)
  fit <- new_fit(reply$model, reply$summary, plugins)
  fit$columns <- columns
  fit$rows <- reply$rows
  fit$table <- table
  fit$levels <- levels
  fit$roles <- options[intersect(c("weights", "trials", "event"), names(options))]
  fit
}

new_fit <- function(file, summary, plugins) {
  text <- rawToChar(file)
  Encoding(text) <- "UTF-8"
  result <- jsonlite::parse_json(text, simplifyVector = TRUE, simplifyDataFrame = FALSE, simplifyMatrix = FALSE)
  fit <- list(
    model = result$model,
    selected = as.character(result$selected),
    outliers = as.integer(result$outliers),
    discoveries = list2DF(list(
      columns = lapply(result$discoveries, `[[`, "columns"),
      probability = vapply(result$discoveries, `[[`, 0, "probability")
    )),
    held_out = if (!is.null(result$heldOut)) numbers(result$heldOut[names(result$heldOut$withoutColumns)]),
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
