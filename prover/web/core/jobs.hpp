// What the page can ask. page/protocol.d.ts has the fields of each request and reply.
#pragma once

#include "prover/web/core/request.hpp"

namespace paratab::web {

// question.cpp
Json listLogics(const Json& request);
Json describeLogic(const Json& request);
Json describeReading(const Json& request);

// proving.cpp
Json showProof(const Json& request);
Json measureProof(const Json& request);
Json exportProof(const Json& request);

// reference.cpp
Json showTable(const Json& request);
Json exportTable(const Json& request);
Json showRules(const Json& request);
Json exportRules(const Json& request);

// surveys.cpp
Json showRecovery(const Json& request);
Json exportRecovery(const Json& request);
Json showGrid(const Json& request);
Json exportGrid(const Json& request);

// deriving.cpp
Json showDerivation(const Json& request);
Json exportDerivation(const Json& request);

// practice.cpp
Json reviewWork(const Json& request);
Json makeMove(const Json& request);
Json giveHints(const Json& request);

// coursework.cpp
Json openFile(const Json& request);
Json showAssignment(const Json& request);
Json markAnswer(const Json& request);

// editions.cpp
Json recogniseEdition(const Json& request);

// saved_answers.cpp
Json writeAnswers(const Json& request);
Json readAnswers(const Json& request);

// setting.cpp
Json setAssignment(const Json& request);
Json writeHandouts(const Json& request);

// classwork.cpp
Json takeClass(const Json& request);
Json markClass(const Json& request);

// kept_marks.cpp
Json giveMark(const Json& request);
Json readMarks(const Json& request);

// class_reports.cpp
Json showClass(const Json& request);
Json showClassAnswer(const Json& request);
Json writeClassFile(const Json& request);

}  // namespace paratab::web
