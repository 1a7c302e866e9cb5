import { Command, CommanderError } from 'commander';
import { explainImport } from '../words/importing/say';
import { isBadInput, Refusal } from '../words/say';
import { COMMAND_FORMATTER } from '../words/formatters';
import { wholeNumber } from './arguments';
import { addBuildCommand } from './build';
import { addCalibrateCommand } from './calibrate';
import { addFetchCommand } from './fetch';
import { userPath } from './files';
import { siteFolder, version } from './folders';
import { print, printText, tell } from './output';
import { addPlacesCommand } from './places';
import { addReviewCommand } from './review';
import { DEFAULT_PORT, serve } from './serve';
import { writeSite } from './site';
import { addSiteHosts, siteHostsOf } from './site-hosts';
import { addSolveCommand } from './solve';
import { addSuggestCommand } from './suggest';

export const BAD_INPUT = 2;

function createProgram(): Command {
  const program = new Command('bestcorner')
    .description('Find the best place for a new store. Without a command, serves the app.')
    .version(version())
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut: printText, writeErr: () => {} })
    .option(
      '--port <n>',
      'the port to serve the app on; 0 takes any free one',
      wholeNumber(0, 65_535),
      DEFAULT_PORT,
    );
  addBuildCommand(program);
  addFetchCommand(program);
  addPlacesCommand(program);
  addSuggestCommand(program);
  addReviewCommand(program);
  addCalibrateCommand(program);
  addSolveCommand(program);
  addSiteHosts(program.command('site'))
    .description('write the app as a static site, with your own cities')
    .argument('[cities...]', '.city files to add')
    .requiredOption('--out <folder>', 'a new or empty folder')
    .action((cities: string[], { out }: { out: string }, command: Command) => {
      const hosts = siteHostsOf(command);
      const listed = writeSite(userPath(out), cities.map(userPath), siteFolder(), hosts);
      const names = listed.map(({ name }) => name);
      print([`Wrote the site to ${out}, with ${names.join(', ')}.`]);
    });
  const refuseCommand = (name: string): never => {
    const commands = program.commands.map((command) => command.name()).join(', ');
    throw new Refusal(`"${name}" is not a command. The commands are ${commands}.`);
  };
  return addSiteHosts(program)
    .helpCommand(true)
    .exitOverride((error) => {
      // This is how "help" fails when it is asked about an unknown command.
      if (error.code === 'commander.help' && error.exitCode !== 0) refuseCommand(program.args[1]);
      throw error;
    })
    .allowExcessArguments()
    .action(async ({ port }: { port: number }, command: Command) => {
      const [unknown] = command.args;
      if (unknown !== undefined) refuseCommand(unknown);
      const { url } = await serve({ port, hosts: siteHostsOf(command) });
      print([`Bestcorner is at ${url}`, 'Press Ctrl+C to stop.']);
    });
}

/** Commander words its own errors, and begins each as `tell` does. */
const causeOf = (error: Error): string =>
  error instanceof CommanderError
    ? error.message.replace(/^error: /, '')
    : explainImport(error, COMMAND_FORMATTER);

/** Runs a command line, and gives its exit code. */
export async function run(args: string[]): Promise<number> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    if (!(error instanceof CommanderError || isBadInput(error))) throw error;
    tell('Error', causeOf(error));
    return BAD_INPUT;
  }
}
