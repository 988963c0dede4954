import { defineRule, inputError } from '@wellposed/kit';
import { z } from 'zod';

const parameterValue = z.number();

/** The parameter as given. */
export const fixed = defineRule({
  id: 'fixed',
  summary: 'A parameter that you give',
  options: z.object({
    value: z
      .union([parameterValue, z.array(parameterValue).min(1)])
      .describe("The method's parameter, or a list with one per channel where the method has that."),
  }),
  create: ({ value }) => ({
    reads: 'norms',
    joint: typeof value === 'number',
    choose({ path, channel = { index: 0, count: 1 } }) {
      const { name, integer, sequential, roughest } = path.parameter;
      const refuse = (reason: string) => inputError(reason, { place: 'rule.value' });
      const values = [value].flat();
      if (values.length !== channel.count)
        throw refuse(`the method takes ${channel.count} of ${name} here. Give that many.`);
      const parameter = values[channel.index];
      if (parameter < 0 && !path.parameter.dyadic)
        throw refuse(`${parameter} is out of range: ${name} cannot be negative. Give 0 or more.`);
      if (integer && !Number.isInteger(parameter))
        throw refuse(`this method counts ${name}. Give a whole number.`);
      if (sequential && parameter > roughest) {
        throw refuse(`the method stops after ${roughest} ${name}. Raise its "maxIterations", or give fewer.`);
      }
      return { parameter, reason: `${name} = ${parameter} was given.` };
    },
  }),
});
