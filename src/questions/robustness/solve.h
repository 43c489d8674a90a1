// How few edges make each node leave its own core.
#ifndef KCOLLAPSE_QUESTIONS_ROBUSTNESS_SOLVE_H
#define KCOLLAPSE_QUESTIONS_ROBUSTNESS_SOLVE_H

#include <string>

#include "questions/robustness/ledger.h"
#include "questions/robustness/method.h"

namespace kcollapse {

std::vector<std::string> method_names();

// The nodes must be distinct. One of core number 0 is left at 0, with no edges.
Answers solve(const Network &network, const Nodes &nodes,
              const std::string &method, const Options &options,
              Executor &executor);

// The rounds of "best", on plans and bounds that the caller has entered.
void close_gaps(const Level &level, Ledger &ledger, const Options &options,
                Executor &executor);

} // namespace kcollapse

#endif
