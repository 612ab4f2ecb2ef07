# Turns a formula and its data into a table. Factors stay whole, so that Java codes them as it does on the command line.

# The `table` of the right-hand side, the `rows` of the subset, the `offset`, and any `design` that new rows need.
formula_parts <- function(formula, data, subset = NULL, contrasts = NULL) {
  columns <- if (is.data.frame(data) && is.null(contrasts)) plain_columns(formula, data)
  if (is.null(columns) || (length(formula) == 3 && deparse1(formula[[2]]) %in% columns)) {
    design <- list(terms = right_side(formula, data), contrasts = contrasts, contrasted = names(contrasts))
    return(terms_parts(design, data, subset))
  }
  rows <- subset_rows(subset, data)
  list(table = as_table(take_rows(as.data.frame(data)[columns], rows)), rows = rows)
}

# A response that is among its own predictors would explain itself.
right_side <- function(formula, data) {
  terms <- stats::terms(formula, data = data)
  factors <- attr(terms, "factors")
  own <- if (length(formula) == 3 && length(factors) > 0) colnames(factors)[factors[1, ] > 0]
  if (length(own) > 0) {
    warning("The response is also on the right of the formula, and was dropped from there.", call. = FALSE)
    terms <- stats::terms(stats::update(stats::formula(terms), paste(c(". ~ .", own), collapse = " - ")))
  }
  stats::delete.response(terms)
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

# A design has `terms` and, once it has met the fitted rows, the `levels` and `contrasts` of the expanded factors.
terms_parts <- function(design, data, subset = NULL) {
  terms <- design$terms
  if (attr(terms, "intercept") == 0) stop("The fit has an intercept. Take - 1 out of the formula.", call. = FALSE)
  labels <- attr(terms, "term.labels")
  frame <- stats::model.frame(terms, data, na.action = stats::na.pass, xlev = design$levels)
  rows <- subset_rows(subset, frame)
  if (length(labels) == 0) return(bare_parts(terms, take_rows(frame, rows), rows))
  if (!is.null(rows)) frame <- without_unused_levels(take_rows(frame, rows))
  uses <- attr(terms, "factors") > 0
  # Interactions, terms of several columns such as poly(x, 2), and factors with named contrasts are expanded as in lm().
  several <- vapply(frame, NCOL, 0) > 1 | names(frame) %in% design$contrasted
  expanded <- colSums(uses) > 1 | colSums(uses * several) > 0
  columns <- frame[rowSums(uses[, !expanded, drop = FALSE]) > 0]
  coded <- names(frame) %in% names(frame)[rowSums(uses[, expanded, drop = FALSE]) > 0]
  levels <- stats::.getXlevels(terms, frame)
  made <- list(terms = attr(frame, "terms"), levels = levels[names(levels) %in% names(frame)[coded]])
  made$contrasted <- design$contrasted
  offset <- stats::model.offset(frame)
  if (any(expanded)) {
    # The other factors stay whole, and may have any levels in new rows.
    frame[!coded] <- 0
    contrasts <- design$contrasts[!names(design$contrasts) %in% names(frame)[!coded]]
    matrix <- stats::model.matrix(terms, frame, contrasts.arg = if (length(contrasts) > 0) contrasts)
    columns <- cbind(columns, matrix[, attr(matrix, "assign") %in% which(expanded), drop = FALSE])
    made$contrasts <- attr(matrix, "contrasts")
  }
  list(table = as_table(columns), rows = rows, offset = offset, design = made)
}

# Those of a formula such as y ~ 1, for a mixture of the response alone.
bare_parts <- function(terms, frame, rows) {
  if (nrow(frame) == 0) stop("The formula has no column to fit. For y ~ 1, give `data`.", call. = FALSE)
  table <- list(rows = nrow(frame), row_names = if (.row_names_info(frame) > 0) row.names(frame), blocks = list())
  list(table = table, rows = rows, offset = stats::model.offset(frame), design = list(terms = terms))
}

# A factor that keeps all its levels keeps its own contrasts too.
without_unused_levels <- function(frame) {
  thinned <- vapply(frame, function(column) is.factor(column) && !all(levels(column) %in% column), NA)
  frame[thinned] <- lapply(frame[thinned], droplevels)
  frame
}
