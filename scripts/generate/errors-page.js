// Renders docs/errors.md from openapi/common/problem.yaml.

export function renderErrorsPage({ Problem, codes }) {
  const listed = Problem.properties.code.enum;
  const unexplained = listed.filter((code) => !codes[code]?.meaning || !codes[code].remedy);
  if (unexplained.length > 0)
    throw new Error(`problem.yaml needs a meaning and a remedy for: ${unexplained.join(', ')}`);
  const unlisted = Object.keys(codes).filter((code) => !listed.includes(code));
  if (unlisted.length > 0) throw new Error(`problem.yaml explains codes that its enum lacks: ${unlisted.join(', ')}`);

  const rows = listed.toSorted().map((code) => `| \`${code}\` | ${codes[code].meaning} | ${codes[code].remedy} |`);
  return `<!-- Generated from openapi/common/problem.yaml by \`npm run generate\`. Do not edit. -->

# Error codes

\`/api/v1\` and Data Router answer an error with \`application/problem+json\` (RFC 9457):

\`\`\`json
${JSON.stringify(Problem.example, null, 2)}
\`\`\`

Let your program act on \`code\`, and show \`detail\` to people, since its wording may change. A later release may add
codes, so treat one that you do not know by its \`status\`. The other APIs keep the error formats that their clients
expect, which their documents at \`/docs\` show.

| Code | Meaning | What to do |
| --- | --- | --- |
${rows.join('\n')}
`;
}
