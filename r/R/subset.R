# The argument `subset`, which chooses rows as in lm().

# The positions of the rows of x that it chooses, with their number as `among`; NULL for all. NA chooses no row.
subset_rows <- function(subset, x) {
  if (is.null(subset)) return(NULL)
  positions <- stats::setNames(seq_len(NROW(x)), rownames(x))
  usable <- if (is.logical(subset)) length(subset) %in% c(1, NROW(x)) else is.numeric(subset) || is.character(subset)
  rows <- if (usable) unname(positions[if (is.logical(subset)) subset %in% TRUE else subset[!is.na(subset)]])
  if (!usable || anyNA(rows)) {
    stop("`subset` must be TRUE or FALSE for each of the ", NROW(x), " rows, or name some of them.", call. = FALSE)
  }
  if (length(rows) == 0) stop("`subset` leaves no row to fit.", call. = FALSE)
  structure(rows, among = NROW(x))
}

take_rows <- function(x, rows) {
  if (is.null(rows) || is.null(x)) return(x)
  if (NROW(x) != attr(rows, "among")) {
    stop("With `subset`, each variable still needs a value for all ", attr(rows, "among"), " rows.", call. = FALSE)
  }
  if (length(dim(x)) == 2) x[c(rows), , drop = FALSE] else x[c(rows)]
}
