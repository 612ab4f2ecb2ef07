# One call to Java: the files that it reads, and those that it writes.

# `model` is the bytes of a model file. The reply gains the `model`, the `rows` or the `report` that the command made.
call_java <- function(command, table = NULL, model = NULL, options = list(), plugins = character(), progress = FALSE) {
  folder <- tempfile("trimem-", tempdir(check = TRUE))
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  request <- list(command = command, folder = folder, options = I(as_arguments(options)), plugins = I(plugins))
  if (!is.null(model)) writeBin(model, file.path(folder, "model.json"))
  if (!is.null(table)) request <- c(request, write_table(table, file.path(folder, "table")))

  reply <- ask_java(request, progress)
  for (note in reply$notes) message(respell(note))
  for (reason in reply$warnings) warning(respell(reason), call. = FALSE)
  if (command == "fit") reply$model <- read_bytes(file.path(folder, "model.json"))
  if (command == "report") reply$report <- read_bytes(file.path(folder, "report.html"))
  if (!is.null(reply$columns)) reply$rows <- read_rows(file.path(folder, "rows"), reply$columns, table)
  reply
}

read_bytes <- function(path) readBin(path, "raw", file.size(path))

read_rows <- function(path, columns, table) {
  cells <- matrix(readBin(path, "double", table$rows * length(columns), endian = "little"), ncol = table$rows)
  rows <- lapply(seq_along(columns), function(j) {
    switch(columns[[j]]$kind,
      NUMBER = cells[j, ],
      COUNT = as.integer(cells[j, ]),
      FLAG = as.logical(cells[j, ]),
      TEXT = as.character(columns[[j]]$levels)[cells[j, ] + 1]
    )
  })
  names(rows) <- vapply(columns, `[[`, "", "name")
  rows <- list2DF(rows)
  if (!anyDuplicated(table$row_names) && !anyNA(table$row_names)) row.names(rows) <- table$row_names
  rows
}

# Spells named values as the command line's options.
as_arguments <- function(options) {
  if (!all(nzchar(names(options)))) stop("Every further argument needs a name, such as trim = 0.1.", call. = FALSE)
  as.character(unlist(Map(as_argument, names(options), options)))
}

as_argument <- function(name, value) {
  flag <- paste0("--", chartr("_.", "--", name))
  if (name == "family" && !is.character(value) && !is.null(value)) value <- family_name(value)
  if (is.function(value)) stop("`", name, "` is no option that takes a function. See ?trimem.", call. = FALSE)
  if (length(value) == 0 || isFALSE(value)) return(NULL)
  if (isTRUE(value)) return(flag)
  text <- vapply(value, format, "", digits = 15, scientific = FALSE, decimal.mark = ".")
  if (name == "components" && is.numeric(value)) text <- paste(unique(range(value)), collapse = "-")
  if (name %in% c("set", "baseline") && !is.null(names(value))) text <- paste0(names(value), "=", text)
  if (name == "start" && !text[1] %in% c("auto", "random")) text <- absolute(text)
  paste0(flag, "=", text)
}

# The name of a family as glm() takes it, such as poisson or poisson().
family_name <- function(family) {
  if (is.function(family)) family <- family()
  links <- c(gaussian = "identity", binomial = "logit", poisson = "log", Gamma = "log")
  if (!inherits(family, "family") || !identical(unname(links[family$family]), family$link)) {
    stop(
      "`family` must be a name, Gamma(\"log\"), or gaussian(), binomial() or poisson() with its usual link.",
      call. = FALSE
    )
  }
  tolower(family$family)
}

# Java stays in the folder where it began.
absolute <- function(paths) normalizePath(as.character(paths), mustWork = FALSE)
