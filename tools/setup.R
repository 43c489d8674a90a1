# Installs what is missing, and then kcollapse itself.
# Usage: Rscript tools/setup.R <package folder> run|test|ci

declared <- function(root, fields) {
  entries <- read.dcf(file.path(root, "DESCRIPTION"), fields)
  entries <- trimws(unlist(strsplit(entries[!is.na(entries)], ",")))
  versions <- ifelse(
    grepl(">=", entries), gsub(".*>=|[)[:space:]]", "", entries), "0.0"
  )
  stats::setNames(versions, sub("[[:space:](].*", "", entries))
}

missing_from <- function(wanted) {
  present <- vapply(names(wanted), function(name) {
    nzchar(system.file(package = name)) &&
      utils::packageVersion(name) >= wanted[[name]]
  }, NA)
  wanted[!present]
}

succeeds <- function(command, ...) {
  system2(command[[1]], c(command[-1], ...), stdout = FALSE) == 0
}

# The command that runs apt-get with the rights it needs, or NULL.
apt_command <- function() {
  apt <- c("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq")
  if (!nzchar(Sys.which("apt-get"))) {
    NULL
  } else if (Sys.info()[["effective_user"]] == "root") {
    apt
  } else if (Sys.getenv("KCOLLAPSE_SUDO") == "true") {
    c("sudo", apt)
  }
}

install_from_apt <- function(debs) {
  apt <- apt_command()
  if (length(debs) == 0 || is.null(apt) || !succeeds(apt, "update")) {
    return(invisible())
  }
  debs <- intersect(debs, system2("apt-cache", "pkgnames", stdout = TRUE))
  if (length(debs) > 0) {
    message("Installing with apt: ", toString(debs))
    succeeds(apt, "install", "-y", "--no-install-recommends", debs)
  }
}

writable_library <- function() {
  if (file.access(.libPaths()[[1]], 2) != 0) {
    personal <- strsplit(Sys.getenv("R_LIBS_USER"), .Platform$path.sep)[[1]][1]
    dir.create(personal, recursive = TRUE, showWarnings = FALSE)
    .libPaths(c(personal, .libPaths()))
  }
  .libPaths()[[1]]
}

# What CRAN's sources need from the system: Debian's package, by the program
# that shows it is there.
check_build_tools <- function(packages) {
  needs <- c(
    cmake = if ("RcppParallel" %in% packages) "cmake",
    "xml2-config" = if ("xml2" %in% packages) "libxml2-dev"
  )
  lacking <- function() needs[!nzchar(Sys.which(as.character(names(needs))))]
  if (getOption("pkgType") != "source") {
    return(invisible())
  }
  install_from_apt(lacking())
  if (length(lacking()) > 0) {
    stop(
      "Building ", toString(intersect(c("RcppParallel", "xml2"), packages)),
      " needs ",
      toString(lacking()),
      ".\nInstall that with your system's package manager and run this ",
      "again,\n",
      "or set KCOLLAPSE_SUDO=true to let this script call sudo apt-get.",
      call. = FALSE
    )
  }
}

install_from_cran <- function(packages, library) {
  check_build_tools(packages)
  # Spares fs, which testthat and rmarkdown bring, a system library.
  Sys.setenv(USE_BUNDLED_LIBUV = "1")
  repos <- getOption("repos")
  if (any(repos == "@CRAN@")) utils::chooseCRANmirror(ind = 1)
  message("Installing from CRAN: ", toString(packages))
  utils::install.packages(packages, library, Ncpus = 2)
}

install_needs <- function(wanted, programs, library) {
  # Debian's builds suit Debian's R alone, and only if it looks for them.
  debian_r <- normalizePath(R.home()) == "/usr/lib/R" &&
    "/usr/lib/R/site-library" %in% .libPaths()
  install_from_apt(c(
    if (debian_r) sprintf("r-cran-%s", tolower(names(missing_from(wanted)))),
    programs[!nzchar(Sys.which(programs))]
  ))
  absent <- names(missing_from(wanted))
  if (length(absent) > 0) install_from_cran(absent, library)
  absent <- names(missing_from(wanted))
  if (length(absent) > 0) {
    stop("Could not install ", toString(absent), call. = FALSE)
  }
}

install_kcollapse <- function(root, library) {
  message("Installing kcollapse into ", library)
  if (!nzchar(Sys.getenv("MAKEFLAGS"))) Sys.setenv(MAKEFLAGS = "-j2")
  log <- tempfile()
  status <- system2(
    file.path(R.home("bin"), "R"),
    c("CMD", "INSTALL", "-l", shQuote(library), shQuote(root)),
    stdout = log, stderr = log
  )
  if (status != 0) {
    writeLines(readLines(log), stderr())
    stop("Could not install kcollapse.", call. = FALSE)
  }
}

arguments <- commandArgs(trailingOnly = TRUE)
root <- arguments[[1]]
purpose <- match.arg(arguments[[2]], c("run", "test", "ci"))
wanted <- declared(root, c("Imports", "LinkingTo"))
# The main job takes workbooks and JSON too.
wanted <- c(wanted, declared(root, "Suggests")[c("readxl", "jsonlite")])
programs <- character()
if (purpose != "run") {
  wanted <- c(wanted, declared(root, "Suggests"))
}
if (purpose == "ci") {
  wanted <- c(wanted, lintr = "3.0.0")
  programs <- c("pandoc", "clang-format", "clang-tidy", "qpdf")
}
library <- writable_library()
install_needs(wanted, programs, library)
if (purpose != "ci") install_kcollapse(root, library)
