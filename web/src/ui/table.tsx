import type { ReactNode } from "react";

/** `columns` has each header and how to fill its cells. On a phone each row becomes a block. */
export function Table<Item>({
  label,
  rows,
  rowKey,
  columns,
  numeric = [],
}: {
  readonly label: string;
  readonly rows: readonly Item[];
  rowKey(item: Item): string | bigint;
  readonly columns: Readonly<Record<string, (item: Item) => ReactNode>>;
  /** The headers of the columns that hold numbers. */
  readonly numeric?: readonly string[];
}): ReactNode {
  const classOf = (header: string): string | undefined => (numeric.includes(header) ? "numeric" : undefined);
  return (
    <table aria-label={label}>
      <thead>
        <tr>
          {Object.keys(columns).map((header) => (
            <th key={header} scope="col" className={classOf(header)}>
              {header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={rowKey(row)}>
            {Object.entries(columns).map(([header, cell]) => (
              <td key={header} data-label={header} className={classOf(header)}>
                <div>{cell(row)}</div>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
