# A regression's response on its way to Java, and back.

# The `response`, with the `trials` of cbind(successes, failures) or the `event` of a Surv().
response_roles <- function(y, levels) {
  if (inherits(y, "Surv")) {
    if (attr(y, "type") != "right") stop("A Surv() response must be censored on the right only.", call. = FALSE)
    return(list(response = unclass(y)[, "time"], event = unclass(y)[, "status"]))
  }
  if (is.matrix(y) && is.numeric(y) && ncol(y) == 2) return(list(response = y[, 1], trials = y[, 1] + y[, 2]))
  list(response = as_response(y, levels))
}

# As in glm(), a factor's second level counts as 1. Java goes by the alphabet, so it gets numbers where that differs.
as_response <- function(y, levels) {
  reversed <- length(levels) == 2 && !identical(order(tolower(levels), levels, method = "radix"), 1:2)
  if (reversed) match(y, levels) - 1 else y
}

# The classes of the response in the order of its levels; NULL if it has none.
classes_of <- function(object) {
  response <- object$result$state$response
  known <- c(response$classes, response$baseline, response$level)
  if (length(known) > 2) return(c(intersect(object$levels, known), setdiff(known, object$levels)))
  if (length(object$levels) == 2) return(object$levels)
  if (is.null(known) && family_of(object) == "binomial") c("0", "1") else known
}

family_of <- function(object) if (is.null(object$result$state$family)) "gaussian" else object$result$state$family

is_multinomial <- function(object) family_of(object) == "multinomial"

# Java is given successes, and glm() their share.
trials_of <- function(object, table) {
  name <- object$roles[["trials"]]
  if (is.null(name)) 1 else pmax(table_column(table, name), 1, na.rm = TRUE)
}

# The response that was fitted, as numbers.
observed <- function(object) {
  y <- table_column(object$table, object$result$response)
  response <- object$result$state$response
  if (is.null(c(response$level, response$classes))) return(as.double(y) / trials_of(object, object$table))
  if (is.numeric(y)) return(match(y, as.double(c(response$baseline, response$level, response$classes))) - 1)
  key <- if (isTRUE(response$any_case)) spelling_key else as.character
  match(key(y), key(c(response$baseline, response$level, response$classes))) - 1
}

# What the spellings of a word share, as in Java's Spellings. Base R lacks NFKC, so of that only full width is undone.
spelling_key <- function(words) {
  narrow <- chartr(intToUtf8(c(0x3000, 0xff01:0xff5e)), intToUtf8(0x20:0x7e), enc2utf8(as.character(words)))
  gsub("(?<= ) |(?<=\\p{L})[.]$", "", tolower(narrow), perl = TRUE)
}
