// Samples taken apart into what one chart can show.

import type { Samples } from '@wellposed/core';
import type { ThinnedSamples } from '@wellposed/operators';
import type { ChartAxis, MapChart } from '../draw/chart.js';

/** More channels than this would make a figure longer than a page or two. */
const MOST_PLANES = 6;
const PARTS = { Re: 'real part', Im: 'imaginary part' };

/** One part of one channel. */
export interface Plane {
  /** Empty where there is no other. */
  readonly name: string;
  readonly channel: string;
  readonly part?: 'Re' | 'Im';
  readonly values: Float64Array;
  readonly lower?: Float64Array;
  readonly upper?: Float64Array;
}

export interface NamedAxis extends ChartAxis {
  readonly nodes: Float64Array;
}

export const joinNames = (...names: readonly (string | undefined)[]) => names.filter(Boolean).join(', ');

/** The first few planes. A result from JSON holds lists, with null for NaN, so they are copied to typed arrays. */
export function planesOf(samples: ThinnedSamples): Plane[] {
  const { channels = [''], values, lower, upper, imag, imagLower, imagUpper } = samples;
  const size = values.length / channels.length;
  const planes = channels.slice(0, MOST_PLANES).flatMap((channel, index) => {
    const cut = (all: Float64Array) =>
      Float64Array.from(all.slice(index * size, (index + 1) * size), (value) => value ?? Number.NaN);
    const plane = (part: Plane['part'], own: Float64Array, from?: Float64Array, to?: Float64Array) => ({
      name: joinNames(channel, part && PARTS[part]),
      channel,
      part,
      values: cut(own),
      lower: from && cut(from),
      upper: to && cut(to),
    });
    return imag
      ? [plane('Re', values, lower, upper), plane('Im', imag, imagLower, imagUpper)]
      : [plane(undefined, values, lower, upper)];
  });
  return planes.slice(0, MOST_PLANES);
}

/** Whether most nodes would pile up at the start of a linear axis, as measured frequencies or times often do. */
function isCrowded(nodes: Float64Array): boolean {
  const sorted = Float64Array.from(nodes).sort();
  return sorted[0] > 0 && sorted[sorted.length >> 1] < sorted[sorted.length - 1] / 10;
}

/** The axes along which there is more than one node. */
export function axesOf({ axes, logarithmic = [] }: Samples): NamedAxis[] {
  const all = Object.entries(axes).map(([label, nodes]) => ({
    label,
    nodes,
    log: logarithmic.includes(label) || isCrowded(nodes),
  }));
  const long = all.filter(({ nodes }) => nodes.length > 1);
  return long.length > 0 ? long : all.slice(0, 1);
}

/** For a caption: what of the samples is not drawn one by one. */
export function omissions({ block, scattered, channels, imag }: ThinnedSamples): string {
  const count = (channels?.length ?? 1) * (imag ? 2 : 1);
  const thinned = scattered
    ? ` One point in ${block} is drawn.`
    : ` Each point is the mean of ${block?.join(' × ')} samples${block?.length === 1 ? ', and their range is shaded' : ''}.`;
  return (
    (block ? thinned : '') +
    (count > MOST_PLANES ? ` The first ${MOST_PLANES} of ${count} parts are drawn.` : '')
  );
}

/** A plane through the points, or a view of them. */
export interface View extends Pick<MapChart, 'x' | 'y' | 'nodes' | 'scattered' | 'triangles' | 'marks'> {
  readonly name?: string;
  /** The values that it shows, in the order of drawing. */
  pick(values: ArrayLike<number>): number[];
}
