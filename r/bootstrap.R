# Puts trimem's jars into inst/java: those of the unpacked release that TRIMEM_HOME names, or else of a new build of the
# checkout. Installing from the checkout runs it, as do pak and devtools. Run it yourself before R CMD build.

build_checkout <- function(checkout) {
  if (!nzchar(Sys.which("mvn"))) {
    stop("Maven was not found. To build trimem from source, install JDK 17 and Maven 3.8 or later.", call. = FALSE)
  }
  # A folder of its own keeps this build, which skips the linters, apart from that of `mvn verify`.
  folder <- "target/packages"
  unpacked <- file.path(checkout, "distribution", folder, "unpacked")
  unlink(unpacked, recursive = TRUE)
  before <- setwd(checkout)
  on.exit(setwd(before))
  flags <- c("-B -q -Dquick -Parchives -Dmaven.test.skip", paste0("-Dbuild.folder=", folder), "-pl distribution -am")
  if (system2(Sys.which("mvn"), c(flags, "package")) != 0) stop("Maven failed; see above.", call. = FALSE)
  list.files(unpacked, full.names = TRUE)
}

copy_release <- function(home, target) {
  jvm_options <- file.path(home, "lib", "jvm.options")
  if (!file.exists(jvm_options)) {
    stop(home, " is no unpacked release of trimem. Correct TRIMEM_HOME, or unset it.", call. = FALSE)
  }
  unlink(target, recursive = TRUE)
  dir.create(file.path(target, "lib"), recursive = TRUE)
  jars <- list.files(file.path(home, "lib"), "[.]jar$", full.names = TRUE)
  stopifnot(
    file.copy(c(jars, jvm_options), file.path(target, "lib")),
    file.copy(file.path(home, "licenses"), target, recursive = TRUE),
    file.copy(file.path(home, "LICENSE"), file.path(target, "licenses"))
  )
}

package <- normalizePath(if (file.exists("r/bootstrap.R")) "r" else ".")
target <- file.path(package, "inst", "java")
if (nzchar(Sys.getenv("TRIMEM_HOME"))) {
  copy_release(Sys.getenv("TRIMEM_HOME"), target)
} else if (file.exists(file.path(dirname(package), "distribution", "pom.xml"))) {
  copy_release(build_checkout(dirname(package)), target)
} else if (!dir.exists(target)) {
  stop("trimem's jars are missing. Install from a whole checkout, or set TRIMEM_HOME to a release.", call. = FALSE)
}
