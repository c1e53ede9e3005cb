// Converts the cells that a scanner has found, each by the conversion of its field, in one batch.

import { runBatch, type Batch, type NativeStep } from '../../convert/batches/driver.js';
import type { Job } from '../../engine/jobs/job.js';
import { joinTable } from '../../engine/native/join-table.js';
import { admitToHeap } from '../../foundation/memory/heap.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { NativePath } from '../../short/native/native-path.js';
import type { Transcoder } from '../input/transcoder.js';
import type { ValueText } from '../input/value-text.js';
import type { OutputBuffer } from '../output/output-buffer.js';
import { StreamValues, type Choice, type Stream } from '../streams/stream-values.js';
import type { Cell, CellFormat, Cells } from './records/cells.js';
import type { Body } from './table-head.js';
import type { TableWriter } from './writers.js';

export interface CellValue extends ValueText {
  readonly cell: Cell;
  readonly bytes: Buffer;
  readonly way: Way;
}

/** How the cells of one conversion are read, converted and written. */
interface Way {
  readonly format: CellFormat;
  readonly values: StreamValues<CellValue>;
}

/** What a `CellConverter` needs from the `TableConverter` that owns it. */
export interface Table {
  readonly stream: Stream<CellValue>;
  readonly output: OutputBuffer;
  readonly writer: TableWriter;
  readonly job: Job;
  /** Present if results are written in a named encoding. */
  readonly transcoder: Transcoder | undefined;
  /** The count of lines before the records that are being converted. */
  linesBefore(): number;
  handOnIfFull(): Steps<void> | undefined;
}

/** Builds `CellRules` of native/core/short/batch.h, or `undefined` if cells may need escapes. */
function compileCellRules({
  wraps,
  mostWrappedBytes = 2 ** 31,
  declinesFormulas = false,
  declinesThousands = false,
}: CellFormat): ArrayBuffer | undefined {
  const wrapBytes = wraps
    ?.flat()
    .map((text) => Buffer.from(String.fromCharCode(text.length) + text.padEnd(7)));
  const words = Uint32Array.of(
    mostWrappedBytes,
    Number(declinesFormulas),
    Number(declinesThousands),
  );
  return wrapBytes && joinTable([words, ...wrapBytes]);
}

export class CellConverter {
  /** Indexed by field. */
  private readonly ways: readonly Way[];
  /** The conversions that the addon can run, and each field's index in that list, or −1. */
  private readonly natives: (Way & { native: NativePath; rules: ArrayBuffer })[] = [];
  private readonly nativeOfField: Int32Array;

  /** `choices` has the conversion of each field. */
  constructor(
    readonly body: Body,
    choices: readonly Choice[],
    private readonly table: Table,
  ) {
    const made = new Map<Choice, Way & { index: number }>();
    const ways = choices.map((choice) => {
      const way = made.get(choice) ?? this.prepare(choice);
      made.set(choice, way);
      return way;
    });
    this.ways = ways;
    this.nativeOfField = Int32Array.from(ways, ({ index }) => index);
  }

  /** The first field's `StreamValues`, which also reports the errors of a whole record. */
  get values(): StreamValues<CellValue> {
    return this.wayOf(0).values;
  }

  /** Writes the records up to the end of their last cell. */
  *convert(records: Buffer, cells: Cells): Steps<void> {
    const { table } = this;
    const { output, writer, stream } = table;
    const valueOf = (item: number): CellValue => {
      const cell = cells.at(item);
      const way = this.wayOf(cell.field);
      const bytes = records.subarray(cell.begin, cell.end);
      admitToHeap(bytes.length);
      const { text, offset } = way.format.valueIn(bytes.toString(), cell.form);
      return { text, offset, cell, bytes, way };
    };
    // The addon has converted the cells from `passed` up to the one that it declines next.
    let passed = 0;
    const passTo = (item: number): void => {
      for (; passed < item && !stream.hasSeenNumber; passed++)
        stream.hasSeenNumber = cells.at(passed).begin < cells.at(passed).end;
      passed = item + 1;
    };
    output.widen(records.length);
    const batch: Batch<CellValue, string | undefined> = {
      nativeStep: this.nativeStep(records, cells),
      output,
      valueAt({ item }) {
        passTo(item);
        return valueOf(item);
      },
      *values() {
        for (let item = 0; item < cells.count; item++) {
          writer.others(records, cells.endBefore(item), cells.at(item).begin);
          yield valueOf(item);
        }
      },
      convert(value) {
        const remark = cells.remarkOf(value.cell);
        if (remark) throw remark.error;
        const { values } = value.way;
        return values.nulls.has(value.text) ? undefined : values.convert(value);
      },
      fail(value, error) {
        const remark = cells.remarkOf(value.cell);
        if (!remark) return value.way.values.fail(value, error);
        const { lines, column } = remark;
        value.way.values.report(error, { line: table.linesBefore() + lines + 1, column });
        return undefined;
      },
      put({ cell, bytes, text, way }, result) {
        if (result === undefined) writer.keep(bytes, way.values.nulls.has(text) ? text : '');
        else output.append(way.format.spell(result, cell.form));
        return table.handOnIfFull();
      },
    };
    if (yield* runBatch(batch, stream.host.control)) passTo(cells.count);
  }

  private wayOf(field: number): Way {
    return this.ways[field] as Way;
  }

  private prepare(choice: Choice): Way & { index: number } {
    const { stream, transcoder } = this.table;
    const { native, target } = choice.conversion;
    const format = this.body.formatOf(choice.conversion);
    // Every encoding has ASCII.
    const encoder = target.highestUnit < 0x80 ? undefined : transcoder;
    const values = new StreamValues(choice, stream, ({ text }, result) => {
      format.check?.(text, result);
      encoder?.checkResult(result);
    });
    const rules = encoder ? undefined : compileCellRules(format);
    const index = native && rules ? this.natives.push({ format, values, native, rules }) - 1 : -1;
    return { format, values, index };
  }

  private nativeStep(records: Buffer, cells: Cells): NativeStep | undefined {
    const [first, ...others] = this.natives;
    if (!first) return undefined;
    const { job, writer } = this.table;
    const words = cells.words.subarray(0, 3 * cells.count);
    return (room) =>
      first.native.runBatch(
        'convertCells',
        records.length,
        job,
        first.rules,
        ...first.values.watchlists,
        records,
        words,
        this.nativeOfField,
        writer.keepsOthers,
        room,
        ...others.flatMap(({ native, rules, values }) => [
          ...native.tables,
          rules,
          ...values.watchlists,
        ]),
      );
  }
}
