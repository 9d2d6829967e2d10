#include "prover/course/platforms/column_headings.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "prover/course/students/student_name.hpp"
#include "prover/documents/bytes/csv.hpp"

namespace paratab {
namespace {

/// A language's words, with `|` between alternatives.
struct Language {
  std::array<std::string_view, static_cast<std::size_t>(Heading::feedback) + 1> headings;
  std::string_view participant;
  std::string_view totalWords;
};

// Moodle's words are those of its language packs. The others are Canvas's, or usual in rosters.
constexpr std::array<Language, 4> kLanguages{{
    // English
    {{"Identifier|ID|Student ID|SID|ID number|Student number",
      "Full name|Name|Student|Student name", "First name|Given name|FirstName|First_name",
      "Last name|Surname|Family name|LastName|Last_name",
      "Email address|Email|E-mail|SIS Login ID|E-mail address", "Group", "Status", "Grade",
      "Maximum grade", "Scale", "Feedback comments"},
     "Participant",
     "Total|Totals|Average"},
    // Portuguese, of Brazil and of Portugal
    {{"Identificador|Número de identificação|Número de identificação (ID)|Matrícula|Número de "
      "aluno",
      "Nome completo|Nome|Nome do aluno|Aluno|Estudante", "Primeiro nome|Nome próprio|Nome",
      "Sobrenome|Apelido|Último nome", "Endereço de email|Endereço de e-mail", "Grupo", "Estado",
      "Nota|Avaliação", "Nota máxima", "Escala",
      "Comentários de feedback|Feedback por comentários"},
     "Participante",
     "Total|Média"},
    // Spanish
    {{"Identificador|Número de ID|Número ID|Matrícula", "Nombre completo|Nombre|Alumno|Estudiante",
      "Nombre|Nombres|Nombre(s)", "Apellidos|Apellido|Apellido(s)",
      "Dirección de correo|Dirección Email|Correo electrónico|Correo", "Grupo", "Estado|Estatus",
      "Calificación", "Calificación máxima", "Escala", "Comentarios de retroalimentación"},
     "Participante",
     "Total|Promedio"},
    // German
    {{"ID|ID-Nummer|Matrikelnummer", "Vollständiger Name|Name", "Vorname", "Nachname|Familienname",
      "E-Mail-Adresse", "Gruppe", "Status", "Bewertung", "Bestwertung", "Skala",
      "Feedback als Kommentar"},
     "Teilnehmer/in|Teilnehmer",
     "Summe|Gesamt"},
}};

std::vector<std::string> inEachLanguage(std::string_view Language::* field) {
  std::vector<std::string> words;
  for (const Language& language : kLanguages) append(words, splitAt(language.*field, '|'));
  return words;
}

}  // namespace

std::vector<std::string> headingsFor(Heading heading) {
  std::vector<std::string> words;
  for (const Language& language : kLanguages) {
    append(words, splitAt(language.headings.at(static_cast<std::size_t>(heading)), '|'));
  }
  return words;
}

bool isKnownHeading(std::string_view text) {
  static const std::set<std::string> kKeys = [] {
    std::set<std::string> keys;
    for (const Language& language : kLanguages) {
      for (const std::string_view headings : language.headings) {
        for (const std::string& word : splitAt(headings, '|')) keys.insert(headingKey(word));
      }
    }
    return keys;
  }();
  return kKeys.contains(headingKey(text));
}

std::string headingKey(std::string_view text) {
  return withoutAccents(foldedName(text));
}

bool isParticipantWord(std::string_view text) {
  // A folder's name has lost the slash of `Teilnehmer/in`, which some sites spell with a star.
  const auto letters = [](std::string_view word) { return joined(wordsOfName(word), ""); };
  static const std::set<std::string> kKeys = [&] {
    std::set<std::string> keys;
    for (const std::string& word : inEachLanguage(&Language::participant)) {
      keys.insert(letters(word));
    }
    return keys;
  }();
  return kKeys.contains(letters(text));
}

bool isTotalWord(std::string_view text) {
  const std::vector<std::string> known = inEachLanguage(&Language::totalWords);
  const std::string key = headingKey(text);
  return std::any_of(known.begin(), known.end(),
                     [&](const std::string& word) { return headingKey(word) == key; });
}

}  // namespace paratab
