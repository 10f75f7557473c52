#include "support/support.h"

#include "base/limits/stack.h"
#include "dialects/dialect.h"
#include "polyexpr/translate.h"
#include "translate/dump.h"
#include "translate/read/helper_library.h"
#include "translate/schedule.h"

namespace polyexpr::test {
namespace {

struct Row {
  std::string pass, from, to, source;
  std::string dump; // after the first change that the pass makes
  bool native = false;
};

// clang-format off
const std::vector<Row> rows{
    {"top-level-return", "melon", "bleach", R"~(io.print(1); return; io.print(2);)~", R"~(
(evaluate (sequence (print (operation to-string printed 1)) null))
)~"},
    {"entry-points", "melon", "bleach", R"~(func half |n| => { return n % 2; })~", R"~(
(declare half (function [n: integer or real] (block (return (operation remainder n 2)))))
)~"},
    {"specialize", "melon", "emojicode", R"~(func id |x| => { return x; } id(1); id("a");)~", R"~(
(declare id (function [x] (block (return x))))
(declare id (function [x] (block (return x))))
(evaluate (operation call id 1))
(evaluate (operation call id "a"))
)~"},
    {"control", "objecttalk", "melon", R"~(var a = 1; a || 2;)~", R"~(
(declare a 1)
(evaluate (sequence (declare left a) (conditional (operation to-bool left) left (operation or eager left 2))))
)~"},
    {"logic", "objecttalk", "melon", R"~(var a = true; a && a;)~", R"~(
(declare a true)
(evaluate (and a (operation to-bool a)))
)~"},
    {"changing-keys", "melon", "bleach", R"~(let o = { a = 1 }; for (let k in o) { object.removeKey(o, "a"); })~", R"~(
(declare o (dictionary "a" 1))
(declare entries o)
(for-each k (helper elementsOf entries) (block (if (helper stillHas entries k) (block (evaluate (operation removeKey o "a"))))))
)~"},
    {"objects", "melon", "bleach", R"~(let p = { x = 1 }; p.x)~", R"~(
(class P (#initialize [self, x] (block (evaluate (set-field x self x)))))
(declare p (new P 1))
(result (operation member x p))
)~"},
    {"unreached", "bleach", "melon", R"~(let n = [].getAt(0); print -n;)~", R"~(
(declare n (operation call getAt (list) 0))
(print (sequence (evaluate (sequence (evaluate n) (fail unreachable))) (fail unreachable)))
)~"},
    {"lookups", "bleach", "melon", R"~(let l = 1 < 2 ? nil : []; l.append(std::io::print(1));)~", R"~(
(declare l (conditional (operation to-bool (operation less 1 2)) null (list)))
(evaluate (operation call append (require <array> l) (sequence (print (operation to-string among 1) " ") null)))
)~"},
    {"adopt", "bleach", "melon", R"~(print 1 / 2;)~", R"~(
(print (helper divide 1 2))
)~"},
    {"widen-integers", "bleach", "melon", R"~(let x = 1; x = 0.5;)~", R"~(
(declare x (toReal 1))
(evaluate (assign x 1/2r))
)~"},
    {"simplify", "bleach", "melon", R"~(print 1 / 2;)~", R"~(
(print (divide (toReal 1) 2))
)~"},
    {"bytes", "emojicode", "melon", R"~(💧 1❗️ ➡️ b)~", R"~(
(declare b (assume <integer> (subtract (remainder (add (remainder 1 256) 384) 256) 128)))
)~"},
    {"copies", "emojicode", "melon", R"~(🍿 1 🍆 ➡️ a a ➡️ 🖍🆕 b 🐻 b 2❗️)~", R"~(
(declare a (list 1))
(declare b (copyList a))
(evaluate (append b 2))
)~"},
    {"merge-versions", "objecttalk", "emojicode", R"~(function f(x) { return x; } for e in [[1, ""]] { f(e[0]); } f(2);)~", R"~(
(declare f (function [x] (block (return x))))
(for-each e (list (list 1 "")) (block (evaluate (call f (elementAt e 0)))))
(evaluate (call f 2))
)~"},
    {"arguments", "melon", "bleach", R"~(func f |a, b| => { return b; } f(1);)~", R"~(
(declare f (function [a, b] (block (return b))))
(evaluate (call f 1 null))
)~"},
    {"classes", "bleach", "melon", R"~(class K {} let k = K; k();)~", R"~(
(class K)
(declare k "K")
(evaluate (new K))
)~"},
    {"unhidden-methods", "objecttalk", "melon", R"~(var d = {}; d["a" + 1] = 1; d.size();)~", R"~(
(declare d (dictionary))
(evaluate (setEntry d (concatenate "a" (numberText 1)) 1))
(evaluate (helper size d))
)~"},
    {"operand-checks", "objecttalk", "melon", R"~(var n = 0; n--; try { 1 / n; } catch e { })~", R"~(
(declare n 0)
(evaluate (assign n (subtract n 1)))
(try e (block (evaluate (divide 1 (helper divisor n)))) (block))
)~"},
    {"proofs", "bleach", "melon", R"~(let l = [1]; for (let i = 0; i < l.size(); i = i + 1) { print l.getAt(i); })~", R"~(
(declare l (list 1))
(for-each i (upTo 0 (count l)) (block (print (elementAt l i))))
)~"},
    {"kind-checks", "objecttalk", "melon", R"~(var x = 1 < 2 ? null : "a"; try { x.len(); } catch e { })~", R"~(
(declare x (conditional (less 1 2) null "a"))
(try e (block (evaluate (letterCount (sequence (if (test <null> x) (block (evaluate (fail wrong type "Unknown member [len] in instance of class [Object]")))) (assume <string> x))))) (block))
)~"},
    {"panics", "emojicode", "objecttalk", R"~(🐇 🐟 🍇 🐇❗️ 🐠 n 🔢 ➡️ 🔢 🚧🚧 🍇 ↩️ 1 ➗ n 🍉 🍉 🏁 🍇 🆗 v 🐠 🐇🐟 0❗️ 🍇 🍉 🙅 e 🍇 🍉 🍉)~", R"~(
(declare pendingError null)
(class Fish)
(declare fishTropicalFish (function [n] (block (return (divide 1 n)))))
(try reason (block (declare v (call fishTropicalFish 0))) (block (if (test <null> pendingError) (block (evaluate (fail reason)))) (block) (evaluate (assign pendingError null))))
)~"},
    {"unwind", "objecttalk", "melon", R"~(try { throw "a"; } catch e { print(e); })~", R"~(
(declare failure null)
(loop true (block (block (evaluate (sequence (evaluate (assign failure "a")) (break) (assume null)))) (break)) (block))
(if (not (test <null> failure)) (block (declare e (assume <string> failure)) (evaluate (assign failure null)) (block (print e))))
)~"},
    {"thrown-values", "objecttalk", "bleach", R"~(throw "a";)~", R"~(
(evaluate (fail thrown))
)~"},
    {"records", "objecttalk", "bleach", R"~(var d = {"a": 1}; print(d["a"]);)~", R"~(
(class ARecord (#initialize [self, a] (block (evaluate (set-field a self a)))))
(declare d (new ARecord 1))
(print (field a d))
)~"},
    {"key-order", "melon", "objecttalk", R"~(let d = {}; d["a"] = 1; for (let k in d) {})~", R"~(
(class OrderedDictionary (#initialize [self, entries, keys] (block (evaluate (set-field entries self entries)) (evaluate (set-field keys self keys)))))
(declare d (new OrderedDictionary (dictionary) (list)))
(evaluate (helper setEntry_ordered d "a" 1))
(for-each k (copyList (field keys d)) (block))
)~", true},
    {"serial-numbers", "objecttalk", "bleach", R"~(class K : Object {} var a = K(); print(a == a);)~", R"~(
(declare instanceCount 0)
(class K)
(declare a (helper numbered (new K) (assign instanceCount (add instanceCount 1))))
(print (equal (helper serialOf a) (helper serialOf a)))
)~", true},
    {"dictionaries", "melon", "objecttalk", R"~(let d = {}; d[1] = 1;)~", R"~(
(declare d (dictionary))
(evaluate (setEntry d (numberText 1) 1))
)~"},
    {"hidden-methods", "melon", "objecttalk", R"~(let d = {}; let k = "size"; d[k] = 1; #d)~", R"~(
(declare d (dictionary))
(declare k "size")
(evaluate (setEntry d k 1))
(result (count `Dict.get("size")($0)` d))
)~"},
    {"loops", "melon", "bleach", R"~(for (let x in [1]) { io.print(x); })~", R"~(
(declare list (list 1))
(declare index 0)
(loop (less index (count list)) (block (declare x (elementAt list index)) (block (print x))) (block (evaluate (assign index (add index 1)))))
)~"},
    {"operators", "melon", "bleach", R"~(let a = 7; a / 2)~", R"~(
(declare a 7)
(result (helper quotient a 2))
)~"},
    {"intrinsics", "bleach", "melon", R"~(let s = "ab"; s.find("b"))~", R"~(
(declare s "ab")
(result (assume <integer> (helper find s "b")))
)~"},
    {"checks", "emojicode", "melon", R"~(🍿 1 🍆 ➡️ 🖍🆕 l 🐼 l❗️ ➡️ n 🍺n)~", R"~(
(declare l (list 1))
(declare n (helper popIfAny_list l))
(result (helper unwrap n))
)~"},
    {"pin-types", "melon", "bleach", R"~(let x = 1; io.print(x); x = "a";)~", R"~(
(declare x 1)
(print (assume <integer> x))
(evaluate (assign x "a"))
)~"},
    {"declarations", "bleach", "melon", R"~(function f() { return n; } let n = [1]; f();)~", R"~(
(declare n)
(declare f (function [] (block (return n))))
(evaluate (assign n (list 1)))
(evaluate (call f))
)~"},
    {"closures", "bleach", "objecttalk", R"~({ let n = 0; let f = lambda -> () { n = 1; }; f(); })~", R"~(
(block (declare n (list 0)) (declare f (function [] (block (evaluate (setElement n 0 1))))) (evaluate (call f)))
)~"},
    {"overloads", "objecttalk", "melon", R"~(class V : Object { function __neg__(this) { return 1; } } -V();)~", R"~(
(class V (#negate [this] (block (return 1))))
(evaluate (send #negate (new V)))
operator #negate
)~"},
    {"hoist", "bleach", "melon", R"~(let a = 1; print a > 0 ? a : -a;)~", R"~(
(declare a 1)
(declare chosen)
(if (greater a 0) (block (evaluate (assign chosen a))) (block (evaluate (assign chosen (negate a)))))
(print chosen)
)~"},
    {"jumps", "bleach", "objecttalk", R"~(while (true) { break; })~", R"~(
(declare isDone false)
(loop (not isDone) (block (evaluate (assign isDone true))) (block))
)~"},
    {"prototypes", "bleach", "melon", R"~(class K {} K();)~", R"~(
(class K (#create [] (block (return (written {} @ $0 K)))))
(evaluate (new K))
)~"},
    {"room-for-variables", "bleach", "melon", repeated("{ let a = 1; }", 201),
     "\n" + repeated("(block (declare a 1))\n", 200) + "(block (declare a global 1))\n", true},
    {"shape-classes", "bleach", "emojicode", R"~(class K {} K();)~", R"~(
(class K (#initialize [self] (block)))
(evaluate (new K))
)~"},
    {"mixed-literals", "bleach", "emojicode", R"~(let l = [1, nil];)~", R"~(
(declare l (sequence (declare items (list)) (evaluate (append items 1)) (evaluate (append items null)) items))
)~"},
    {"null-fields", "bleach", "emojicode", R"~(class K { method init() { self.n = nil; } } let n = K().n;)~", R"~(
(class K (#initialize [self] (block (evaluate (set-field n self null)))))
(declare n (sequence (evaluate (new K)) null))
)~"},
    {"hold-for-upstream", "bleach", "emojicode", R"~(function f(l) { return l; } f([1]);)~", R"~(
(declare f (function [l] (block (return (sequence (declare held l) held)))))
(evaluate (call f (list 1)))
)~", true},
    {"fields", "bleach", "emojicode", R"~(class K { method init() { self.n = 1; } } K();)~", R"~(
(class K (#initialize [self] (block (evaluate (assign n 1)))))
(evaluate (new K))
)~"},
    {"static-types", "bleach", "emojicode", R"~(let n = nil; n = 1; print n;)~", R"~(
(declare n)
(evaluate (assign n 1))
(print (numberText `🔤🧲$0🧲🔤` (assume <integer> (written 🍺%0 n))))
)~"},
    {"merge-helpers", "melon", "bleach", R"~(let a = 7; (a + 1) / (a + 2) / (a + 3))~", R"~(
(declare a 7)
(result (helper quotient (helper quotient (add a 1) (add a 2)) (add a 3)))
helper quotient
)~"},
    {"names", "melon", "objecttalk", R"~(let range = 1;)~", R"~(
(declare range_ 1)
)~"},
    {"last-throw", "bleach", "objecttalk", R"~(function f() { nil + 1; } f();)~", R"~(
(declare f (function [] (block (evaluate (fail wrong type)) (return null))))
(evaluate (call f))
)~", true},
};
// clang-format on

std::string dumpAfter(const Row& row) {
  std::string dump;
  const auto validation = translate::afterEachPass;
  translate::afterEachPass = [&](translate::Program& program, std::string_view pass) {
    validation(program, pass);
    dump = dump.empty() && pass == row.pass ? "\n" + translate::dump(program) : dump;
  };
  const Result<Translation> translation = translateSource({row.source}, {row.from, row.to, row.native});
  translate::afterEachPass = validation;
  return translation ? dump : translation.error.value_or(Diagnostic{}).message;
}

} // namespace

TEST_CASE("each pass makes the change that it is there for", "[translate]") {
  for (const Row& row : rows) {
    CAPTURE(row.pass, row.source);
    CHECK(dumpAfter(row) == row.dump);
  }
}

TEST_CASE("every pass has a test", "[translate]") {
  for (const dialects::Dialect& dialect : dialects::all()) {
    for (const std::string_view pass : translate::passNames(dialect.language(false), dialect.language(false))) {
      CAPTURE(pass);
      const bool changesNothing =
          pass == "final-types" || pass == "late-hooks" || pass == "digits" || pass == "collation";
      CHECK((changesNothing || std::ranges::count(rows, pass, &Row::pass) == 1));
    }
  }
}

TEST_CASE("the validator finds a broken tree", "[translate]") {
  using translate::Tag;
  const translate::Language language = dialects::named("melon").language(false);
  translate::Program program(language, language);
  translate::Variable* variable = program.variable("x");
  const auto validate = [&](translate::Nodes statements) {
    program.root = program.block(std::move(statements));
    withStack(0, [&] { translate::validate(program); });
  };
  translate::Node* declaration = program.declare(variable, program.null());
  translate::Node* use = program.evaluate(program.read(variable));
  CHECK_NOTHROW(validate({declaration, use}));
  CHECK_THROWS_WITH(validate({program.when(program.boolean(true), {declaration}), use}),
                    "a variable out of its scope: x");
  CHECK_THROWS_WITH(validate({program.make(Tag::Break)}), StartsWith("a jump outside a loop"));
  CHECK_THROWS_WITH(validate({program.null()}), StartsWith("a statement and an expression"));
  CHECK_THROWS_WITH(validate({program.make(Tag::Evaluate)}), StartsWith("wrong number of parts"));
}

// A helper is found by the start of its first line and the brace that starts its last.
TEST_CASE("the helpers are formatted, and each that a library row names is there", "[translate]") {
  for (const auto& [path, text] : translate::helperFiles()) {
    CAPTURE(path);
    CHECK(translateSource({text}, {"objecttalk", "objecttalk"})->text == text);
  }
  for (const dialects::Dialect& dialect : dialects::all()) {
    for (const library::Function& row : dialect.library().all()) {
      const auto definesIt = [&](const translate::HelperFile& file) {
        return std::ranges::count(dialect.idioms().helpers, file.path) != 0 &&
               file.text.find(fmt::format("\nfunction {}(", row.helper)) != std::string_view::npos;
      };
      CAPTURE(row.helper);
      CHECK((row.helper.empty() || std::ranges::any_of(translate::helperFiles(), definesIt)));
    }
  }
}

} // namespace polyexpr::test
