# The residuals of a regression, as glm() defines them.

residuals.trimem <- function(object, type = c("response", "pearson", "deviance", "working"), ...) {
  type <- match.arg(type)
  chkDots(...)
  if (!is_regression(object)) stop("Clusters have no residuals. See predict(fit, type = \"rows\").", call. = FALSE)
  check_has_table(object)
  padded(object, residuals_of(object, type))
}

residuals_of <- function(object, type) {
  expected <- of_type(object, object$rows, "response")
  y <- observed(object)
  if (is_multinomial(object)) y <- outer(y + 1, match(colnames(expected), object$result$state$response$classes), `==`)
  if (type == "response") return(y - expected)
  family <- glm_family(object)
  if (is.null(family)) stop("This fit has only residuals of type \"response\".", call. = FALSE)
  weights <- prior_weights(object)
  switch(type,
    pearson = (y - expected) * sqrt(weights / family$variance(expected)),
    deviance = sign(y - expected) * sqrt(pmax(family$dev.resids(y, expected, weights), 0)),
    working = (y - expected) / family$mu.eta(family$linkfun(expected))
  )
}

prior_weights <- function(object) {
  columns <- lapply(object$roles[intersect(c("weights", "trials"), names(object$roles))], table_column,
                    table = object$table)
  Reduce(`*`, columns, rep(1, object$table$rows))
}

# The fit's family as glm() has it, or NULL. The mean of a mixture has no link, and no variance function.
glm_family <- function(object) {
  name <- family_of(object)
  if (!is.null(object$result$state$event)) return(NULL)
  if (name == "gaussian") return(stats::gaussian())
  if (length(object$result$components) > 1) return(NULL)
  switch(name,
    binomial = stats::binomial(),
    poisson = stats::poisson(),
    gamma = stats::Gamma("log"),
    tweedie = tweedie(object$result$components[[1]]$power),
    "negative-binomial" = negative_binomial(object$result$components[[1]]$theta)
  )
}

negative_binomial <- function(theta) {
  family <- stats::poisson()
  family$variance <- function(mu) mu + mu^2 / theta
  family$dev.resids <- function(y, mu, wt) {
    log_density <- function(mean) stats::dnbinom(y, size = theta, mu = mean, log = TRUE)
    2 * wt * (log_density(y) - log_density(mu))
  }
  family
}

tweedie <- function(power) {
  family <- stats::poisson()
  family$variance <- function(mu) mu^power
  family$dev.resids <- function(y, mu, wt) {
    kernel <- function(mean) ifelse(y > 0, y * mean^(1 - power) / (1 - power), 0) - mean^(2 - power) / (2 - power)
    2 * wt * (kernel(y) - kernel(mu))
  }
  family
}
