// A command that is started under c8 runs unbundled and writes its counts, which makes it several times slower. So
// `npm test` counts only what the tests run in their own processes; `npm run coverage` counts the commands too.
delete process.env.NODE_V8_COVERAGE;
