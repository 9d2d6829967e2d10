// Prints a line for each test, and then the totals.
export default async function* report(events) {
  let passed = 0;
  let failed = 0;
  for await (const { type, data } of events) {
    if (type === 'test:pass') {
      passed += 1;
      yield `ok      ${data.name}\n`;
    } else if (type === 'test:fail') {
      failed += 1;
      const { error } = data.details;
      yield `FAILED  ${data.name}\n${error.cause?.stack ?? error.stack}\n`;
    } else if (type === 'test:stderr' || type === 'test:stdout') {
      yield data.message;
    }
  }
  yield `${passed} passed, ${failed} failed\n`;
}
