# The precision of a fit's estimates, given its selected columns.

vcov.trimem <- function(object, ...) {
  triangle <- object$result$correlations
  if (length(triangle) == 0) {
    stop("Only a single regression with standard errors, on at most 200 columns, has a covariance.", call. = FALSE)
  }
  errors <- terms_of(object$result$standardErrors[[1]])
  correlations <- diag(length(errors))
  correlations[upper.tri(correlations)] <- as.double(unlist(triangle))
  correlations[lower.tri(correlations)] <- t(correlations)[lower.tri(correlations)]
  order <- c("(Intercept)", object$selected)
  (correlations * outer(errors, errors))[order, order, drop = FALSE]
}

confint.trimem <- function(object, parm, level = 0.95, ...) {
  chkDots(...)
  table <- estimate_table(object, level)
  ends <- as.matrix(table[c("conf.low", "conf.high")])
  labels <- if (is.null(table[["component"]])) table$term else paste0(table$component, ":", table$term)
  dimnames(ends) <- list(labels, paste(format(50 * (1 + c(-level, level)), trim = TRUE, digits = 3), "%"))
  if (missing(parm)) ends else ends[parm, , drop = FALSE]
}

# A row for each entry of coef(), with its standard error and its interval: the bootstrap's, or else Wald's.
estimate_table <- function(object, level) {
  estimates <- as.matrix(coef(object))
  beside <- function(components) {
    if (length(components) == 0) return(rep(NA_real_, length(estimates)))
    unlist(lapply(components, function(one) terms_of(one)[rownames(estimates)]), use.names = FALSE)
  }
  table <- data.frame(
    term = as.character(rep(rownames(estimates), ncol(estimates))), estimate = c(estimates),
    std.error = beside(object$result$standardErrors)
  )
  bootstrap <- if (isTRUE(all.equal(level, 0.95))) object$result$bootstrap
  margin <- stats::qnorm((1 + level) / 2) * table$std.error
  table$conf.low <- if (is.null(bootstrap)) table$estimate - margin else beside(bootstrap$lower)
  table$conf.high <- if (is.null(bootstrap)) table$estimate + margin else beside(bootstrap$upper)
  if (ncol(estimates) == 1) table else cbind(component = rep(colnames(estimates), each = nrow(estimates)), table)
}
