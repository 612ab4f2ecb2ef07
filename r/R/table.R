# A table on its way to Java, in the layout that org.trimem.cli.bridge.Request describes. It is a list of the number of
# `rows`, their `row_names` if any, and `blocks`: matrices, sparse matrices and data frames, with the names of their
# columns kept apart, since naming a large matrix would copy it.

# Cells are converted this many at a time, for the same reason.
chunk_cells <- 2^20

as_table <- function(x, names = colnames(x)) {
  if (inherits(x, "Matrix")) {
    x <- methods::as(methods::as(methods::as(x, "dMatrix"), "generalMatrix"), "CsparseMatrix")
  } else if (is.data.frame(x)) {
    x <- as.data.frame(x)
    spans <- vapply(x, inherits, NA, "difftime")
    if (any(spans)) x[spans] <- lapply(x[spans], as.double)
  } else if (is.numeric(x) || is.logical(x)) {
    x <- as.matrix(x)
  } else {
    stop("The table must be a data frame, or a matrix of numbers, dense or sparse.", call. = FALSE)
  }
  if (any(dim(x) == 0)) stop("The table is empty. It needs at least one row and one column.", call. = FALSE)
  if (is.null(names)) names <- character(ncol(x))
  # As the command line names columns with none.
  nameless <- is.na(names) | !nzchar(names)
  names[nameless] <- paste0("x", which(nameless))
  row_names <- if (!is.data.frame(x) || .row_names_info(x) > 0) rownames(x)
  list(rows = nrow(x), row_names = row_names, blocks = list(list(names = names, cells = x)))
}

# The units of a frame's difftime columns, each of which counts as a number of those.
time_units <- function(data) {
  if (is.list(data)) lapply(Filter(function(column) inherits(column, "difftime"), unclass(data)), units)
}

# R chooses a difference's units by its size, so new rows may well have others.
in_time_units <- function(data, fitted) {
  for (name in intersect(names(time_units(data)), names(fitted))) units(data[[name]]) <- fitted[[name]]
  data
}

column_names <- function(table) unlist(lapply(table$blocks, `[[`, "names"))

free_name <- function(table, wish) {
  while (wish %in% column_names(table)) wish <- paste0(wish, "_")
  wish
}

with_column <- function(table, name, cells) {
  if (NCOL(cells) != 1 || NROW(cells) != table$rows) {
    stop("\"", name, "\" must have one value for each of the ", table$rows, " rows.", call. = FALSE)
  }
  if (is.data.frame(cells) || is.matrix(cells)) cells <- cells[, 1, drop = TRUE]
  if (inherits(cells, "difftime")) cells <- as.double(cells)
  table$blocks <- c(table$blocks, list(list(names = name, cells = list2DF(list(cells = cells)))))
  table
}

table_column <- function(table, name) {
  for (block in table$blocks) {
    if (name %in% block$names) return(block$cells[, match(name, block$names)])
  }
  NULL
}

# Writes the cells, and returns what a request must say of them.
write_table <- function(table, path) {
  output <- file(path, "wb")
  on.exit(close(output))
  blocks <- lapply(table$blocks, function(block) {
    write <- if (is.data.frame(block$cells)) write_frame else if (isS4(block$cells)) write_sparse else write_dense
    write(block$cells, block$names, output)
  })
  list(rows = table$rows, blocks = unlist(blocks, recursive = FALSE, use.names = FALSE))
}

described <- function(storage, names, levels = character()) {
  list(storage = storage, names = I(names), levels = I(levels))
}

write_values <- function(values, convert, output) {
  for (start in seq_len(ceiling(length(values) / chunk_cells)) * chunk_cells - chunk_cells) {
    writeBin(convert(values[(start + 1):min(start + chunk_cells, length(values))]), output, endian = "little")
  }
}

# R's NA is a NaN that signals, and Java should meet only the quiet one.
as_cells <- function(values) {
  cells <- as.double(values)
  if (anyNA(cells)) cells[is.na(cells)] <- NaN
  cells
}

write_dense <- function(cells, names, output) {
  write_values(cells, as_cells, output)
  list(described("dense", names))
}

write_sparse <- function(cells, names, output) {
  write_values(cells@p, identity, output)
  write_values(cells@i, identity, output)
  write_values(cells@x, as_cells, output)
  list(described("sparse", names))
}

# Neighbouring columns of numbers make one block, which keeps the request of a wide table short.
write_frame <- function(frame, names, output) {
  columns <- unclass(frame)
  nested <- vapply(columns, function(column) NCOL(column) > 1 || !is.atomic(column) || is.complex(column), NA)
  if (any(nested)) {
    stop("Column \"", names[nested][1], "\" must hold one real number or word in each row.", call. = FALSE)
  }
  numbers <- vapply(columns, function(column) is.numeric(column) || is.logical(column), NA)
  runs <- split(seq_along(columns), cumsum(!numbers | !c(FALSE, numbers[-length(numbers)])))
  lapply(runs, function(run) {
    if (!numbers[run[1]]) return(write_text(columns[[run]], names[run], output))
    for (column in columns[run]) writeBin(as_cells(column), output, endian = "little")
    described("dense", names[run])
  })
}

write_text <- function(column, name, output) {
  text <- as.character(column)
  text[is.na(text)] <- ""
  levels <- unique(text)
  write_values(match(text, levels) - 1L, identity, output)
  described("text", name, levels)
}
