# Draws the fitted rows: colours are components, and crosses are the rows set aside.

# More columns hardly change the picture.
plotted_columns <- 500

plot.trimem <- function(x, ...) {
  check_has_table(x)
  axes <- plot_axes(x)
  colours <- grDevices::hcl.colors(max(length(x$proportions), x$rows$component), "Dark 3")
  outlier <- x$rows$outlier
  defaults <- list(
    xlab = names(axes)[1], ylab = names(axes)[2],
    col = ifelse(outlier, "grey20", colours[x$rows$component]), pch = ifelse(outlier, 4, 16)
  )
  if (is_multinomial(x)) defaults$yaxt <- "n"
  draw <- function(...) graphics::plot(axes[[1]], axes[[2]], ...)
  do.call(draw, utils::modifyList(defaults, list(...)))
  if (is_multinomial(x)) graphics::axis(2, seq_along(x$proportions), component_names(x))
  if (is_regression(x) && !is_multinomial(x)) draw_lines(x, axes, colours)
  invisible(x)
}

plot_axes <- function(object) {
  known <- object$result$state$columns
  plain <- setdiff(intersect(object$selected, object$columns), known$names[!is.na(known$dates)])
  if (is_regression(object)) regression_axes(object, plain) else cluster_axes(object, plain)
}

numeric_columns <- function(object, names) {
  lapply(stats::setNames(nm = names), function(name) as.double(table_column(object$table, name)))
}

# Clusters go on their two columns or, if they have more, on the principal components of the most important.
cluster_axes <- function(object, plain) {
  axes <- numeric_columns(object, utils::head(plain, plotted_columns))
  if (length(axes) > 2) return(principal_axes(object, axes))
  fillers <- list(row = seq_len(object$table$rows), "outlier score" = object$rows$outlier_score)
  if (length(axes) == 0) fillers else utils::tail(c(fillers[1], axes), 2)
}

# The columns' ranks among the kept rows decide the axes, so that neither skew nor garbage squashes the picture.
principal_axes <- function(object, columns) {
  kept <- !object$rows$outlier
  ranks <- vapply(columns, function(cells) stats::ecdf(c(cells[kept], 0))(cells), as.double(kept))
  centred <- scale(ranks, colMeans(ranks[kept, , drop = FALSE], na.rm = TRUE), FALSE)
  centred[is.na(centred)] <- 0
  scores <- centred %*% svd(centred[kept, , drop = FALSE], nu = 0, nv = 2)$v
  list("first principal component" = scores[, 1], "second principal component" = scores[, 2])
}

# A response goes on its one column, or on what was expected of it; classes on the chance of each row's own.
regression_axes <- function(object, plain) {
  y <- observed(object)
  if (is_multinomial(object)) {
    own <- as.matrix(object$rows[paste0("p_", component_names(object))])[cbind(seq_along(y), y + 1)]
    return(stats::setNames(list(own, y + 1), c("fitted chance of the row's own class", object$result$response)))
  }
  one <- length(object$selected) == 1 && length(plain) == 1
  across <- if (one) numeric_columns(object, plain) else list(fitted = own_fit(object))
  c(across, stats::setNames(list(y), object$result$response))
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
