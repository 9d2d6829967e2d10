#include "output/assistants/assistant.hpp"
#include "output/assistants/identifiers.hpp"

namespace paratab {
namespace {

constexpr Assistant kCoq{
    .reserved =
        "CoFixpoint Definition Eval Fixpoint Hypothesis IF Inline Parameter "
        "Prop SProp Set Theorem Type Variable as at by cofix else end exists exists2 fix for "
        "forall fun if in let match return then using where with nil cons list",
    .quoted = "%1",
    .comment = "(* %1 *)\n",
    .arrow = "->",
    .symbols = {"~", "○", "/\\", "\\/", "-->"},
    .notations = {"Notation \"~ A\" := (%1 A) : formula_scope.\n",
                  "Notation \"○ A\" := (%1 A) (at level 75, right associativity) : "
                  "formula_scope.\n",
                  "Notation \"A /\\ B\" := (%1 A B) : formula_scope.\n",
                  "Notation \"A \\/ B\" := (%1 A B) : formula_scope.\n",
                  "Notation \"A --> B\" := (%1 A B) (at level 90, right associativity) : "
                  "formula_scope.\n"},
    .formulas = R"(
Inductive Formula : Set :=
  | Atom : nat -> Formula
%1.

Declare Scope formula_scope.
%2Local Open Scope list_scope.
Local Open Scope formula_scope.
Bind Scope formula_scope with Formula.
)",
    .powers = R"(
(* power A k is da Costa's A^k, and tower A k is A^(k). *)
Definition ball (A : Formula) : Formula := ~(A /\ ~A).
Fixpoint power (A : Formula) (k : nat) : Formula :=
  match k with 0 => A | S j => ball (power A j) end.
Fixpoint tower (A : Formula) (k : nat) : Formula :=
  match k with 0 => A | 1 => power A 1 | S j => tower A j /\ power A k end.
)",
    .schema = "  | %1%2 : Schema (%3)\n",
    .calculus = R"(
Inductive Schema : Formula -> Prop :=
%1.

Inductive Member : Formula -> list Formula -> Prop :=
  | here {A G} : Member A (A :: G)
  | there {A B G} : Member A G -> Member A (B :: G).

Inductive Derives : list Formula -> Formula -> Prop :=
  | premise {G A} : Member A G -> Derives G A
  | schema {G A} : Schema A -> Derives G A
  | MP {G A B} : Derives G A -> Derives G (A --> B) -> Derives G B.

Notation "G |- A" := (Derives G A) (at level 95) : type_scope.
)",
    .lookup = R"(
(* Entry k of the list A :: G, or else its last. *)
Fixpoint entry (A : Formula) (G : list Formula) (k : nat) : Formula :=
  match G, k with B :: H, Datatypes.S j => entry B H j | _, _ => A end.

Fixpoint listed (A : Formula) (G : list Formula) (k : nat) : Member (entry A G k) (A :: G) :=
  match G, k with B :: H, Datatypes.S j => there (listed B H j) | _, _ => here end.

Definition listedIn (G : list Formula) (k : nat) :
    match G with nil => Init.Logic.True | A :: H => Member (entry A H k) (A :: H) end :=
  match G with nil => Init.Logic.I | A :: H => listed A H k end.
)",
    .schemaUse = "schema (%1%2)",
    .deduction = R"(
Lemma weaken {G H A} : G |- A -> H :: G |- A.
Proof.
  induction 1 as [G A m | G A s | G A B _ minor _ major].
  - exact (premise (there m)).
  - exact (schema s).
  - exact (MP minor major).
Qed.

Lemma deduction {G H C} : H :: G |- C -> G |- H --> C.
Proof.
  assert (first : forall A B, G |- A --> (B --> A))
    by exact (fun A B => %1).
  assert (second : forall A B C, G |- (A --> (B --> C)) --> ((A --> B) --> (A --> C)))
    by exact (fun A B C => %2).
  remember (H :: G) as D eqn:e.
  induction 1 as [D A m | D A s | D A B _ minor _ major].
  - destruct m as [A D | A B D m]; injection e as -> ->.
    + exact (MP (first H H) (MP (first H (H --> H)) (second H (H --> H) H))).
    + exact (MP (premise m) (first A H)).
  - exact (MP (schema s) (first A H)).
  - exact (MP (minor e) (MP (major e) (second H A B))).
Qed.
)",
    .named = "%1",
    .theorem = "Theorem %1%2 :\n  %3.\nProof.\n%4  exact %5.\nQed.\n",
    .sharedInStatement = "let %1 := (%2 : Formula) in\n  ",
    .introduction = "  intro %1.\n",
    .definition = "  pose (%1 := (%2 : %3)).\n",
    .step = "  assert (%1 : %2 |- %3) by exact (%4).\n",
    .clearing = "  clear %1.\n",
    .emptyList = "nil",
    .list = "(%1) :: nil",
    .between = ") :: (",
    .turnstile = "|-",
    .listType = "list Formula"};

}  // namespace

std::string theoremsAsCoq(const std::vector<HilbertFinding>& findings) {
  return theoremsFor(kCoq, findings);
}

std::string coqComment(std::string_view text) {
  return commentOf(kCoq, text);
}

}  // namespace paratab
