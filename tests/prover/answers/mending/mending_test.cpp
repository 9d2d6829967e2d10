#include "prover/answers/mending/mending.hpp"

#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "support/marks.hpp"

namespace paratab::test {
namespace {

/// Its faults are its odd numbers. A mend makes one even, unless it is a nine.
class Numbers : public Mendable {
 public:
  explicit Numbers(std::vector<int> numbers) : odd_(std::move(numbers)) {}

  [[nodiscard]] std::size_t faults() const override { return odd_.size(); }
  void propose(std::size_t fault, bool maySlip, const Hearing& hear) override {
    tick(stepsEach);
    hear({faults(), nullptr});
    if (!maySlip || odd_[fault] == 9) return;
    hear({faults() - 1, [this, fault] {
            const Mistake told{Mistake::Kind::slip, 0, 0, Message::of(odd_[fault]), true};
            odd_.erase(odd_.begin() + static_cast<std::ptrdiff_t>(fault));
            return told;
          }});
  }

  std::size_t stepsEach = 1;

 private:
  std::vector<int> odd_;
};

TEST(Mending, TakesFaultsFromTheTopWhileSlipsAreLeft) {
  Numbers answer({1, 9, 3, 5});
  SlipAllowance slips(8);
  Assessment assessment;
  mend(answer, slips, assessment);
  EXPECT_EQ(joined(assessment.mistakes, " ", [](const Mistake& each) { return wordsOf(each.why); }),
            "1 3");
  EXPECT_EQ(answer.faults(), 2);
  EXPECT_TRUE(assessment.doubts.empty());
}

TEST(Mending, ALimitIsADoubt) {
  Numbers answer({1});
  answer.stepsEach = 1'000'000'000;
  SlipAllowance slips(1);
  Assessment assessment;
  mend(answer, slips, assessment);
  EXPECT_EQ(assessment.doubts, std::vector{message("doubt.too-long")});
}

}  // namespace
}  // namespace paratab::test
