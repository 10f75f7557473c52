#pragma once

// Works out what the parameters of entry points may be, by trying one kind of value after another.

#include "translate/entries/outline.h"
#include "translate/entries/type_names.h"
#include "translate/entries/verdict.h"

namespace polyexpr::translate {

class Parameters {
public:
  Parameters(Program& program, const Outline& outline, const ClassNames& classes);

  /// Leaves each parameter of these entry points the kinds that its uses allow. Refuses one that can have none.
  void narrow(std::span<Function* const> entries);
  /// Gives each one type, which is the most likely one.
  void choose(std::span<Function* const> entries);

private:
  /// A parameter, or what lies inside one.
  struct Place {
    Function& function;
    const Variable& parameter;
    Outside& outside;
    int depth = 0;
  };

  /// Entry points that share objects or variables are tried together, since one may use what another stores.
  void findGroups();
  std::vector<Function*> companyOf(const Function& entry) const;
  /// The other entry points that make the objects which it takes.
  std::vector<Function*> makersFor(const Function& entry, std::span<Function* const> company) const;
  Trial attempt(const Place& place, Kind kind, int site = -1);
  std::vector<Trial> attemptData(const Place& place);
  /// Adds to the trials of the data.
  void attemptObjects(const Place& place, std::vector<Trial>& trials);
  /// Returns whether it has lost a kind.
  bool narrow(const Place& place, int round);
  /// Runs `work` on the place inside, while the one round it has no other kinds.
  void inside(const Place& place, const std::function<void(const Place&)>& work);
  void choose(const Place& place);

  Program& program_;
  const Outline& outline_;
  const ClassNames& classes_;
  std::vector<int> objects_;                        // the sites that a caller can have instances of
  std::map<int, std::vector<std::string>> members_; // of those
  bool isInDoubt_ = false; // some place has had no kind that works, and waits for the next round
  Inference inference_;
  std::map<const Function*, std::shared_ptr<std::vector<Function*>>> groups_;
  std::multimap<int, const Function*> makers_; // by site
};

} // namespace polyexpr::translate
