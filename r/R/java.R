# Finds Java, and keeps it running between calls. The package org.trimem.cli.bridge describes the conversation.

oldest_java <- 17

# By R's process id, so that a forked child starts a Java of its own.
running <- new.env(parent = emptyenv())

no_java <- function(...) {
  stop(
    ..., ". Install Java ", oldest_java, " or later, as with `apt install default-jre` or from adoptium.net, ",
    "or point JAVA_HOME to it.",
    call. = FALSE
  )
}

find_java <- function() {
  home <- Sys.getenv("JAVA_HOME")
  java <- Sys.which(if (nzchar(home)) file.path(home, "bin", "java") else "java")
  if (!nzchar(java)) no_java("Java was not found", if (nzchar(home)) paste0(" in JAVA_HOME, ", home))
  unname(java)
}

# Asking takes a second Java, so it is left until one has failed to start.
check_java_version <- function() {
  java <- find_java()
  about <- processx::run(java, "-version", error_on_status = FALSE)$stderr
  version <- as.integer(regmatches(about, regexec('version "(1[.])?([0-9]+)', about))[[1]][3])
  if (is.na(version)) no_java(java, " is no working Java")
  if (version < oldest_java) no_java(java, " is Java ", version, ", which is too old")
}

start_java <- function() {
  lib <- system.file("java", "lib", package = "trimem", mustWork = TRUE)
  asked <- Sys.getenv(c("TRIMEM_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"))
  arguments <- c(
    paste0("@", file.path(lib, "jvm.options")),
    # Java refuses to start with two collectors, so ours gives way to one that the user names.
    if (any(grepl("-XX:[+]Use(G1|Serial|Z|Shenandoah|Epsilon)GC", asked))) "-XX:-UseParallelGC",
    strsplit(trimws(Sys.getenv("TRIMEM_JAVA_OPTS")), "\\s+")[[1]],
    "--module-path", lib, "--module", "org.trimem.cli/org.trimem.cli.bridge.Bridge"
  )
  # Java ends by itself when R does. A clean-up by the garbage collector could also run in a forked child.
  processx::process$new(
    find_java(), arguments,
    stdin = "|", stdout = "|", stderr = tempfile("trimem-java-", tempdir(check = TRUE)),
    encoding = "UTF-8", cleanup = FALSE, windows_hide_window = TRUE
  )
}

end_java <- function() {
  key <- as.character(Sys.getpid())
  if (!is.null(running[[key]])) running[[key]]$kill()
  running[[key]] <- NULL
}

.onUnload <- function(libpath) end_java()

# Java's answer. Whatever breaks the wait, such as an interrupt, also ends the work.
ask_java <- function(request, progress = FALSE) {
  on.exit(end_java())
  key <- as.character(Sys.getpid())
  if (is.null(running[[key]]) || !running[[key]]$is_alive()) {
    running[[key]] <- start_java()
    listen(running[[key]], on_end = check_java_version)
  }
  java <- running[[key]]
  unsent <- charToRaw(enc2utf8(paste0(jsonlite::toJSON(request, auto_unbox = TRUE), "\n")))
  while (length(unsent) > 0) unsent <- java$write_input(unsent)
  reply <- listen(java, progress)
  # After a lack of memory, the next Java gets the heap that TRIMEM_JAVA_OPTS then names.
  if (!identical(reply$kind, "memory")) on.exit()
  if (reply$event == "error") stop(respell(reply$message), call. = FALSE)
  reply
}

listen <- function(java, progress = FALSE, on_end = function() NULL) {
  said <- character()
  while (java$is_incomplete_output()) {
    java$poll_io(-1)
    for (line in java$read_output_lines()) {
      if (!startsWith(line, "{")) {
        said <- c(said, line)
      } else if ((reply <- jsonlite::parse_json(line))$event != "progress") {
        return(reply)
      } else if (progress) {
        cat(reply$text, file = stderr())
      }
    }
  }
  java$wait()
  on_end()
  said <- grep("incubator modules", c(readLines(java$get_error_file()), said), invert = TRUE, value = TRUE)
  if (length(said) == 0) said <- "The machine may have run out of memory."
  stop("Java ended with code ", java$get_exit_status(), ". ", toString(utils::tail(said, 3)), call. = FALSE)
}

# Names arguments in place of options, and leaves the user's own text, which is in quotes.
respell <- function(sentence) {
  found <- gregexpr("\"[^\"]*\"(*SKIP)(*FAIL)|--[a-z-]+(?![a-z=-])", sentence, perl = TRUE)
  regmatches(sentence, found) <- lapply(regmatches(sentence, found), function(flags) {
    sprintf("`%s`", replace(chartr("-", "_", substring(flags, 3)), flags == "--cells", "wild_cells()"))
  })
  sentence
}
