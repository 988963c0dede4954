import { inputError, isRecord } from '@wellposed/core';
import { describe, list } from './commands/catalogue.js';
import type { CheckFlags } from './commands/check-plugin.js';
import type { InitFlags } from './commands/init.js';
import type { InspectFlags } from './commands/inspect.js';
import type { OpenFlags } from './commands/open.js';
import { firstSteps, type RunFlags, refuseMeasurements, run } from './commands/run.js';
import { schema } from './commands/schema.js';
import type { StudyFlags } from './commands/study.js';
import type { WorkerFlags } from './commands/worker.js';
import { reportFailure } from './failure.js';
import { registryFor } from './load-pipeline.js';
import { hasLeft } from './output/terminal.js';
import type { CommandSetup } from './setup.js';
import { originOf, portOf } from './stream/address.js';
import { createOutlet } from './stream/outlet.js';
import { cutShort } from './stream/send.js';

/** Gathers the values of a flag that may be repeated. */
const collect = (value: string, all: string[] = []) => [...all, value];

/** commander takes whatever follows a flag as its value, so `--out --json` would make a folder of that name. */
function refuseSwallowedFlags(flags: Readonly<Record<string, unknown>>): void {
  for (const [name, given] of Object.entries(flags)) {
    const flag = [given].flat().find((value) => typeof value === 'string' && value.startsWith('--'));
    if (flag) throw inputError(`its value is missing before ${flag}.`, { place: `--${name}`, code: 'usage' });
  }
}

function refuseIdleFlags({ also, out, allowOrigin, serve }: RunFlags): void {
  const idle = (place: string, needed: string) =>
    inputError(`this does nothing without ${needed}. Add that.`, { place, code: 'usage' });
  if (also !== undefined && out === undefined) throw idle('--also', '--out DIR');
  if (allowOrigin && serve === undefined) throw idle('--allow-origin', '--serve');
}

/** Runs the `wellposed` command on its arguments, and returns the exit status. */
export async function main(args: readonly string[], setup: CommandSetup): Promise<number> {
  const { registry, terminal, version } = setup;
  const { Command, Option } = await import('commander');
  const print = (text: string) => void terminal.stdout.write(text);
  const outlet = createOutlet(terminal, args.includes('--events'));
  const withFile = new Option('--file <file>', 'include the plugins that this pipeline file lists');
  let status = 0;
  const program = new Command('wellposed')
    .description('Recovers a hidden cause from noisy measurements of its effect.')
    .addHelpText('after', `\n${firstSteps('data.csv')}`)
    .version(version)
    .exitOverride()
    .hook('preAction', (_, command) => {
      refuseSwallowedFlags(command.opts());
      refuseIdleFlags(command.opts());
    })
    .configureOutput({ writeOut: print, writeErr: (text) => terminal.stderr.write(text) });

  const solver = (name: string, document: string, output: string) =>
    program
      .command(name)
      .argument('<file>', `a ${document} in YAML or JSON, or - for standard input`)
      .option('--set <a.b=value>', 'replace a value of the file; null removes it (repeatable)', collect)
      .option('--out <dir>', `write the result, ${output}, the report and its plots to this folder`)
      .option('--json', 'print the result as one JSON document')
      .addOption(new Option('--events', 'print one JSON event per line').conflicts('json'))
      .addOption(
        new Option(
          '--serve [port]',
          `show the ${name} live in a browser on this machine, until Ctrl-C`,
        ).argParser((flag) => portOf(flag, '--serve')),
      )
      .option(
        '--allow-origin <origin>',
        'let pages of this origin read what --serve serves (repeatable)',
        (flag: string, all?: string[]) => collect(originOf(flag), all),
      );

  program
    .command('init')
    .description('write a commented pipeline for a file of measurements')
    .argument('[model]', "the equation; by default it is guessed from the file's headers")
    .argument('[file]', 'the measurements')
    .option('--set <a.b=value>', 'give a value of the pipeline (repeatable)', collect)
    .option('--out <file>', 'the new file, or - for standard output', 'pipeline.yaml')
    .action(async (model: string | undefined, file: string | undefined, flags: InitFlags) =>
      (await import('./commands/init.js')).init([model ?? [], file ?? []].flat(), flags, setup),
    );

  program
    .command('example')
    .description('list the examples, or copy one out to run')
    .argument('[name]', 'the one to copy')
    .option('--out <dir>', 'the folder to copy it to (default: its name)')
    .action(async (name: string | undefined, { out }) =>
      print(await (await import('./commands/example.js')).example(name, out, setup.installation)),
    );

  solver('run', 'pipeline', 'the solution')
    .description('solve a pipeline file')
    .option('--also <kinds>', 'with --out, write these too: npz, mat, and png or pdf for every plot')
    .option('--workers <n>', 'share the traces of "each" among this many threads')
    .action(async (file: string, flags: RunFlags) => {
      status = await run(file, flags, setup, outlet);
    });

  solver('study', 'study', 'the tables')
    .description('run a pipeline file for every combination in its sweep, and compare')
    .option('--checkpoint <file>', 'keep finished runs in this file, and resume from it (default: in --out)')
    .option('--workers <n>', 'do the runs on this many threads')
    .addOption(
      new Option('--redis <url>', 'do the runs on the workers of this Redis server').conflicts('workers'),
    )
    .action(async (file: string, flags: StudyFlags) => {
      status = await (await import('./commands/study.js')).study(file, flags, setup, outlet);
    });

  program
    .command('open')
    .description('open the workbench: a page in which to read a file, solve it and save the report')
    .argument('[file]', 'a file of measurements, or a pipeline')
    .addOption(
      new Option('--port <port>', 'serve on this port (default: any free one)').argParser((flag) =>
        portOf(flag, '--port'),
      ),
    )
    .option('--no-browser', 'only print the address')
    .addOption(
      new Option('--out <dir>', 'write the page to this folder, as a file that needs no server').conflicts(
        'port',
      ),
    )
    .action(async (file: string | undefined, flags: OpenFlags) =>
      (await import('./commands/open.js')).open(file, flags, setup),
    );

  program
    .command('serve')
    .description('stay alive, and take requests from another program by JSON-RPC')
    .option('--stdio', 'on standard input and output')
    .action(async (flags: { stdio?: boolean }) => (await import('./commands/serve.js')).serve(flags, setup));

  program
    .command('worker')
    .description('do the runs of studies that are sent to a Redis server, until Ctrl-C')
    .requiredOption('--redis <url>', 'the server, as redis://host:port')
    .option('--plugin <module>', 'load this package or path; studies can use no other (repeatable)', collect)
    .option('--workers <n>', 'do the runs on this many threads', '1')
    .action(async (flags: WorkerFlags) => (await import('./commands/worker.js')).worker(flags, setup));

  program
    .command('inspect')
    .description('show how a file of data is read: its tables, columns, roles, units and the lines skipped')
    .argument('<file>', 'a file of measurements, or a matrix')
    .option(
      '--set <option=value>',
      'give an option of the data stage, as in sheet=Run2 (repeatable)',
      collect,
    )
    .option('--json', 'print JSON')
    .addOption(withFile)
    .action(async (path: string, flags: InspectFlags) => {
      status = await (await import('./commands/inspect.js')).inspect(path, flags, registry, terminal);
    });

  program
    .command('list')
    .description('list the plugins')
    .argument('[stage]', 'only those of this stage')
    .option('--json', 'print JSON')
    .addOption(withFile)
    .action(async (stage: string | undefined, { json = false, file }) =>
      print(list(stage, json, await registryFor(file, registry))),
    );

  program
    .command('describe')
    .description("show a plugin's options")
    .argument('<id>', "the plugin's id")
    .option('--json', 'print JSON')
    .addOption(withFile)
    .action(async (id: string, { json = false, file }) =>
      print(describe(id, json, await registryFor(file, registry))),
    );

  program
    .command('schema')
    .description('print JSON Schema, for completion in editors')
    .addOption(withFile)
    .addOption(
      new Option('--of <document>', 'what the schema describes; "pipeline" covers study files too')
        .choices(['pipeline', 'event', 'result', 'study-event', 'study-result'])
        .default('pipeline'),
    )
    .action(async ({ of, file }) => print(await schema(of, file, registry)));

  program
    .command('new-plugin')
    .description('start a plugin package')
    .argument('<dir>', 'a new or empty folder, which names the plugin')
    .option('--stage <stage>', 'data, noise, forward, regularizer, rule or refine, or filter', 'forward')
    .action(async (directory: string, { stage }) => {
      const { newPlugin } = await import('./commands/new-plugin.js');
      print(await newPlugin(directory, stage, setup));
    });

  program
    .command('check-plugin')
    .description("check plugins against their stage's contract")
    .argument('<path>', 'a file, a folder or an installed package')
    .option('--id <id>', 'check only this plugin')
    .option(
      '--set <a.b=value>',
      'give an option, as in forward.T=1, or change another stage (repeatable)',
      collect,
    )
    .option('--json', 'print JSON')
    .action(async (path: string, flags: CheckFlags) => {
      const { checkPlugins } = await import('./commands/check-plugin.js');
      status = await checkPlugins(path, flags, registry, terminal);
    });

  try {
    refuseMeasurements(args[0] ?? '');
    await program.parseAsync([...args], { from: 'user' }).catch((error: unknown) => {
      // Help and the version end in this way.
      if (!isRecord(error) || error.exitCode !== 0) throw error;
    });
    const { errored } = terminal.stdout;
    if (errored && !hasLeft(errored)) throw cutShort(errored);
    return status;
  } catch (error) {
    return reportFailure(error, terminal, outlet.publish);
  } finally {
    await outlet.close();
  }
}
