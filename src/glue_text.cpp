#include "driver.h"
#include "text/dictionary.h"
#include "text/splitter.h"

namespace {

using Fields = std::vector<std::string_view>;

kcollapse::Dialect dialect_from(const Rcpp::List &dialect) {
  const auto text = [&](const char *name) {
    return Rcpp::as<std::string>(dialect[name]);
  };
  return {text("sep")[0], text("quote")[0], text("marks"),
          Rcpp::as<bool>(dialect["strict"])};
}

} // namespace

// The `wanted` columns of UTF-8 text, or all of them. `cells` has a column for
// each row of the text that is not blank, and holds positions in `values`.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_split(const Rcpp::RawVector &bytes, const Rcpp::List &dialect,
                     std::vector<int> wanted, double skip,
                     const Rcpp::Function &tick) {
  const std::string_view text(reinterpret_cast<const char *>(bytes.begin()),
                              static_cast<std::size_t>(bytes.size()));
  if (text.empty() || text.back() != '\n') {
    throw std::invalid_argument("the text must end with a line feed");
  }
  kcollapse::Splitter splitter(text, dialect_from(dialect));
  kcollapse::Dictionary dictionary;
  std::vector<int> cells;
  std::vector<double> lines;
  std::vector<bool> marks;
  const auto widen = [&](std::size_t, bool, const Fields &fields) {
    while (wanted.size() < fields.size()) {
      wanted.push_back(kcollapse::count_of(wanted) + 1);
    }
  };
  const auto keep = [&](std::size_t line, bool marked, const Fields &fields) {
    if (std::all_of(fields.begin(), fields.end(),
                    [](std::string_view field) { return field.empty(); })) {
      return;
    }
    for (const int column : wanted) {
      const auto at = static_cast<std::size_t>(column - 1);
      const std::string_view field = at < fields.size() ? fields[at] : "";
      cells.push_back(static_cast<int>(dictionary.code_of(field)) + 1);
    }
    lines.push_back(static_cast<double>(line));
    marks.push_back(marked);
  };
  kcollapse::drive(1, tick, [&](kcollapse::Executor &executor) {
    if (wanted.empty()) {
      splitter.split(static_cast<std::size_t>(skip), executor, widen);
    }
    splitter.split(static_cast<std::size_t>(skip), executor, keep);
  });

  Rcpp::CharacterVector values(dictionary.size());
  for (R_xlen_t i = 1; i < values.size(); ++i) {
    const std::string_view value = dictionary[static_cast<std::size_t>(i)];
    values[i] =
        Rf_mkCharLenCE(value.data(), kcollapse::count_of(value), CE_UTF8);
  }
  return Rcpp::List::create(
      Rcpp::_["values"] = values,
      Rcpp::_["cells"] =
          Rcpp::IntegerMatrix(kcollapse::count_of(wanted),
                              kcollapse::count_of(lines), cells.begin()),
      Rcpp::_["line"] = lines, Rcpp::_["marked"] = marks,
      Rcpp::_["unclosed"] = static_cast<double>(splitter.unclosed));
}
