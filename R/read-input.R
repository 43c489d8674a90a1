# The state of one call of read_network(): its options, the file as unpacked and
# decoded so far, and notes on what was detected.
new_input <- function(file, options, given, call) {
  check_string(file, "file", call)
  if (grepl("^[[:alpha:]][[:alnum:]+.-]+://", file, useBytes = TRUE)) {
    refuse("file", c(
      "{.arg file} must be a local file, not the URL {.val {file}}.",
      i = "Download it first, for example with {.code download.file()}."
    ), call)
  }
  if (!file.exists(file)) {
    refuse("file", "The file {.file {file}} does not exist.", call)
  }
  if (dir.exists(file) || file.access(file, 4) != 0) {
    refuse("file", "{.file {file}} is a folder, or may not be read.", call)
  }
  input <- rlang::new_environment(list(
    # A full path cannot be mistaken for "stdin" or "clipboard".
    file = file, path = normalizePath(file), name = basename(file),
    folder = tempfile("kcollapse"), options = options, given = options[given],
    call = call, notes = character(), workbook = FALSE
  ))
  dir.create(input$folder)
  input
}

# What the recognisers look at, each part made only if one asks for it.
peek <- function(input) {
  input$extension <- tolower(sub(".*[.]", "", input$name))
  input$opening <- ascii_text(first_bytes(input$path))
  # The sample stays small even when the lines are long.
  rows <- min(2000, (2e6 * input$line_count) %/% max(file.size(input$path), 1))
  skip <- min(input$options$skip %||% 0, input$line_count)
  input$lines <- text_lines(input, skip + max(40, rows))
  if (!any(grepl("\\S", input$lines))) {
    refuse_input(input, "empty", "it is empty")
  }
  content <- grep("^\\s*([%#]|$)", input$lines, value = TRUE, invert = TRUE)
  rlang::env_bind_lazy(
    input,
    words = split_words(substr(utils::head(content, 200), 1, 2000)),
    dialect = detect_dialect(input), table = sample_rows(input)
  )
}

scratch_file <- function(input) tempfile(tmpdir = input$folder)

note <- function(input, ...) input$notes <- c(input$notes, paste0(...))

note_dropped <- function(input, what) input$dropped <- c(input$dropped, what)

quoted <- function(x) encodeString(shorten(x, 40), quote = '"')

# `cause` and `hint` are plain text, so they may quote the file.
refuse_input <- function(input, kind, cause, hint = NULL, line = NULL) {
  where <- if (!is.null(line)) " at line {as_label(line)}"
  refuse(c(kind, "read"), c(
    paste0("Cannot read {.file {input$file}}", where, ": {cause}."),
    hint_bullets(hint)
  ), input$call, line = line)
}

refuse_unsound <- function(input, reason, line) {
  cause <- paste0("it is not sound ", input$title, " (", reason, ")")
  refuse_input(input, "syntax", cause, line = line)
}

refuse_limit <- function(input, option, cause, limit = input$options[[option]],
                         line = NULL) {
  refuse_input(
    input, "limit", paste0(cause, ", past the limit of ", big_number(limit)),
    paste0("If that is right, raise `", option, "`."), line
  )
}

check_counts <- function(input, nodes, edges, verb = "it has", line = NULL) {
  counts <- c(node = nodes, edge = edges)
  for (noun in names(counts)) {
    option <- paste0("max_", noun, "s")
    if (counts[[noun]] > input$options[[option]]) {
      cause <- paste(verb, counted(counts[[noun]], noun))
      refuse_limit(input, option, cause, line = line)
    }
  }
  check_graph_size(nodes, edges, input$call)
}

check_promise <- function(input, promised, found, noun, hint = NULL) {
  if (found < promised) {
    refuse_input(
      input, "short",
      paste0(
        "it is shorter than its header says, with ", big_number(found), " of ",
        counted(promised, noun)
      ),
      paste(c("The download may have been cut off.", hint), collapse = " "),
      input$line_count
    )
  }
}

check_read_options <- function(options, call) {
  symbols <- function(pattern, wanted) {
    function(x, arg, call) {
      if (!rlang::is_string(x) || !grepl(pattern, x, perl = TRUE)) {
        refuse_argument(arg, wanted, x, call)
      }
    }
  }
  name_or_number <- function(x, arg, call) {
    if (!rlang::is_string(x)) check_whole(x, arg, 1, call = call)
  }
  optional <- list(
    format = function(x, arg, call) check_choice(x, arg, format_names(), call),
    encoding = check_encoding, member = check_string,
    sep = symbols("^[ \t!#-&(-/:-@^_`{-~]\\z", "one separating character"),
    quote = symbols("^[\"']?\\z", "a quotation mark, or empty"),
    comment = symbols("^[!-~]*\\z", "one string of characters"),
    skip = function(x, arg, call) check_whole(x, arg, 0, call = call),
    header = check_flag, bipartite = check_flag, max_bytes = check_positive,
    from = name_or_number, to = name_or_number, sheet = name_or_number,
    weight = function(x, arg, call) {
      if (!rlang::is_bool(x)) name_or_number(x, arg, call)
    }
  )
  required <- list(
    directed = check_flag, simplify = check_flag, max_nodes = check_positive,
    max_edges = check_positive, max_line = check_positive
  )
  checks <- c(optional[lengths(options[names(optional)]) > 0], required)
  for (arg in names(checks)) checks[[arg]](options[[arg]], arg, call)
  options[lengths(options) == 0] <- list(NULL)
  if (is.null(options$from) != is.null(options$to)) {
    refuse("argument", "Give both {.arg from} and {.arg to}, or neither.", call)
  }
  options
}

check_encoding <- function(x, arg, call) {
  check_string(x, arg, call)
  if (!knows_encoding(x)) {
    refuse_argument(arg, "an encoding listed by iconvlist()", x, call)
  }
}

knows_encoding <- function(encoding) {
  !inherits(try(iconv("", encoding, "UTF-8"), silent = TRUE), "try-error")
}
