# Turns a formula and its data into a table. Factors stay whole, so that Java codes them as it does on the command line.

# The `table` of the right-hand side, the `response`, the `offset`, and the `terms` that new rows need, if any.
formula_parts <- function(formula, data) {
  columns <- if (is.data.frame(data)) plain_columns(formula, data)
  parts <- if (is.null(columns)) {
    terms_parts(stats::delete.response(stats::terms(formula, data = data)), data)
  } else {
    list(table = as_table(as.data.frame(data)[columns]))
  }
  if (length(formula) == 3) parts$response <- eval(formula[[2]], data, environment(formula))
  parts
}

# The columns of a formula that only adds and removes them, or else NULL. terms() cannot expand a dot into thousands.
plain_columns <- function(formula, data) {
  others <- names(data)[!names(data) %in% if (length(formula) == 3) all.vars(formula[[2]])]
  expand <- function(term) {
    if (identical(term, quote(.))) return(others)
    if (is.name(term)) return(if (as.character(term) %in% names(data)) as.character(term) else NA)
    if (length(term) != 3) return(NA)
    sides <- lapply(term[-1], expand)
    if (anyNA(unlist(sides))) return(NA)
    switch(deparse1(term[[1]]), "+" = union(sides[[1]], sides[[2]]), "-" = setdiff(sides[[1]], sides[[2]]), NA)
  }
  if (anyDuplicated(names(data))) {
    stop("Two columns are named \"", names(data)[anyDuplicated(names(data))], "\". Rename one.", call. = FALSE)
  }
  columns <- expand(formula[[length(formula)]])
  if (!anyNA(columns) && all(vapply(unclass(data)[columns], NCOL, 0) == 1)) columns
}

terms_parts <- function(terms, data, levels = NULL) {
  if (attr(terms, "intercept") == 0) stop("The fit has an intercept. Take - 1 out of the formula.", call. = FALSE)
  labels <- attr(terms, "term.labels")
  if (length(labels) == 0) stop("The formula has no column to fit.", call. = FALSE)
  frame <- stats::model.frame(terms, data, na.action = stats::na.pass, xlev = levels)
  uses <- attr(terms, "factors") > 0
  # Interactions, and terms of several columns such as poly(x, 2), are expanded as lm() does.
  expanded <- colSums(uses) > 1 | colSums(uses * (vapply(frame, NCOL, 0) > 1)) > 0
  columns <- frame[rowSums(uses[, !expanded, drop = FALSE]) > 0]
  if (any(expanded)) {
    design <- stats::model.matrix(terms, frame)
    columns <- cbind(columns, design[, attr(design, "assign") %in% which(expanded), drop = FALSE])
  }
  all_levels <- stats::.getXlevels(terms, frame)
  list(
    table = as_table(columns),
    offset = stats::model.offset(frame),
    terms = attr(frame, "terms"),
    levels = all_levels[names(all_levels) %in% names(frame)[rowSums(uses[, expanded, drop = FALSE]) > 0]]
  )
}
