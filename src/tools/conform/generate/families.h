#pragma once

// The parts of a suite. The name of a case starts with the word in the comment.

#include "tools/conform/generate/case_maker.h"

namespace polyexpr::conform {

void addOperatorPairs(CaseMaker& maker); // pair
void addOperandTypes(CaseMaker& maker);  // types
void addValues(CaseMaker& maker);        // values
void addTruths(CaseMaker& maker);        // truth
void addBoundaries(CaseMaker& maker);    // boundary
void addOrders(CaseMaker& maker);        // order, error
void addAssignments(CaseMaker& maker);   // assign
void addOverloads(CaseMaker& maker);     // overload
void addSyntax(CaseMaker& maker);        // syntax
/// Some in any case, and then as long as the suite wants more.
void addRandomCases(CaseMaker& maker, const std::function<bool()>& wantsMore); // random, near-miss

/// Definitions of objects that overload both operators, once for each result that one may give to the other.
std::vector<std::string> chainingHooks(const ir::Operator& first, const ir::Operator& second, const CaseMaker& maker);
/// For order and assignment: `value`, by way of a call that prints `label`.
std::string traced(int label, std::string_view value, const CaseMaker& maker);
/// What such a call needs. Empty if the dialect has no tracer for the kind.
std::string tracerFor(ir::Kind kind, const CaseMaker& maker);

} // namespace polyexpr::conform
