import { variableOf } from '../../dist/src/server/options.js';
import { SETTING_GROUPS } from '../../dist/src/server/settings.js';

const cell = (text) => text.replaceAll('|', '\\|');

function row({ name, placeholder, fallback, repeatable, description }) {
  const usage = `\`--${name} ${placeholder}`.trimEnd() + '`';
  const text = description.replace(/--[a-z-]+|TRUNKLINE_\w+/g, '`$&`');
  return `| ${cell(usage)} | ${fallback ? `\`${fallback}\`` : ''} | ${cell(text)}${repeatable ? ' Repeatable.' : ''} |`;
}

export function renderSettingsPage() {
  const sections = Object.entries(SETTING_GROUPS).map(([heading, specs]) =>
    [`## ${heading}\n`, '| Option | Default | |', '| --- | --- | --- |', ...Object.values(specs).map(row)].join('\n'),
  );
  return `<!-- Generated from src/server/settings.ts by \`npm run generate:settings\`. Do not edit. -->

# Settings

These are the options of \`trunkline serve\`. Each is also an environment variable: \`--delivery-max-age\` is
\`${variableOf('delivery-max-age')}\`. The command line wins, and an empty variable counts as unset. A repeatable option also takes
several values with commas between, which is how a variable repeats.

Durations read \`200ms\`, \`10s\`, \`5m\`, \`24h\` or \`7d\`, and sizes \`512KiB\`, \`16MiB\` or \`2GiB\`. A bad value stops the start
with a message that names the option.

${sections.join('\n\n')}
`;
}
