import type { Figure, Plot } from '../../core/figure.ts';
import { concat, text, type Language, type Value } from '../../core/text.ts';
import { anchorOf, type FigureBlock } from '../tree.ts';
import { PANELS_PER_ROW, panelsSpec, plotSpec, scaleOf } from './spec.ts';

export type Drawn = Omit<FigureBlock, 'kind' | 'number' | 'label' | 'caption'> & { caption: Value };

const PANELS_PER_FIGURE = 4 * PANELS_PER_ROW;
/** More points than these only cover each other. */
const MOST_POINTS = 3000;
/** At each end, as outliers are what a reader looks for. */
const KEPT_EXTREMES = 10;

/** Tens of thousands of points make a report heavy without showing more. The extremes are always kept. */
function withFewerPoints(plot: Plot): Plot {
  const stride = Math.ceil(
    plot.layers.reduce((count, { mark, points }) => count + (mark === 'point' ? points.length : 0), 0) / MOST_POINTS,
  );
  if (stride <= 1) return plot;
  const layers = plot.layers.map((layer) =>
    layer.mark === 'point'
      ? {
          ...layer,
          points: layer.points
            .toSorted((a, b) => a.y - b.y)
            .filter((_, i, all) => i % stride === 0 || i < KEPT_EXTREMES || i >= all.length - KEPT_EXTREMES),
        }
      : layer,
  );
  return {
    ...plot,
    layers,
    caption: concat(
      plot.caption,
      text(' (one point in {stride}, and the extremes)', ' (einer von {stride} Punkten und die Extremwerte)', { stride }),
    ),
  };
}

async function drawFigure(figure: Figure, language: Language): Promise<Drawn[]> {
  const { renderSpec } = await import('./render.ts');
  if (figure.kind === 'plot') {
    const plot = withFewerPoints(figure);
    const spec = plotSpec(plot, language);
    return [{ caption: plot.caption, spec, ...(await renderSpec(spec)) }];
  }
  const layers = figure.panels.flatMap((panel) => panel.layers);
  const x = scaleOf(figure.x, layers, 'x');
  const y = scaleOf(figure.y, layers, 'y');
  const drawn: Drawn[] = [];
  for (let first = 0; first < figure.panels.length; first += PANELS_PER_FIGURE) {
    const panels = figure.panels.slice(first, first + PANELS_PER_FIGURE);
    const flagged = panels.some((panel) => panel.flagged) ? text('; ⚠ see the warnings', '; ⚠ siehe Warnungen') : '';
    const caption = text('{caption}. {y} against {x}{flagged}', '{caption}. {y} über {x}{flagged}', {
      caption: figure.caption,
      y: y.title,
      x: x.title,
      flagged,
    });
    const spec = panelsSpec({ ...figure, panels }, [x, y], language);
    drawn.push({
      caption,
      spec,
      ...(await renderSpec(
        spec,
        panels.map(({ id }) => anchorOf(id)),
      )),
    });
  }
  return drawn;
}

export async function drawFigures(figures: Figure[], language: Language): Promise<Drawn[]> {
  const drawn: Drawn[] = [];
  for (const figure of figures) drawn.push(...(await drawFigure(figure, language)));
  return drawn;
}
