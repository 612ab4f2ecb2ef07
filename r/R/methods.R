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

# The same, its curves and products, and then its other single numbers, such as its weight.
estimates_of <- function(component) {
  others <- component[!vapply(component, is.list, NA) & names(component) != "intercept"]
  singles <- stats::setNames(numbers(others), sprintf("(%s)", names(others)))
  c(terms_of(component), numbers(component[["terms"]]), singles)
}

coef.trimem <- function(object, ...) {
  components <- lapply(object$result$components, terms_of)
  terms <- c(intersect("(Intercept)", names(components[[1]])), object$selected)
  labels <- list(terms, paste0("component_", seq_along(components)))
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
  names(tables) <- paste0("component_", seq_along(tables))
  parts <- list(
    call = object$call, model = object$model, coefficients = tables, outliers = object$outliers,
    nobs = nobs(object), logLik = logLik(object), warnings = as.character(result$warnings)
  )
  structure(parts, class = "summary.trimem")
}

print.summary.trimem <- function(x, digits = max(3, getOption("digits") - 3), ...) {
  if (is.null(x$call)) cat("Model: ", x$model, "\n", sep = "") else cat("Call:", deparse(x$call), sep = "\n")
  for (k in seq_along(x$coefficients)) {
    cat("\n", if (length(x$coefficients) > 1) paste0("Component ", k, ":\n"), sep = "")
    if (nrow(x$coefficients[[k]]) > 0) print(x$coefficients[[k]], digits = digits, na.print = "")
  }
  cat("\nStandard errors take the selected columns as given.\n")
  cat("Rows kept: ", x$nobs, "; set aside: ", length(x$outliers), ".\n", sep = "")
  if (!is.na(x$logLik)) cat("Log-likelihood of the rows kept: ", format(c(x$logLik), nsmall = 2), "\n", sep = "")
  cat(sprintf("Warning: %s\n", x$warnings), sep = "")
  invisible(x)
}

nobs.trimem <- function(object, ...) object$result$rowsUsed - length(object$outliers)

# The weights sum to 1, so one is not free. Clusters have covariances that the model file does not list.
logLik.trimem <- function(object, ...) {
  listed <- length(unlist(lapply(object$result$components, estimates_of)))
  structure(
    numbers(object$result["logLikelihood"])[[1]],
    df = if (is_regression(object)) listed - 1 else NA_real_, nobs = nobs(object), class = "logLik"
  )
}
