unpack_zip <- function(input) {
  listing <- attempt(zip::zip_list(input$path))
  if (inherits(listing, "condition")) refuse_archive(input, "zip")
  input$workbook <- "xl/workbook.xml" %in% listing$filename
  if (!input$workbook) {
    listing <- listing[choose_member(input, listing$filename), ]
  }
  check_bytes(input, sum(listing$uncompressed_size))
  flags <- first_bytes(input$path, 8, listing$offset[[1]])[7]
  if (as.integer(flags) %% 2 == 1) {
    refuse_input(
      input, "archive", "the zip is encrypted",
      "Unpack it with its password first."
    )
  }
  # This checks each member's size and sum, which R's own unzip() does not.
  folder <- scratch_file(input)
  failure <- attempt(
    zip::unzip(input$path, listing$filename, junkpaths = TRUE, exdir = folder)
  )
  path <- dir(folder, all.files = TRUE, full.names = TRUE, no.. = TRUE)
  if (inherits(failure, "condition") || length(path) == 0 ||
    any(nzchar(Sys.readlink(path)))) {
    refuse_archive(input, "zip")
  }
  if (!input$workbook) {
    Sys.chmod(input$path <- path, "600")
    input$name <- basename(valid_utf8(listing$filename))
    note(input, quoted(listing$filename), " in a zip")
  }
}

choose_member <- function(input, members) {
  members <- valid_utf8(members)
  found <- grep("/$|(^|/)(__MACOSX|[.][^./])", members, invert = TRUE)
  notes <- grepl(
    "(^|/)(readme|licen[cs]e([.]|$)|meta[.])", tolower(members[found])
  )
  if (!all(notes)) found <- found[!notes]
  edges <- grep("edge[^/]*$|(^|/)out[.]|[.]mtx$", tolower(members[found]))
  if (length(found) > 1 && length(edges) == 1) found <- found[edges]
  if (!is.null(input$options$member)) {
    found <- which(members == input$options$member)
  }
  if (length(found) != 1) {
    refuse_input(
      input, "ambiguous", "it is not clear which file in the zip to read",
      paste0("Name one with `member`. It holds ", first_few(members, 10), ".")
    )
  }
  found
}
