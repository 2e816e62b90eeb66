import { FORCE_AND_DISPLACEMENT } from '../core/channels.ts';
import { namesIn, parseExpression } from '../core/formula/parse.ts';
import type { QuantityDeclaration } from '../core/quantities.ts';
import { QUANTITY_LIST, type SharedQuantity } from '../core/quantity-list.ts';
import { parseUnit } from '../core/units.ts';
import type { Curve } from './curve.ts';
import type { Bounds, Derivation, Description, Evaluation, NumberSetting, Section, TestKind, Words } from './kind.ts';
import { commonSettings, type CommonSetting } from './settings.ts';

type Inputs<Needed extends string, Optional extends string> = { [Name in Needed]: number } & {
  [Name in Optional | CommonSetting]?: number;
};

/** See `TestKind` for what the fields mean. */
interface Declaration<
  Own extends string,
  Needed extends string,
  Taken extends string,
  Setting extends string,
  Output extends string,
> extends Description<SharedQuantity | NoInfer<Own>> {
  quantities?: Record<Own, QuantityDeclaration>;
  needs: Needed[];
  takes?: Record<Taken, Bounds>;
  settings?: Record<Setting, NumberSetting>;
  outputs: Output[];
  section?(inputs: NoInfer<Inputs<Needed, Taken | Setting>>): Section;
  derivations?(
    has: (name: SharedQuantity | NoInfer<Own | Setting>) => boolean,
    words: Words,
  ): Derivation<SharedQuantity | NoInfer<Own>>[];
  evaluate(curve: Curve, inputs: NoInfer<Inputs<Needed, Taken | Setting>>, words: Words): Evaluation<NoInfer<Output>>;
}

const SHARED: readonly string[] = QUANTITY_LIST.map(([name]) => name);
/** The list of specimens has tables of these names. */
const TAKEN_TABLES = ['specimens', 'mean', 'sd', 'cov'];

function refuseUndeclared(kind: TestKind, used: string[], declared: readonly string[], where: string): void {
  const stray = used.find((name) => !declared.includes(name));
  if (stray !== undefined) throw new Error(`The kind "${kind.name}" uses "${stray}", which is not among its ${where}.`);
}

function quantitiesNamedBy(kind: TestKind): string[] {
  return [
    ...kind.needs,
    ...(kind.needsOneOf?.flat() ?? []),
    ...Object.keys({ ...kind.takes, ...kind.dimensions }),
    ...kind.outputs,
    ...kind.results,
    ...kind.factors,
    ...(kind.signs?.quantities.flat() ?? []),
    ...(kind.analyses?.flatMap(({ given = [] }) => given) ?? []),
    ...[kind.measured, kind.models?.response].filter((name) => name !== undefined),
  ];
}

function checkDeclaration(kind: TestKind, quantities: string[]): void {
  refuseUndeclared(kind, quantitiesNamedBy(kind), quantities, 'quantities');
  const measures = [kind.quantities, kind.channels, kind.otherChannels, kind.settings].flatMap((group) =>
    Object.values<{ unit: string | null }>({ ...group }),
  );
  const odd = measures.find(({ unit }) => unit !== null && !parseUnit(unit));
  if (odd) throw new Error(`The kind "${kind.name}" uses "${odd.unit}", which is no unit.`);
  const taken = Object.keys(kind.tables ?? {}).find((name) => TAKEN_TABLES.includes(name));
  if (taken !== undefined) throw new Error(`The kind "${kind.name}" cannot call a table "${taken}".`);
}

function checkEvaluation(kind: TestKind, { values, tables = {}, figures = {} }: Evaluation): void {
  refuseUndeclared(kind, Object.keys(values), kind.outputs, 'outputs');
  refuseUndeclared(kind, Object.keys(figures), Object.keys(kind.figures ?? {}), 'figures');
  refuseUndeclared(kind, Object.keys(tables), Object.keys(kind.tables ?? {}), 'tables');
  for (const [name, rows] of Object.entries(tables))
    refuseUndeclared(
      kind,
      rows.flatMap((row) => Object.keys(row)),
      Object.keys(kind.tables?.[name].columns ?? {}),
      `columns of ${name}`,
    );
}

/** Declares a kind of test. A name that the compiler cannot check, as in a formula, is refused when the kind returns it. */
export function defineKind<
  Own extends string = never,
  Needed extends SharedQuantity | NoInfer<Own> = never,
  Taken extends SharedQuantity | NoInfer<Own> = never,
  Setting extends string = never,
  Output extends SharedQuantity | NoInfer<Own> = never,
>(declaration: Declaration<Own, Needed, Taken, Setting, Output>): TestKind {
  // The pipeline checks the inputs against `needs` before it calls a kind.
  const declared = declaration as unknown as Partial<TestKind> &
    Pick<TestKind, keyof Description | 'needs' | 'outputs' | 'evaluate'>;
  const channels = declaration.channels ?? FORCE_AND_DISPLACEMENT;
  const quantities = [...SHARED, ...Object.keys(declared.quantities ?? {})];
  const kind: TestKind = {
    quantities: {},
    takes: {},
    ...declared,
    channels,
    settings: { ...commonSettings(channels), ...declared.settings },
    derivations(has, words) {
      const derivations = declared.derivations?.(has, words) ?? [];
      const used = derivations.flatMap(({ name, formula, otherwise = [] }) => [
        name,
        ...[formula, ...otherwise].flatMap((one) => namesIn(parseExpression(one))),
      ]);
      const columns = Object.keys(kind.settings).filter((name) => kind.settings[name].isColumn);
      refuseUndeclared(kind, used, [...quantities, ...columns], 'quantities');
      return derivations;
    },
    evaluate(curve, inputs, words) {
      const evaluation = declared.evaluate(curve, inputs, words);
      checkEvaluation(kind, evaluation);
      return evaluation;
    },
  };
  checkDeclaration(kind, quantities);
  return kind;
}
