#include "output/assistants/assistant.hpp"
#include "output/assistants/identifiers.hpp"

namespace paratab {
namespace {

constexpr std::string_view kLeanKeywords =
    "Prop Sort StateRefT Type abbrev add_decl_doc assert_not_exists assert_not_imported at "
    "attribute axiom bif binder_predicate break builtin_cbv_simproc builtin_cbv_simproc_decl "
    "builtin_dsimproc builtin_dsimproc_decl builtin_grind_propagator builtin_initialize "
    "builtin_simproc builtin_simproc_decl by by_elab calc catch cbv_eval cbv_simproc "
    "cbv_simproc_decl class coinductive coinductive_fixpoint continue dbg_trace "
    "declare_bitwise_int_theorems declare_bitwise_uint_theorems declare_command_config_elab "
    "declare_command_config_elab_legacy declare_config_elab declare_config_elab_legacy "
    "declare_core_config_elab declare_eval_bin declare_eval_bin_bitwise "
    "declare_eval_bin_bool_pred declare_int_theorems declare_simp_like_tactic "
    "declare_sint_simprocs declare_syntax_cat declare_term_config_elab declare_uint_simprocs "
    "declare_uint_theorems decreasing_by def def_eval_config_item deprecated_module "
    "deprecated_syntax deriving do docs_to_verso dsimproc dsimproc_decl elab elab_rules "
    "elab_stx_quot else end eval_prec eval_prio example exists export extends finally for "
    "forall from fun generalizing grind_annotated grind_pattern grind_propagator have haveI "
    "hiding idbg if import in include include_str inductive inductive_fixpoint "
    "inferInstanceAs infix infixl infixr init_grind_norm init_quot initialize instance "
    "leading_parser let letI let_delayed let_expr let_fun let_tmp local logNamedError "
    "logNamedErrorAt logNamedWarning logNamedWarningAt macro macro_rules match match_expr "
    "matches max_prec meta mod_cast mut mutual namespace nat_lit no_index nofun nomatch "
    "noncomputable nonrec norm_cast_add_elim notation omit opaque open partial "
    "partial_fixpoint postfix prefix private protected public recommended_spelling "
    "register_builtin_option register_error_explanation register_grind_attr "
    "register_label_attr register_linter_set register_option register_parser_alias "
    "register_simp_attr register_sym_dsimp register_sym_simp register_sym_simp_attr "
    "register_tactic_tag renaming repeat reprove return run_cmd run_elab run_meta scoped "
    "seal section set_library_suggestions set_option show show_panel_widgets show_term "
    "show_term_elab simproc simproc_decl sorry structure suffices syntax tactic_alt "
    "tactic_extension tactic_name tactic_tag termination_by test_extern then theorem "
    "throwError throwErrorAt throwNamedError throwNamedErrorAt trailing_parser try unif_hint "
    "universe unless unlock_limits unsafe unseal until using variable where while with "
    "with_annotate_term with_weak_namespace without_expected_type List Nat rec recOn casesOn "
    "below brecOn noConfusion noConfusionType ctorIdx";

constexpr Assistant kLean{
    .reserved = kLeanKeywords,
    .quoted = "«%1»",
    .comment = "-- %1\n",
    .arrow = "→",
    .symbols = {"~", "○", "⋏", "⋎", "⇒"},
    .notations = {"prefix:75 \"~\" => Formula.%1\n", "prefix:75 \"○\" => Formula.%1\n",
                  "infixl:70 \" ⋏ \" => Formula.%1\n", "infixl:65 \" ⋎ \" => Formula.%1\n",
                  "infixr:60 \" ⇒ \" => Formula.%1\n"},
    .formulas = R"(
set_option autoImplicit false
set_option linter.unusedVariables false
set_option maxRecDepth 100000
set_option maxHeartbeats 0

inductive Formula : Type
  | Atom : Nat → Formula
%1
open Formula
%2)",
    .powers = R"(
-- power A k is da Costa's A^k, and tower A k is A^(k).
def ball (A : Formula) : Formula := ~(A ⋏ ~A)
def power (A : Formula) : Nat → Formula
  | 0 => A
  | k + 1 => ball (power A k)
def tower (A : Formula) : Nat → Formula
  | 0 => A
  | 1 => power A 1
  | k + 2 => tower A (k + 1) ⋏ power A (k + 2)
)",
    .schema = "  | %1%2 : Schema (%3)\n",
    .calculus = R"(
inductive Schema : Formula → Prop
%1
inductive Member : Formula → List Formula → Prop
  | here {A : Formula} {G : List Formula} : Member A (A :: G)
  | there {A B : Formula} {G : List Formula} : Member A G → Member A (B :: G)

inductive Derives (G : List Formula) : Formula → Prop
  | premise {A : Formula} : Member A G → Derives G A
  | schema {A : Formula} : Schema A → Derives G A
  | MP {A B : Formula} : Derives G A → Derives G (A ⇒ B) → Derives G B

infix:50 " ⊢ " => Derives
open Member Derives
)",
    .lookup = R"(
-- Entry k of the list A :: G, or else its last.
def entry (A : Formula) : List Formula → Nat → Formula
  | [], _ => A
  | _ :: _, 0 => A
  | B :: H, j + 1 => entry B H j

theorem listed (A : Formula) : (G : List Formula) → (k : Nat) → Member (entry A G k) (A :: G)
  | [], _ => here
  | _ :: _, 0 => here
  | B :: H, j + 1 => there (listed B H j)

theorem listedIn : (G : List Formula) → (k : Nat) →
    match G with | [] => _root_.True | A :: H => Member (entry A H k) (A :: H)
  | [], _ => ⟨⟩
  | A :: H, k => listed A H k
)",
    .schemaUse = "schema (Schema.%1%2)",
    .deduction = R"(
theorem weaken {G : List Formula} {H A : Formula} (d : G ⊢ A) : H :: G ⊢ A := by
  induction d with
  | premise m => exact premise (there m)
  | schema s => exact schema s
  | MP _ _ minor major => exact MP minor major

theorem deduction {G : List Formula} {H C : Formula} (d : H :: G ⊢ C) : G ⊢ H ⇒ C := by
  have first (A B : Formula) : G ⊢ A ⇒ (B ⇒ A) := %1
  have second (A B C : Formula) : G ⊢ (A ⇒ (B ⇒ C)) ⇒ ((A ⇒ B) ⇒ (A ⇒ C)) :=
    %2
  induction d with
  | premise m =>
    cases m with
    | here => exact MP (first H H) (MP (first H (H ⇒ H)) (second H (H ⇒ H) H))
    | there m => exact MP (premise m) (first _ H)
  | schema s => exact MP (schema s) (first _ H)
  | MP _ _ minor major => exact MP minor (MP major (second H _ _))
)",
    // Lean's own theorems have many of the likely names.
    .named = "\nnamespace Problems\n%1\nend Problems\nopen Problems\n",
    .theorem = "theorem %1%2 :\n    %3 := by\n%4  exact %5\n",
    .sharedInStatement = "let %1 := %2;\n    ",
    .introduction = "  intro %1\n",
    .definition = "  let %1 : %3 := %2\n",
    .step = "  have %1 : %2 ⊢ %3 := %4\n",
    .clearing = "  clear %1\n",
    .emptyList = "[]",
    .list = "[%1]",
    .between = ", ",
    .turnstile = "⊢",
    .listType = "List Formula"};

}  // namespace

std::string theoremsAsLean(const std::vector<HilbertFinding>& findings) {
  return theoremsFor(kLean, findings);
}

std::string leanComment(std::string_view text) {
  return commentOf(kLean, text);
}

}  // namespace paratab
