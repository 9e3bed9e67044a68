namespace Graunt.Data;

/// <summary>Reads a found table's rows: in blocks on every core while a long text file is regular, and otherwise one by one.</summary>
internal sealed class RowBatches(FoundTable table, int[] columns, RowSieve sieve, Action<double>? progress)
{
    /// <summary>A caller that asks for fewer rows than this wants only the first few.</summary>
    private const int FewestForBlocks = 1 << 12;

    public IEnumerable<Table> Read(int size)
    {
        using RowReader rows = OpenAtData();
        BlockPipeline? blocks = null;
        TableBuilder builder = NewBuilder();
        bool gaveAny = false;
        while (rows.Next())
        {
            AddIfData(rows, builder);
            if (size >= FewestForBlocks && rows is DelimitedReader text && sieve.Proof is int probe && (blocks ??= new(text, table.Headers.Count, probe, columns)).IsWorthTrying)
            {
                if (size == int.MaxValue && !blocks.HasRun)
                {
                    builder.Expect(blocks.CountLines());
                }

                foreach (PlainBlock block in blocks.Read())
                {
                    sieve.CountProven(block.RowCount);
                    progress?.Invoke(rows.Progress);
                    if (size == int.MaxValue)
                    {
                        builder.Add(block);
                        continue;
                    }

                    if (builder.RowCount > 0)
                    {
                        yield return builder.Build();
                        builder = NewBuilder();
                    }

                    gaveAny = true;
                    yield return TableBuilder.Of(table.Sheet.Place, table.Headers, columns, block);
                }
            }

            if (builder.RowCount >= size)
            {
                yield return builder.Build();
                (builder, gaveAny) = (NewBuilder(), true);
            }
        }

        if (!gaveAny || builder.RowCount > 0)
        {
            yield return builder.Build();
        }
    }

    private TableBuilder NewBuilder() => new(table.Sheet.Place, table.Headers, columns);

    private RowReader OpenAtData()
    {
        RowReader rows = table.Sheet.OpenRows();
        for (int skipped = 0; skipped < table.RowsBefore; skipped++)
        {
            rows.Next();
        }

        // In other formats the sieve looks at every cell of a row that is not plainly data.
        if (table.Sheet.StartsWithHeaders)
        {
            rows.Restrict(columns);
        }

        return rows;
    }

    private void AddIfData(RowReader row, TableBuilder builder)
    {
        if ((row.Row & 0xFFF) == 0)
        {
            progress?.Invoke(row.Progress);
        }

        if (!sieve.Keeps(row))
        {
            return;
        }

        for (int column = table.Headers.Count; column < row.Width; column++)
        {
            if (!row[column].IsEmpty)
            {
                throw new InputException(
                    $"the row has {row.Width} cells, but there are {table.Headers.Count} headers. Put quotation marks round any cell that holds a comma.",
                        table.Sheet.Place with { Row = row.Row });
            }
        }

        builder.Add(row);
    }
}
