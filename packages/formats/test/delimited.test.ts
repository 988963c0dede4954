import { describe, expect, test, vi } from 'vitest';
import { arrayOf, columnsOf, plain, refusal, tableOf } from './support.js';

const CLEAN = 'x,y\n0,1.5\n0.5,-2000\n1,0.001\n';
const BODY = CLEAN.slice(4);
const COLUMNS = [
  [0, 0.5, 1],
  [1.5, -2000, 0.001],
];
const using = (delimiter, text = CLEAN) => text.replaceAll(',', delimiter);
const european = (delimiter) => using(delimiter).replaceAll('.', ',');

describe('a variant gives the clean result', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      semicolons: using(';'),
      tabs: using('\t'),
      bars: using('|'),
      'spaces after commas': using(', '),
      'aligned spaces': '   x      y\n   0    1.5\n 0.5  -2000\n   1  0.001\n',
      'aligned tabs': 'x\ty\n0\t\t1.5\n0.5\t-2000\n1\t\t0.001',
      'doubled tabs': `x\ty\n${using('\t\t', BODY)}`,
      'tabs and spaces': 'x\ty\n0 1.5\n0.5\t-2000\n1\t0.001',
      'decimal commas, semicolons': european(';'),
      'decimal commas, tabs': european('\t'),
      'decimal commas, spaces': european(' '),
      'decimal commas, quoted': 'x,y\n0,"1,5"\n"0,5",-2000\n1,"0,001"',
      'thousands separators': 'x;y\n0;1,5\n0,5;-2.000,0\n1;0,001',
      'quoted thousands': CLEAN.replace('-2000', '"-2,000.0"'),
      'spaced thousands': CLEAN.replace('-2000', '-2\u202f000'),
      'byte-order mark': `\ufeff${CLEAN}`,
      'UTF-16 LE': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'UTF-16 BE': Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16(),
      'UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le'),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      'doubled CR': CLEAN.replaceAll('\n', '\r\r\n'),
      'Ctrl-Z': `${CLEAN}\x1a`,
      title: `Cooling test\n${CLEAN}`,
      'padded title': `Cooling test,\n,\n${CLEAN}`,
      'title with a comma': `Cooling test, second run\n${CLEAN}`,
      'title with numbers, tabs': `Run 12\n${using('\t')}`,
      'title with numbers, spaces': `Run 12 of 2024\n${using(' ')}`,
      'title of two words, spaces': `Cooling test\n${using(' ')}`,
      'section name': `[Data]\n${CLEAN}`,
      'block of notes': `operator,Ann\nrate,100\n\n${CLEAN}`,
      'notes with colons': `operator:,Ann\ndate:,2024-01-05\n${CLEAN}`,
      comments: `# a, b; "c\n% d\n${CLEAN.replace('\n1', '\n// e\n1')}# end`,
      'trailing comment': CLEAN.replace('1.5', '1.5 # first'),
      'many comments': `${'# note\n'.repeat(12_000)}${CLEAN}`,
      'commented header': `# Made by a script\n# ${using(' ')}`,
      'commented header and units': `# x,y\n# m,K\n${BODY}`,
      'units row': `x,y\nmm,W/m²\n${BODY}`,
      'bracketed units': `x,y\n[furlong],(-)\n${BODY}`,
      'dashes for units': `x,y\n-,-\n${BODY}`,
      'partial units': `x,y\n,°C\n${BODY}`,
      'ruled header': `x   y\n--- ---\n${using(' ', BODY)}`,
      'sep line': `sep=:\n${using(':')}`,
      'empty rows': `\n\n${CLEAN.replaceAll('\n', '\n \n,\n')}`,
      'trailing delimiters': CLEAN.replaceAll('\n', ',,\n'),
      'trailing delimiters on data only': `x,y\n${BODY.replaceAll('\n', ',\n')}`,
      'empty margin': CLEAN.replace(/^(?=.)/gm, ','),
      quotes: CLEAN.replace(/[^,\n]+/g, '"$&"'),
      'spaces before quotes': using(', ', CLEAN.replace(/[^,\n]+/g, '"$&"')),
      'Fortran exponents': 'x y\n0.0D+00 1.5d0\n.5 -2.0D+03\n+1. 0.10-002',
      'Unicode minus': CLEAN.replace('-', '−'),
      'full-width digits': CLEAN.replace('\n0,', '\n０,'),
      'Markdown fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    }),
  )('%s', async (_, content) => {
    const table = await tableOf(content);
    expect(table.names).toEqual(['x', 'y']);
    expect(columnsOf(table)).toEqual(COLUMNS);
  });

  test.each([BODY, `Cooling test\n${BODY}`, `The cooling test of 2024\n${using(' ', BODY)}`])(
    'no header: %j',
    async (content) => {
      const table = await tableOf(content);
      expect(table).toMatchObject({ names: ['1', '2'], hasHeader: false, rows: 3 });
      expect(columnsOf(table)).toEqual(COLUMNS);
    },
  );
});

test.each([
  ['time (s)  T [K]\n0.5 1', ['time (s)', 'T [K]']],
  ['wall depth   final value\n0.5 1', ['wall depth', 'final value']],
  ['time in s,sensor 1\n0.5,1', ['time in s', 'sensor 1']],
  ['2theta,1/T\n0.5,1', ['2theta', '1/T']],
  ['"a, ""b""",   "c,d"  \n0.5,1', ['a, "b"', 'c,d']],
  ['x,"run 1 # cold"\n0.5,1', ['x', 'run 1 # cold']],
  [',y\n0,1.5', ['1', 'y']],
  ['"a,""b""","c\nd"\n0.5,1', ['a,"b"', 'c\nd']],
  ['</script><b>,=1+1,__proto__\n0.5,1,2', ['</script><b>', '=1+1', '__proto__']],
  [Buffer.from('\xb5m,\x80\n0.5,1', 'latin1'), ['µm', '€']],
])('the names in %j', async (content, names) => {
  expect((await tableOf(content)).names).toEqual(names);
});

test('a column is found by name in any case, without its unit, or by position', async () => {
  const table = await tableOf('t,T,Depth (mm),ab,AB\n1,2,3,4,5');
  expect(['t', 'T', 'depth', 'DEPTH (MM)', 2, '3'].map((key) => table.column(key)[0])).toEqual([
    1, 2, 3, 3, 2, 3,
  ]);
  expect(() => table.column('Ab')).toThrow(/Columns 4 and 5 both match/);
  expect(() => table.column('Depht (mm)')).toThrow(/Did you mean "Depth \(mm\)"/);
  for (const position of [0, 6, 1.5]) expect(() => table.column(position)).toThrow(/from 1 to 5/);
});

test.each([',', '\t'])('a column that is not asked for may hold anything, with %j', async (delimiter) => {
  const table = await tableOf(
    using(delimiter, 'x,y,note\n1,2,run 2024\n\n3,4,"two\nlines"\n5,6\n7,8,run 2025'),
  );
  expect([...table.column('y')]).toEqual([2, 4, 6, 8]);
  expect([0, 1, 2].map(table.locate)).toEqual([2, 4, 6].map((line) => `a.csv, line ${line}`));
  expect(() => table.column('note')).toThrow('a.csv, line 2, column 3 (note)');
});

describe('a bad row is reported where it stands', () => {
  const cells = [
    'NaN',
    'inf',
    'n/a',
    '',
    '#DIV/0!',
    '#N/A',
    'about 0',
    '1.2.3',
    '0x10',
    '1e999',
    '10²',
    '(2.25)',
    '2.25-',
    '5%',
    'm',
  ];
  test.each(cells)('the cell %j', async (cell) => {
    for (const [content, place] of [
      [`x,y\n${cell},7.5\n${BODY}`, 'line 2, column 1 (x)'],
      [`${cell},7.5\n${BODY}`, 'line 1, column 1'],
      [`${CLEAN}\n7.5,${cell}`, 'line 6, column 2 (y)'],
    ]) {
      await expect(arrayOf(content)).rejects.toMatchObject(refusal(`a.csv, ${place}`));
    }
  });

  test.each([
    'abc,def',
    'bad,value',
    'x,oops',
    '(null),(null)',
    '[error],[error]',
    'oops',
    'NaN,NaN',
    '?,?',
    'x,x',
    'O.5,l.5',
    '0.1 0.2',
    '0.1',
    '1,2,3',
  ])('the first data row %j is not skipped', async (row) => {
    for (const header of [
      'x,y',
      'Depth,Heat',
      'time in s,sensor 1',
      'time in s,sensor 1\n',
      'x,run 2024-01-05',
      'x,y\nm,K',
      'x,y\nm,K\n',
      'Title\n\nx,y\n',
    ]) {
      const line = header.split('\n').length + 1;
      await expect(arrayOf(`${header}\n${row}\n${BODY}`)).rejects.toThrow(`a.csv, line ${line}, column 1`);
    }
  });

  test.each(['NaN,NaN', 'O.5,l.5', '0.1 0.2', '0.1;0.2', '0.1', '1x,2y', '-,-', '---,---'])(
    'nor is %j without a header',
    async (row) => {
      await expect(arrayOf(`${row}\n${BODY}`)).rejects.toThrow('a.csv, line 1, column 1');
    },
  );

  test.each([
    ['x,y\n0,5,1,25\n1,5,2,75', 'a.csv, line 2, column 1 (x)', /has 4 cells, and the table has 2/],
    ['x y z\n1 2 3\n4 6\n7 8 9', 'a.csv, line 3, column 1 (x)', /has 2 cells/],
    ['abc 2\n1 2 3\n4 5 6', 'a.csv, line 1, column 1', /has 2 cells/],
    ['1\t2\t3\n4\t\t6\n7\t8\t9', 'a.csv, line 2, column 2', /empty/],
    ['x,y\n1.5\n2.5', 'a.csv, line 2, column 2 (y)', /empty/],
    ['x;y\n0,5;1,5\n1.5;2,5', 'a.csv, line 3, column 1 (x)', /decimal mark/],
    ['x;y\n0,5;1.234', 'a.csv, line 2, column 2 (y)', /set decimal: ","/],
    [`${CLEAN}${CLEAN}`, 'a.csv', /several tables, from lines 2, 6/],
    ['x,y\n1.5,"a\n2.5,3', 'a.csv, line 2', /quote/],
    [`x,y\n-,-\n${BODY}2,-`, 'a.csv, line 2, column 1 (x)', /"-" is not/],
    [`x,y\nm,K\n-,-\n${BODY}`, 'a.csv, line 3, column 1 (x)', /"-" is not/],
    ['y\n-\n1.5\n2.5', 'a.csv, line 2, column 1 (y)', /"-" is not/],
    [`${CLEAN}2,(0.1)`, 'a.csv, line 5, column 2 (y)', /write -0\.1/],
    [`${CLEAN}2,0.1-`, 'a.csv, line 5, column 2 (y)', /write -0\.1/],
    ['x,y\n', 'a.csv', /No row of numbers/],
    ['', 'a.csv', /no data/],
    [Uint8Array.of(1, 2, 0, 0, 0, 9), 'a.csv', /not text/],
  ])('%j', async (content, place, reason) => {
    await expect(arrayOf(content)).rejects.toMatchObject(refusal(place, reason));
  });
});

test.each([
  ['overload', /line 1: .*"overload" was taken for a title/],
  ['error,error', /line 1: .*"error" was taken for the header/],
  ['Depth below the surface,Heat\n\nno,reading', /line 3: .*"no" was taken for the header/],
  ['x,y\n-,-', /line 2: .* was taken for units/],
  ['x,y\nm,K', undefined],
  ['Cooling test\nx,y', undefined],
  ['Cooling test\n', undefined],
  ['# Cooling test', undefined],
  ['operator:,Ann\nx,y', undefined],
])('a skipped row gives a warning only if it may have been data: %j', async (top, warning) => {
  const warn = vi.fn();
  expect(columnsOf(await tableOf(`${top}\n${BODY}`, { warn }))).toEqual(COLUMNS);
  expect(warn.mock.calls).toEqual(warning ? [['skipped-row', expect.stringMatching(warning)]] : []);
});

describe('ambiguity', () => {
  test.each([
    [
      '1,5\n2,25',
      /delimiter: ",".*decimal: ","/,
      { delimiter: ',' },
      [1, 5, 2, 25],
      { decimal: ',' },
      [1.5, 2.25],
    ],
    [
      'x\ty\n1\t1,234',
      /decimal: "\." to read 1234/,
      { decimal: '.' },
      [1, 1234],
      { decimal: ',' },
      [1, 1.234],
    ],
    ['x;y\n1;1.234', /decimal: "," to read 1234/, { decimal: '.' }, [1, 1.234], { decimal: ',' }, [1, 1234]],
  ])('%j stops until an option settles it', async (content, cure, one, first, other, second) => {
    await expect(tableOf(content)).rejects.toMatchObject({
      code: 'ambiguous-file',
      reason: expect.stringMatching(cure),
    });
    expect(plain(await arrayOf(content, one)).values).toEqual(first);
    expect(plain(await arrayOf(content, other)).values).toEqual(second);
  });

  test.each([
    [
      'x,y\n1,5\n2,25',
      [
        [1, 2],
        [5, 25],
      ],
    ],
    [
      '1,5\n2,-25',
      [
        [1, 2],
        [5, -25],
      ],
    ],
    [
      '1,234.5\n2,345.5',
      [
        [1, 2],
        [234.5, 345.5],
      ],
    ],
    ['1,200,300', [[1], [200], [300]]],
    [
      '1 100\n2 200',
      [
        [1, 2],
        [100, 200],
      ],
    ],
    ['y\n1,5\n2,25', [[1.5, 2.25]]],
    ['1,05\n2,25', [[1.05, 2.25]]],
    ['Run 12\ny\n1.5\n2.5', [[1.5, 2.5]]],
  ])('%j settles itself', async (content, columns) => {
    expect(columnsOf(await tableOf(content))).toEqual(columns);
  });

  test('a decimal comma may first appear far down', async () => {
    expect((await tableOf(`${'1\t2\n'.repeat(1500)}1\t2,5`)).column(2).at(-1)).toBe(2.5);
  });
});

test('lines and characters survive the borders of chunks', async () => {
  // Eleven bytes a row put a border at every position in it.
  const table = await tableOf(`x,y\r\n${'1.5,−27\r\n'.repeat(66_000)}`);
  expect(table.locate(65_999)).toBe('a.csv, line 66001');
  expect(new Set(table.column('y'))).toEqual(new Set([-27]));
});
