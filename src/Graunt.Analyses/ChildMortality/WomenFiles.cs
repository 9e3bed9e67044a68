namespace Graunt.Analyses;

/// <summary>Tells files of one row a woman from tables, and from files that only look like them.</summary>
internal static class WomenFiles
{
    /// <summary>Whether the first file has one row a woman: no column of women, and small whole numbers of children where a table has means or totals.</summary>
    public static bool Suits(Request request, ReadOptions options)
    {
        try
        {
            RecordStream records = new([request.Files[0]], options with { By = null, AlsoBy = [], Where = [], Progress = null }, []);
            if (BrassRoles.Women.Append(Roles.ProportionDead).Any(records.Has) || !BrassRoles.Ages.Any(records.Has) || !BrassRoles.Fates.Any(records.Has)
                || BrassRoles.Born.Select(records.Find).FirstOrDefault(field => field is not null) is not Field born)
            {
                return false;
            }

            Column column = records.Read([born]).First()[born];
            double[] known = [.. column.Codes.Select(code => column.Numbers![code]).Where(number => !double.IsNaN(number))];
            return born.Role == BrassRoles.DhsBorn || born.Role == BrassRoles.IpumsBorn || known.Count(number => double.IsInteger(number) && number < 100) > 0.75 * known.Length;
        }
        catch (InputException)
        {
            // A layout that cannot be streamed may still be a table, and that reader will report any fault.
            return false;
        }
    }

    public static void Check(Table head, Field born, IpumsProject? ipums)
    {
        if (born.Role == BrassRoles.IpumsBorn && ipums is null)
        {
            throw new InputException(
                "CHBORN is the number of children in IPUMS International, but that number plus one in IPUMS USA. "
                + "Say which with --ipums international or --ipums usa.", head.Place with { Column = born.Header });
        }

        if (born.Role == BrassRoles.DhsBorn && (head.Find("bidx") ?? head.Find("b3")) is Column perBirth)
        {
            throw new InputException(
                "this file has one row a birth, so it repeats each mother and lacks childless women. Use the women's file (IR), "
                + "or graunt birth-history on this one.", head.Place with { Column = perBirth.Header });
        }
    }
}
