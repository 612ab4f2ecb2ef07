# Draws the fitted rows: colours are components, and crosses are the rows set aside.

plot.trimem <- function(x, ...) {
  check_has_table(x)
  axes <- plot_axes(x)
  colours <- grDevices::hcl.colors(max(length(x$proportions), x$rows$component), "Dark 3")
  outlier <- x$rows$outlier
  defaults <- list(
    xlab = names(axes)[1], ylab = names(axes)[2],
    col = ifelse(outlier, "grey20", colours[x$rows$component]), pch = ifelse(outlier, 4, 16)
  )
  draw <- function(...) graphics::plot(axes[[1]], axes[[2]], ...)
  do.call(draw, utils::modifyList(defaults, list(...)))
  if (is_regression(x)) draw_lines(x, axes, colours)
  invisible(x)
}

# Clusters go on their two most important columns, and a response on its one column or on what was expected of it.
plot_axes <- function(object) {
  column <- function(name) stats::setNames(list(as.double(table_column(object$table, name))), name)
  known <- object$result$state$columns
  plain <- setdiff(intersect(object$selected, object$columns), known$names[!is.na(known$dates)])
  if (!is_regression(object)) {
    axes <- c(unlist(lapply(utils::head(plain, 2), column), recursive = FALSE))
    fillers <- list(row = seq_len(object$table$rows), "outlier score" = object$rows$outlier_score)
    return(if (length(axes) == 0) fillers else utils::tail(c(fillers[1], axes), 2))
  }
  across <- if (length(object$selected) == 1 && length(plain) == 1) column(plain) else list(fitted = own_fit(object))
  c(across, stats::setNames(list(observed(object)), object$result$response))
}

# For each component, a column of what it expects.
expectations <- function(rows) {
  by_component <- grepl("^predicted_[0-9]+$", names(rows))
  as.matrix(if (any(by_component)) rows[by_component] else rows["predicted"])
}

own_fit <- function(object) {
  expectations(object$rows)[cbind(seq_len(nrow(object$rows)), object$rows$component)]
}

draw_lines <- function(object, axes, colours) {
  if (!names(axes)[1] %in% object$selected) return(graphics::abline(0, 1, col = "grey50"))
  # A flagged row's cell may have been replaced, which would put a kink in the line.
  shown <- which(!object$rows$outlier)
  shown <- shown[order(axes[[1]][shown])]
  graphics::matlines(axes[[1]][shown], expectations(object$rows)[shown, ], col = colours, lty = 1)
}
