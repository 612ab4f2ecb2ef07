# A fit's estimates.

print.trimem <- function(x, ...) {
  cat(x$text)
  invisible(x)
}

# One component's named numbers; a JSON null is NA.
numbers <- function(values) vapply(values, function(value) if (is.null(value)) NA_real_ else as.double(value), 0)

# A component's intercept, and its means or coefficients.
terms_of <- function(component) {
  entries <- numbers(c(component[["means"]], component[["coefficients"]]))
  c("(Intercept)" = component[["intercept"]], entries)
}

# The same, its curves and products, its other single numbers, such as its weight, and its gating.
estimates_of <- function(component) {
  others <- component[!vapply(component, is.list, NA) & names(component) != "intercept"]
  singles <- stats::setNames(numbers(others), sprintf("(%s)", names(others)))
  gating <- numbers(component[["gating"]])
  names(gating) <- sprintf("(gating) %s", names(gating))
  c(terms_of(component), numbers(component[["terms"]]), singles, gating)
}

component_names <- function(object) {
  classes <- object$result$state$response$classes
  if (is.null(classes)) paste0("component_", seq_along(object$proportions)) else classes
}

coef.trimem <- function(object, ...) {
  components <- lapply(object$result$components, terms_of)
  terms <- c(intersect("(Intercept)", names(components[[1]])), object$selected)
  labels <- list(terms, component_names(object))
  estimates <- matrix(0, length(terms), length(components), dimnames = labels)
  for (k in seq_along(components)) estimates[names(components[[k]]), k] <- components[[k]]
  single <- is_regression(object) && ncol(estimates) == 1 && object$model != "mor"
  if (single) stats::setNames(estimates[, 1], terms) else estimates
}

summary.trimem <- function(object, ...) {
  result <- object$result
  tables <- lapply(seq_along(result$components), function(k) {
    estimates <- estimates_of(result$components[[k]])
    if (length(result$components) == 1) estimates <- estimates[names(estimates) != "(weight)"]
    beside <- function(components) if (length(components) > 0) estimates_of(components[[k]])[names(estimates)]
    cbind(
      "Estimate" = estimates,
      "Std. Error" = beside(result$standardErrors),
      "2.5 %" = beside(result$bootstrap$lower),
      "97.5 %" = beside(result$bootstrap$upper)
    )
  })
  names(tables) <- component_names(object)
  parts <- list(
    call = object$call, model = object$model, coefficients = tables, outliers = object$outliers,
    nobs = nobs(object), logLik = logLik(object), warnings = as.character(result$warnings)
  )
  structure(parts, class = "summary.trimem")
}

print.summary.trimem <- function(x, digits = max(3, getOption("digits") - 3), ...) {
  if (is.null(x$call)) cat("Model: ", x$model, "\n", sep = "") else cat("Call:", deparse(x$call), sep = "\n")
  for (k in seq_along(x$coefficients)) {
    heading <- sub("^component_", "Component ", names(x$coefficients)[k])
    cat("\n", if (length(x$coefficients) > 1) paste0(heading, ":\n"), sep = "")
    if (nrow(x$coefficients[[k]]) > 0) print(x$coefficients[[k]], digits = digits, na.print = "")
  }
  cat("\nStandard errors take the selected columns as given.\n")
  cat("Rows kept: ", x$nobs, "; set aside: ", length(x$outliers), ".\n", sep = "")
  if (!is.na(x$logLik)) cat("Log-likelihood of the rows kept: ", format(c(x$logLik), nsmall = 2), "\n", sep = "")
  cat(sprintf("Warning: %s\n", x$warnings), sep = "")
  invisible(x)
}

nobs.trimem <- function(object, ...) object$result$rowsUsed - length(object$outliers)

# Weights sum to 1, or follow from the gating or the classes' lines. A common coefficient counts once.
free_values <- function(object) {
  estimates <- lapply(object$result$components, estimates_of)
  listed <- unlist(lapply(if (is_multinomial(object)) estimates[-1] else estimates, names))
  common <- unlist(strsplit(c(object$result$provenance$options$common, ""), ","))
  repeats <- sum(duplicated(listed) & sub("=.*", "", listed) %in% common)
  derived <- is_multinomial(object) || !is.null(object$result$state$gating)
  length(listed) - repeats - if (derived) sum(listed == "(weight)") else 1
}

# Clusters have covariances that the model file does not list.
logLik.trimem <- function(object, ...) {
  listed <- free_values(object)
  structure(
    numbers(object$result["logLikelihood"])[[1]],
    df = if (is_regression(object)) listed else NA_real_, nobs = nobs(object), class = "logLik"
  )
}
