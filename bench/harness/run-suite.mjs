// Runs one suite, in a process of its own, and prints each row as a line of JSON.
const { rows } = await import(`../suites/${process.argv[2]}.mjs`);
for await (const row of rows()) console.log(JSON.stringify(row));
